import { partLabel, type Job } from "../../core/job.ts";
import { msg } from "../../core/message.ts";

const LIMITING_RULES = [
  ["stages", msg`a limit on stages`],
  ["minStrip", msg`a least strip size`],
  ["maxStrip", msg`a greatest strip size`],
  ["minSecond", msg`a least size for second-level pieces`],
  ["minWaste", msg`a least size for waste`],
] as const;

/** Why the job is not one sheet with unlimited copies and free cuts; null if it is. */
export function singleSheetRefusal({ goal, sheets, parts, rules }: Job): string | null {
  if (goal !== "most-value") return msg`its goal is "${goal}", and the method takes only "most-value"`;
  if (sheets.length !== 1 || sheets[0].quantity !== 1)
    return msg`the method takes exactly one sheet, with a quantity of 1`;
  const capped = parts.find((part) => part.quantity !== null);
  if (capped) return msg`part "${partLabel(capped)}" has a quantity, and the method takes only unlimited copies`;
  const stacked = parts.find((part) => part.stack !== null);
  if (stacked) return msg`part "${partLabel(stacked)}" is in a stack, and the method keeps no order`;
  const limiting = LIMITING_RULES.find(([rule]) => rules[rule]);
  return limiting ? msg`it has ${limiting[1]} (the rule "${limiting[0]}")` : null;
}
