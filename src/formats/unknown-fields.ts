// Which fields of a job file that Sheetwise does not know may be passed over.

import { PART_TEXTS } from "../core/job.ts";
import { msg, type Message } from "../core/message.ts";
import { RULE_LIST } from "../core/rules/table.ts";
import { oneOfQuoted, quoted } from "./field-errors.ts";
import type { JsonObject } from "./json.ts";

const OWN_FIELD = /^([_$]|x-)|^(name|note|notes|comment|description)$/;
// Not translated: names of fields.
const OTHER_NAMES: Readonly<Record<string, string>> = {
  quantity: "qty qnty count copies amount pcs anzahl menge quantite cantidad",
  cost: "price",
  value: "profit",
  rotate: "rotation rotatable canrotate turn canturn orientation grain graindirection",
  edges: "banding edging edgeband edgebanding",
  material: "mat materialname werkstoff matiere",
};
const MEANT = new Map(
  Object.entries(OTHER_NAMES).flatMap(([field, names]) => names.split(" ").map((name) => [name, field] as const)),
);
/** A note may be named much like one of these, as "cabinetNo" or "extras" is. */
const LIKE_NOTES: readonly string[] = ["allowance", "extra", ...PART_TEXTS];
const RULES = new Map(RULE_LIST.map(({ field }) => [field.toLowerCase(), field]));

/** Whatever its text, a field of such a name was meant to change the plan, though it means nothing where it stands. */
const OF_THE_PLAN =
  /^(length|width|height|size|dimensions|blade|goal|preset|stack|defects?|band|edge(left|right|top|bottom)?|edges|sheetsize)$|(quantity|kerf|material|thickness|rotate)$/;
/** A count, a length, a size or a unit. */
const MEASURE = /^(?:[\d.,/ ¼-¾⅛-⅞x×'"]|mm|cm|in(?:ch(?:es)?)?|ft|pcs)+$/i;
/** The last word of a field whose figure only tells things apart, or has nothing to do with cutting. */
const LABEL =
  /^(id|no|nr|number|code|ref|reference|sku|ean|barcode|article|item|pos|position|label|tag|mark|order|po|quote|invoice|job|project|batch|lot|drawing|rev|revision|version|customer|client|supplier|phone|zip|room|floor|cabinet|location|shelf|bin|rack|colou?r|ral|decor|grade|date|due|created|modified|year|week|weight|area|price|cost|total|name|notes?|remarks?|comments?)$/;

/**
 * Why a field that is not `known` cannot be passed over; null if there is none such.
 * Notes are passed over. Anything that could have been meant to change the plan is not.
 */
export function unknownFieldCause(entry: JsonObject, known: readonly string[], takesText: boolean): Message | null {
  for (const [name, value] of Object.entries(entry)) {
    if (known.includes(name) || value === undefined || OWN_FIELD.test(name)) continue;
    const plain = plainName(name);
    const meant = meantField(plain, known);
    if (takesText && isNote(name, value) && (!meant || LIKE_NOTES.includes(meant))) continue;
    if (meant) return msg`There is no field ${quoted(name)}. Did you mean "${meant}"?`;
    if (RULES.has(plain) && known.includes("rules")) {
      return msg`There is no field ${quoted(name)} here. Put "${RULES.get(plain)!}" in "rules"`;
    }
    return msg`There is no field ${quoted(name)} here. Use ${oneOfQuoted(known)}, or start a field of your own with "x-"`;
  }
  return null;
}

const plainName = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

export function isNote(name: string, value: unknown): boolean {
  if (typeof value !== "string") return false;
  const [plain, text] = [plainName(name), value.trim()];
  if (text === "") return true;
  if (RULES.has(plain) || OF_THE_PLAN.test(plain)) return false;
  const words =
    name.toLowerCase() === name || name.toUpperCase() === name ? name : name.replace(/(?=[A-Z][a-z])/g, " ");
  const last =
    words
      .toLowerCase()
      .match(/[a-z]+/g)
      ?.at(-1) ?? "";
  // A bare "number" may be a count, unlike an "orderNumber".
  if (plain !== "number" && (LABEL.test(last) || /(no|nr|id|number|code)$/.test(plain))) return true;
  return !MEANT.has(plain) && !(text.length <= 40 && MEASURE.test(text) && /\d|[¼-¾⅛-⅞]|^(mm|cm|in|ft)/i.test(text));
}

function meantField(plain: string, known: readonly string[]): string | undefined {
  return known.find(
    (field) =>
      MEANT.get(plain) === field ||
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
