import type { Job } from "../../../core/job.ts";
import { SIDES } from "../../../core/sides.ts";

/** Whether the challenge's solution file can describe this job's plans: whole orders, cut in mm with no loss. */
export function suitsChallenge({ unit, goal, sheets, rules }: Job): boolean {
  const isUntrimmed = sheets.every((sheet) => SIDES.every((side) => (sheet.trim ?? rules.trim)[side] === 0));
  return unit === "mm" && goal === "least-stock" && rules.kerf === 0 && rules.firstCut !== "horizontal" && isUntrimmed;
}
