import type * as z from "zod/mini";
import { InputError, orFault } from "../core/input-error.ts";
import { msg, oneOf, verbatim, type Message, type Value } from "../core/message.ts";
import type { FieldPath } from "../core/range-problems.ts";
import { isObject } from "./json.ts";

const LONGEST_QUOTE = 40;
export const TYPE_NAMES: Readonly<Record<string, Message>> = {
  number: msg`a number`,
  string: msg`text in quotes`,
  boolean: msg`true or false`,
  array: msg`a list`,
  object: msg`an object`,
};

export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

export function describeValue(value: unknown): Message {
  if (Array.isArray(value)) return TYPE_NAMES.array;
  return isObject(value) ? TYPE_NAMES.object : verbatim(typeof value === "string" ? quoted(value) : String(value));
}

export function mismatch(expected: Message, found: unknown): Message {
  if (found === undefined) return msg`This field is missing. It must be ${expected}`;
  if (expected === TYPE_NAMES.number && typeof found === "string") {
    return msg`This must be a number, not the text ${quoted(found)}`;
  }
  return msg`This must be ${expected}, not ${describeValue(found)}`;
}

/** Such as `"a", "b" or 3`. */
export function oneOfQuoted(choices: readonly unknown[]): Message {
  return oneOf(choices.map(describeValue));
}

/** A fault after the name of its file, field or row. */
export function errorIn(place: Value, cause: Message): InputError {
  return new InputError(msg`${place}: ${cause}`);
}

/** Puts the name before any fault that `read` finds. */
export function naming<Result>(name: Value, read: () => Result): Result {
  const result = orFault(read);
  if (result instanceof InputError) throw errorIn(name, result.text);
  return result;
}

/** Reads like `parts[3].width (id "shelf"): The width must be more than 0`. */
export function fieldError(path: FieldPath, cause: Message, entry?: unknown): InputError {
  const field = path.map((step, at) => (typeof step === "number" ? `[${step}]` : at > 0 ? `.${step}` : step)).join("");
  if (field === "") return new InputError(cause);
  return errorIn(
    isObject(entry) && typeof entry.id === "string" ? msg`${field} (id ${quoted(entry.id)})` : field,
    cause,
  );
}

/** Parses the value that lies at `path` in a file, or throws its first fault. */
export function parseField<T>(schema: z.ZodMiniType<T>, value: unknown, path: FieldPath = []): T {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw fieldError([...path, ...(issue.path as FieldPath)], causeOf(issue), value);
}

/** A schema's own check gives its cause as `params.cause`. */
function causeOf(issue: z.core.$ZodIssue): Message {
  if (issue.code === "invalid_type")
    return mismatch(TYPE_NAMES[issue.expected] ?? verbatim(issue.expected), issue.input);
  if (issue.code === "invalid_value") return mismatch(oneOfQuoted(issue.values), issue.input);
  return (issue.code === "custom" && issue.params?.cause) || verbatim(issue.message);
}
