import { msg, type Message } from "../core/message.ts";
import { oneOfQuoted, quoted } from "./field-errors.ts";
import type { JsonObject } from "./json.ts";

const OWN_FIELD = /^([_$]|x-)|^(name|note|notes|comment|description)$/;
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ["qty", "quantity"],
  ["count", "quantity"],
  ["copies", "quantity"],
  ["amount", "quantity"],
  ["price", "cost"],
  ["profit", "value"],
  ["rotation", "rotate"],
  ["canrotate", "rotate"],
  ["grain", "rotate"],
  ["banding", "edges"],
]);

/**
 * Why a field that is not `known` cannot be passed over; null if there is none such.
 * Notes are passed over. Anything that could have been meant to change the plan is not.
 */
export function unknownFieldCause(entry: JsonObject, known: readonly string[], takesText: boolean): Message | null {
  for (const name of Object.keys(entry)) {
    if (known.includes(name) || entry[name] === undefined || OWN_FIELD.test(name)) continue;
    const meant = meantField(name, known);
    if (meant) return msg`There is no field ${quoted(name)}. Did you mean "${meant}"?`;
    if (takesText && typeof entry[name] === "string") continue;
    return msg`There is no field ${quoted(name)} here. Use ${oneOfQuoted(known)}, or start a field of your own with "x-"`;
  }
  return null;
}

function meantField(name: string, known: readonly string[]): string | undefined {
  const plain = name.toLowerCase().replace(/[\s_-]/g, "");
  return known.find(
    (field) =>
      OTHER_NAMES.get(plain) === field ||
      isWithin(field.length < 4 ? 0 : field.length < 7 ? 1 : 2, plain, field.toLowerCase()),
  );
}

/** Whether so many slips (a letter added, dropped, changed or swapped with the next) turn `a` into `b`. */
function isWithin(slips: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;
  if (a[0] === b[0]) return isWithin(slips, a.slice(1), b.slice(1));
  const skipping = (fromA: number, fromB: number): boolean => isWithin(slips - 1, a.slice(fromA), b.slice(fromB));
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (a[0] === b[1] && a[1] === b[0] && skipping(2, 2));
}
