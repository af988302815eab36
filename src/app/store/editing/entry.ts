import type { Size } from "../../../core/geometry.ts";
import { parseLength } from "../../../core/length-text.ts";
import type { Length, Unit } from "../../../core/length.ts";
import { msg, type Message } from "../../../core/message.ts";

/** What typed text means, or why it means nothing. */
export type Entry<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly reason: Message };

export const accept = <Value>(value: Value): Entry<Value> => ({ ok: true, value });
export const refuse = (reason: Message): Entry<never> => ({ ok: false, reason });

export function mapEntry<From, To>(entry: Entry<From>, change: (value: From) => To): Entry<To> {
  return entry.ok ? accept(change(entry.value)) : entry;
}

/** An input method types wide digits, and a spreadsheet copies spaces that do not break. */
export function plainDigits(text: string): string {
  return text.replace(/[！-～￠-￦\s]/g, (each) => each.normalize("NFKC")).trim();
}

/** A place on the sheet. A defect may reach past the edge, so it may be negative. */
export function readPosition(text: string, unit: Unit): Entry<Length> {
  const parsed = parseLength(text, unit);
  return parsed.ok ? accept(parsed.length) : refuse(parsed.reason);
}

export function readSize(text: string, unit: Unit): Entry<Length> {
  const entry = readPosition(text, unit);
  return entry.ok && entry.value <= 0 ? refuse(msg`Must be more than 0`) : entry;
}

/** A kerf or a trim. Empty is none. */
export function readAllowance(text: string, unit: Unit): Entry<Length> {
  const entry = text.trim() === "" ? accept(0) : readPosition(text, unit);
  return entry.ok && entry.value < 0 ? refuse(msg`Cannot be less than 0`) : entry;
}

/** What is added to a part's length and width: "2" for both, or "2 × 1". Empty is none. */
export function readOversize(text: string, unit: Unit): Entry<Size> {
  const sides = plainDigits(text).split(/[x×*]/i);
  if (sides.length > 2 || (sides.length === 2 && sides.some((side) => side.trim() === ""))) {
    return refuse(msg`Enter one size for both, or two such as 2 × 1`);
  }
  const [along, across = along] = sides.map((side) => readAllowance(side, unit));
  return along.ok ? mapEntry(across, (height) => ({ width: along.value, height })) : along;
}

export function readQuantity(text: string): Entry<number | null> {
  const typed = plainDigits(text);
  if (typed === "" || typed === "∞") return accept(null);
  if (/^\d{1,9}$/.test(typed)) return accept(Number(typed));
  return refuse(msg`Enter a whole number, or nothing for no limit`);
}

export function readExtra(text: string): Entry<number> {
  const typed = plainDigits(text);
  return /^\d{0,9}$/.test(typed) ? accept(Number(typed)) : refuse(msg`Enter a whole number, or nothing for none`);
}

/** A length that may be left empty, for no limit. */
export function readLimit(text: string, unit: Unit): Entry<Length | null> {
  return ["", "∞"].includes(text.trim()) ? accept(null) : readSize(text, unit);
}

export function readSequence(text: string): Entry<number> {
  const typed = plainDigits(text);
  if (typed === "") return accept(0);
  return /^-?\d{1,9}(\.\d+)?$/.test(typed) ? accept(Number(typed)) : refuse(msg`Enter a number, such as 1, 2 or 3`);
}
