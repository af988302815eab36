import { findProgram } from "../../tooling/programs.ts";

export const WINDOW = { width: 1440, height: 900 };

/** What a job needs of a browser. Playwright drives only its own builds of Firefox and WebKit. */
export interface Tab {
  readonly visit: (address: string) => Promise<unknown>;
  readonly reload: () => Promise<unknown>;
  /** The value of an expression in the page, awaited. */
  readonly evaluate: (expression: string) => Promise<unknown>;
  readonly click: (x: number, y: number) => Promise<unknown>;
  readonly pressWithControl: (letter: "c" | "v") => Promise<unknown>;
  readonly close: () => Promise<unknown>;
}

/** The first of the programs that is installed. */
export function needed(programs: readonly string[], debianPackages: string): string {
  const found = findProgram(programs);
  if (found) return found;
  throw new Error(
    `${programs[0]} was not found. Install it (on Debian: sudo apt-get install ${debianPackages}). \`npm test\` does not need it.`,
  );
}
