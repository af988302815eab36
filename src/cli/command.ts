import { parseArgs } from "node:util";
import { InputError } from "../core/input-error.ts";
import { english, verbatim } from "../core/message.ts";
import { oneOfQuoted } from "../formats/field-errors.ts";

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

export function parseArguments(command: Command, args: string[]): Arguments {
  const misuse = (cause: string): InputError => badInput(`${cause}. See "sheetwise ${command.name} --help"`);
  const types = Object.entries(command.options).map(
    ([name, { value }]) => [name, { type: value ? "string" : "boolean" }] as const,
  );
  // Not strict, so that the messages are ours.
  const { positionals, tokens } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });

  const options: Record<string, string> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(command.options, name)) throw misuse(`There is no option ${rawName}`);
    if (!command.options[name].value) {
      if (value !== undefined) throw misuse(`${rawName} takes no value`);
    } else if (!value || (!token.inlineValue && value.startsWith("--"))) {
      throw misuse(`${rawName} needs a value`);
    }
    options[name] = value ?? "";
  }

  const { operands } = command;
  if (positionals.length < operands.length) throw misuse(`The ${operands[positionals.length]} file is missing`);
  if (positionals.length > operands.length) throw misuse(`"${positionals[operands.length]}" is one argument too many`);
  if (positionals.filter((path) => path === "-").length > 1) throw misuse("Only one file can be standard input");
  for (const [name, { value, isRequired }] of Object.entries(command.options)) {
    if (isRequired && options[name] === undefined) throw misuse(`--${name} ${value} is missing`);
  }
  return { operands: positionals, options };
}

export function choiceOption<Choice extends string>(
  { options }: Arguments,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = options[name];
  if (text === undefined) return undefined;
  const choice = choices.find((known) => known === text.toLowerCase());
  if (choice === undefined) throw badInput(`--${name} must be ${english(oneOfQuoted(choices))}, not "${text}"`);
  return choice;
}

export function numberOption({ options }: Arguments, name: string): number | undefined {
  const text = options[name];
  if (text === undefined) return undefined;
  if (!/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) throw badInput(`--${name} must be a number, not "${text}"`);
  return Number(text);
}
