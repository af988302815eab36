import type { Converters } from "../length-text.ts";
import { toLength, toUnits, type Length } from "../length.ts";
import type { Message } from "../message.ts";
import { lengthProblems, type FieldPath, type Problems } from "../range-problems.ts";

export type KindName = "length" | "least" | "most" | "count" | "choice" | "flag" | "sides" | "offcuts";

/** A kind of value that a rule can have. `Entry` is its form in a file. Schemas and controls go by its name. */
export interface Kind<Value, Entry> {
  readonly name: KindName;
  /** When the file has none. */
  readonly absent: Value;
  /** Of a choice: its values, with their names for people. */
  readonly options?: Readonly<Record<string, Message>>;
  read(entry: NonNullable<Entry>): Value;
  write(value: NonNullable<Value>): Entry;
  /** To another unit, rounded so that what fitted exactly still fits. */
  convert(value: NonNullable<Value>, converters: Converters): Value;
  problems(path: FieldPath, value: NonNullable<Value>): Problems;
  isSame(a: Value, b: Value): boolean;
}

const itself = <Value>(value: Value): Value => value;
const PLAIN = {
  read: itself,
  write: itself,
  convert: itself,
  problems: (): Problems => [],
  isSame: (a: unknown, b: unknown): boolean => a === b,
};

/** What is taken from the material. */
export function length(noun: Message): Kind<Length, number> {
  return {
    ...PLAIN,
    name: "length",
    absent: 0,
    read: toLength,
    write: toUnits,
    convert: (value, { down }) => down(value),
    problems: (path, value) => lengthProblems(path, value, noun, "from-zero"),
  };
}

/** A lower limit on a length, 0 for none. */
export function least(noun: Message): Kind<Length, number> {
  return { ...length(noun), name: "least" };
}

/** An upper limit on a length, null for none. */
export function most(noun: Message): Kind<Length | null, number> {
  return {
    ...length(noun),
    name: "most",
    absent: null,
    convert: (value, { up }) => up(value),
    problems: (path, value) => lengthProblems(path, value, noun, "positive"),
  };
}

/** An upper limit on a number, null for none. `message` is for one that is not a whole number from 1. */
export function count(message: Message): Kind<number | null, number | null> {
  return {
    ...PLAIN,
    name: "count",
    absent: null,
    problems: (path, value) => (Number.isInteger(value) && value >= 1 ? [] : [{ path, message }]),
  };
}

export function choice<Option extends string>(
  options: Readonly<Record<Option, Message>>,
  absent: NoInfer<Option>,
): Kind<Option, Option> {
  return { ...PLAIN, name: "choice", absent, options };
}

export const FLAG: Kind<boolean, boolean> = { ...PLAIN, name: "flag", absent: false };
