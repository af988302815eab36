import type * as z from "zod/mini";
import { InputError } from "../core/input-error.ts";
import type { FieldPath } from "../core/job-problems.ts";
import { msg } from "../core/message.ts";
import { isObject } from "./json.ts";

const LONGEST_QUOTE = 40;
const TYPE_NAMES: Readonly<Record<string, string>> = {
  number: msg`a number`,
  string: msg`text in quotes`,
  boolean: msg`true or false`,
  array: msg`a list`,
  object: msg`an object`,
};

export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

export function describeValue(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (Array.isArray(value)) return msg`a list`;
  return isObject(value) ? msg`an object` : String(value);
}

export function mismatch(expected: string, found: unknown): string {
  if (found === undefined) return msg`This field is missing. It must be ${expected}`;
  const isQuotedNumber = expected === TYPE_NAMES.number && typeof found === "string";
  return msg`This must be ${expected}, not ${isQuotedNumber ? msg`the text ` : ""}${describeValue(found)}`;
}

export function oneOf(choices: readonly unknown[]): string {
  const names = choices.map(describeValue);
  return names.length > 1 ? msg`${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names[0];
}

/** Reads like `parts[3].width (id "shelf"): The width must be more than 0`. */
export function fieldError(path: FieldPath, cause: string, entry?: unknown): InputError {
  const field = path.map((step, at) => (typeof step === "number" ? `[${step}]` : at > 0 ? `.${step}` : step)).join("");
  const id = isObject(entry) && typeof entry.id === "string" ? msg` (id ${quoted(entry.id)})` : "";
  return new InputError(field ? `${field}${id}: ${cause}` : cause);
}

/** Parses the value that lies at `path` in a file, or throws its first fault. */
export function parseField<T>(schema: z.ZodMiniType<T>, value: unknown, path: FieldPath = []): T {
  const result = schema.safeParse(value, { error: causeOf });
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw fieldError([...path, ...(issue.path as FieldPath)], issue.message, value);
}

function causeOf(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "invalid_type") return mismatch(TYPE_NAMES[issue.expected] ?? issue.expected, issue.input);
  return issue.code === "invalid_value" ? mismatch(oneOf(issue.values), issue.input) : undefined;
}
