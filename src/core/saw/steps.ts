import type { Board, Pass } from "./passes.ts";

/** Passes that follow each other on one board at one fence setting. */
export interface Step {
  /** The index of its first pass. */
  readonly start: number;
  readonly passes: readonly Pass[];
}

/** Trim cuts repeat with a quarter turn between them, and other cuts with none. */
function repeats(pass: Pass, before: Pass): boolean {
  const turn = pass.kind === "trim" ? "clockwise" : "none";
  return pass.board === before.rest && pass.kind === before.kind && pass.fence === before.fence && pass.turn === turn;
}

export function stepsOf(passes: readonly Pass[]): Step[] {
  const steps: { start: number; passes: Pass[] }[] = [];
  passes.forEach((pass, index) => {
    if (index > 0 && repeats(pass, passes[index - 1])) steps.at(-1)!.passes.push(pass);
    else steps.push({ start: index, passes: [pass] });
  });
  return steps;
}

/** How many passes are done once this step is. */
export function endOfStep({ start, passes }: Step): number {
  return start + passes.length;
}

/** What lies on the saw's table after a step: all that came off, and then the rest. */
export function yieldOfStep({ passes }: Step): Board[] {
  return [...passes.map(({ comesOff }) => comesOff), passes.at(-1)!.rest].filter((board) => board !== null);
}
