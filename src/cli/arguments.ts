import { parseArgs } from "node:util";
import { InputError } from "../core/input-error.ts";
import { english } from "../core/message.ts";
import { oneOfQuoted } from "../formats/field-errors.ts";
import { badInput, type Arguments, type Command } from "./command.ts";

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
