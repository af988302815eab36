import type { Size } from "./geometry.ts";
import { MILLIONTHS, toLength, toUnits, type Length, type Unit } from "./length.ts";
import { LARGEST_LENGTH } from "./limits.ts";
import { countValue, decimalValue, msg, verbatim, type Message } from "./message.ts";

export type ParsedLength = { readonly ok: true; readonly length: Length } | Refusal;
type Refusal = { readonly ok: false; readonly reason: Message };
type Rounding = (millionths: number) => number;
export type Converters = Readonly<Record<"up" | "down" | "nearest", (length: Length) => Length>>;

const TENTHS_OF_MM = { mm: 10, cm: 100, m: 10_000, in: 254, ft: 3048 } as const;
type TypedUnit = keyof typeof TENTHS_OF_MM;

const SUFFIXES: readonly (readonly [RegExp, TypedUnit])[] = [
  [/ ?(mm|millimet(er|re)s?)\.?$/, "mm"],
  [/ ?(cm|centimet(er|re)s?)\.?$/, "cm"],
  [/ ?(m|met(er|re)s?)\.?$/, "m"],
  [/ ?("|in|inch|inches)\.?$/, "in"],
];
const FEET_AND_INCHES = /^(.+?) ?(?:'|ft\.?|feet|foot) ?-? ?(.*)$/;
/** Nearly every cell of a large file: short of the largest length, and with nothing to work out. */
const PLAIN_NUMBER = /^\d{1,6}(?:\.\d{1,6})?$/;
const LONGEST_TEXT = 60;
const SIXTY_FOURTH = MILLIONTHS / 64;

/** Reads a length as people type it. A unit after the number converts it. It may be negative. */
export function parseLength(text: string, unit: Unit): ParsedLength {
  if (PLAIN_NUMBER.test(text)) return { ok: true, length: toLength(Number(text)) };
  const typed = text.trim();
  if (typed === "") return refuse(msg`Enter a length`);
  if (typed.length > LONGEST_TEXT) return refuse(msg`This is too long to be a length`);
  const [, sign, unsigned] = /^([+-]?) ?(.*)$/.exec(plainText(typed))!;
  const units = readMeasure(unsigned, unit);
  if (units === null) {
    const example = unit === "in" ? msg`23.5 or 23 15/16` : msg`600 or 412.5`;
    return refuse(msg`"${typed}" is not a length. Write it like ${example}`);
  }
  if (typeof units !== "number") return units;
  const length = toLength(sign === "-" ? -units : units);
  if (Math.abs(length) <= LARGEST_LENGTH) return { ok: true, length };
  return refuse(msg`The largest length is ${countValue(toUnits(LARGEST_LENGTH))} ${unit}`);
}

function refuse(reason: Message): Refusal {
  return { ok: false, reason };
}

function plainText(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+/g, " $&") // Or else 1½ would read as 11/2.
    .replace(/[’‘´]/g, "'")
    .normalize("NFKC")
    .replace(/′/g, "'")
    .replace(/''|[“”]/g, '"')
    .replace(/[⁄∕]/g, "/")
    .replace(/[‐-―−]/g, "-")
    .replace(/[\u200b-\u200f]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}

/** In `unit`; null when the text is no length at all. */
function readMeasure(text: string, unit: Unit): number | Refusal | null {
  const scaled = (amount: number, from: TypedUnit): number =>
    from === unit ? amount : (amount * TENTHS_OF_MM[from]) / TENTHS_OF_MM[unit];
  const [suffix, typedUnit] = SUFFIXES.find(([pattern]) => pattern.test(text)) ?? [];
  const number = suffix ? text.replace(suffix, "") : text;
  const imperial = FEET_AND_INCHES.exec(number);
  if (!imperial) {
    const amount = readAmount(number);
    return typeof amount === "number" ? scaled(amount, typedUnit ?? unit) : amount;
  }
  if (typedUnit && typedUnit !== "in") return null;
  const feet = readAmount(imperial[1]);
  const inches = imperial[2] === "" ? 0 : readAmount(imperial[2]);
  if (typeof feet !== "number") return feet;
  if (typeof inches !== "number") return inches;
  if (inches >= 12 || /^\d{3}/.test(imperial[2])) {
    return refuse(msg`The inches after feet must be under 12. Write thousands with no mark, like 1200`);
  }
  return scaled(feet * 12 + inches, "in");
}

function readAmount(text: string): number | Refusal | null {
  const fraction = /^(?:(\d+)(?: | ?- ?))?(\d+) ?\/ ?(\d+)$/.exec(text);
  if (!fraction) return readDecimal(text);
  const [whole, above, below] = fraction.slice(1).map(Number);
  if (below === 0) return refuse(msg`A fraction cannot have 0 below the line`);
  if (fraction[1] === undefined) return above / below;
  return above < below ? whole + above / below : refuse(msg`The fraction in "${text}" must be less than 1`);
}

function readDecimal(text: string): number | Refusal | null {
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    const [thousands, decimal] = [text.replace(",", ""), Number(text.replace(",", "."))];
    return refuse(msg`"${text}" could mean ${thousands} or ${decimal}. Write the one you mean`);
  }
  if (/^(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,2})?$/.test(text)) return Number(text.replace(",", "."));
  const grouped = /^([1-9]\d{0,2}([ .,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(text);
  return grouped && Number(`${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? 0}`);
}

/** Exact, and with no unit. Inches come as fractions where they are whole sixty-fourths. */
export function formatLength(length: Length, unit: Unit): string {
  const rest = Math.abs(length) % MILLIONTHS;
  if (unit !== "in" || rest === 0 || rest % SIXTY_FOURTH !== 0) return String(toUnits(length));
  let [above, below] = [rest / SIXTY_FOURTH, 64];
  while (above % 2 === 0) [above, below] = [above / 2, below / 2];
  const whole = Math.floor(Math.abs(length) / MILLIONTHS);
  return `${length < 0 ? "-" : ""}${whole > 0 ? `${whole} ` : ""}${above}/${below}`;
}

/** Millimetres given to three decimals come back from inches as they were. */
export function convertLength(length: Length, from: Unit, to: Unit, round: Rounding = Math.round): Length {
  if (from === to) return length;
  const exact = (length * TENTHS_OF_MM[from]) / TENTHS_OF_MM[to];
  if (from === "in") {
    const micrometre = 10_000 / TENTHS_OF_MM[to];
    const tidy = Math.round(exact / micrometre) * micrometre;
    if (Math.abs(tidy * TENTHS_OF_MM[to] - length * TENTHS_OF_MM.in) < TENTHS_OF_MM.in) return tidy + 0;
  }
  return round(exact) + 0; // Adding zero turns -0 into 0.
}

export function converters(from: Unit, to: Unit): Converters {
  const by = (round: Rounding) => (length: Length) => convertLength(length, from, to, round);
  return { up: by(Math.ceil), down: by(Math.floor), nearest: by(Math.round) };
}

/** `formatLength` for a message, whose decimal mark follows its language. */
export function lengthValue(length: Length, unit: Unit): Message {
  const text = formatLength(length, unit);
  return text.includes("/") ? verbatim(text) : decimalValue(toUnits(length));
}

/** Such as "600 mm". */
export function lengthWithUnit(length: Length, unit: Unit): Message {
  return msg`${lengthValue(length, unit)} ${unit}`;
}

/** Such as "600 × 400 mm". */
export function sizeValue(size: Size, unit: Unit): Message {
  return msg`${lengthValue(size.width, unit)} × ${lengthValue(size.height, unit)} ${unit}`;
}
