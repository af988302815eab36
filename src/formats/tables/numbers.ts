// The text of a number, before its column's conventions are known.

import type { DecimalMark, TableUnit } from "./reading.ts";
import { unitNamed } from "./words.ts";

export const MILLIMETRES: Readonly<Record<TableUnit, number>> = { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 };
export const PLAIN_NUMBER = /^\d{1,6}(\.\d{1,2})?$/;
export const FRACTION = /\d ?[/⁄] ?\d|[¼-¾⅐-⅞]/;
/** 1.234 or 1,234: its mark may be either kind. */
export const TWO_WAY = /(?<![\d.,]|\d[ '])([1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|e[+-]?\d)/i;

const LONGEST_NUMBER = 100;
const MONTH =
  "(?:jan|ene|f[eé][bv]|m[aä]r|mrz|a[pbv]r|ma[iy]|jui?[nl]|a[ugo][gouû]|sep|o[ck]t|nov|d[eéi][cz])[a-zû]*\\.?";
const DATE = new RegExp(
  `^(?:\\d{1,2}[-. /]+${MONTH}(?:[-. /]+\\d+)?|${MONTH}[-. /]+\\d+|\\d+月\\d+日|\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?([-./])\\d\\d?\\1(?:\\d\\d){1,2})$`,
  "i",
);

export function looksLikeDate(text: string): boolean {
  return DATE.test(text);
}

/** With Western digits and marks, no sign of "about", and the unit as `parseLength` knows it. */
export function plainNumber(text: string): string {
  if (PLAIN_NUMBER.test(text) || text.length > LONGEST_NUMBER) return text;
  return text
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^['~≈] ?/, "")
    .replace(/(?<=\d)['’](?=\d{3}(?!\d))/g, "")
    .replace(/\p{L}+\.?$/u, (word) => unitNamed(word) ?? word);
}

/** The unit that a cell states. Feet count as inches, which is how a list in feet and inches gives its bare numbers. */
export function ownUnit(number: string): TableUnit | undefined {
  if (PLAIN_NUMBER.test(number)) return undefined;
  if (/["'′″”“’´]|ft|feet|foot/i.test(number)) return "in";
  return /(?<![a-z])(mm|cm|m|in)$/.exec(number)?.[1] as TableUnit | undefined;
}

/** Each side of "720 x 560" or "72 × 56 × 1.8 cm". A unit at the end holds for all. */
export function sizeSides(text: string): string[] {
  const sides = text.split(/ ?(?:[x×*✕ｘ＊]| by ) ?/i, 5).map(plainNumber);
  const unit = ownUnit(sides.at(-1)!);
  if (!unit || sides.slice(0, -1).some(ownUnit)) return sides;
  return sides.map((side) => (ownUnit(side) ? side : `${side} ${/['′]$|ft$/.test(sides.at(-1)!) ? "ft" : unit}`));
}

/** The decimal mark that a number shows by its form alone. */
export function markShown(number: string): DecimalMark | undefined {
  const digits = /\d*[.,][\d.,]*\d/.exec(number.slice(0, LONGEST_NUMBER))?.[0];
  if (!digits || TWO_WAY.test(number) || looksLikeDate(number)) return undefined;
  const marks = digits.replace(/\d/g, "");
  const last = marks.at(-1) as DecimalMark;
  return marks.length > 1 && marks[0] === last ? (last === "." ? "," : ".") : last;
}

export function settled(number: string, decimal: DecimalMark): string {
  return number.replace(TWO_WAY, (_all, whole: string, mark: string, rest: string) =>
    mark === decimal ? `${whole}.${rest}` : whole + rest,
  );
}

/** A count or a price, once `settled`. NaN for anything else. */
export function amountOf(number: string): number {
  if (/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,2})?$/i.test(number)) return Number(number.replace(",", "."));
  const grouped = /^([1-9]\d{0,2}([ .,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(number);
  return grouped ? Number(`${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? 0}`) : Number.NaN;
}
