import { formatLength } from "../core/length-text.ts";
import { toUnits, type Length, type Unit } from "../core/length.ts";

const DECIMALS: Readonly<Record<Unit, number>> = { mm: 1, cm: 2, in: 3 };
const LONGEST_TIDY_TEXT = 6;
/** A ten-thousandth of a unit. */
const FINEST: Length = 100;

/** A short form of a length such as conversion leaves, like 29.763779 in. Undefined if it is tidy as it is. */
export function roundedLength(length: Length, unit: Unit): string | undefined {
  const exact = formatLength(length, unit);
  if (exact.length <= LONGEST_TIDY_TEXT || exact.includes("/")) return undefined;
  const rounded = Number(toUnits(length).toFixed(DECIMALS[unit]));
  return rounded === 0 || rounded === toUnits(length) ? undefined : String(rounded);
}

export function tidyLength(length: Length, unit: Unit): string {
  return roundedLength(length, unit) ?? formatLength(length, unit);
}

/** Closer than on the screen, since paper has no field in which to look up the exact figure. */
export function lengthOnPaper(length: Length, unit: Unit): string {
  const exact = formatLength(length, unit);
  return exact.includes("/") || length < FINEST ? exact : formatLength(Math.round(length / FINEST) * FINEST, unit);
}
