import { InputError } from "../core/input-error.ts";
import { verbatim } from "../core/message.ts";

/** Done; the answer is no; bad input or usage; a fault of ours. */
export const EXIT = { done: 0, no: 1, badInput: 2, defect: 70 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** The command line speaks only English, so its own faults are plain text. */
export function badInput(text: string): InputError {
  return new InputError(verbatim(text));
}

export interface Option {
  /** What the help calls its value. A switch has none. */
  readonly value?: string;
  readonly isRequired?: boolean;
  readonly help: string;
}

export const OUT_FILE: Option = { value: "FILE", help: "the file to write (default: standard output)" };

export interface Arguments {
  /** As many as the command names. */
  readonly operands: readonly string[];
  /** A switch that is on has the empty string. */
  readonly options: Readonly<Partial<Record<string, string>>>;
}

export interface Command {
  readonly name: string;
  readonly summary: string;
  readonly operands: readonly string[];
  readonly options: Readonly<Record<string, Option>>;
  /** More for the command's help. */
  readonly notes?: string;
  run(given: Arguments): Promise<ExitCode>;
}
