import { convertJob } from "../../core/convert-job.ts";
import type { Job } from "../../core/job.ts";
import type { Unit } from "../../core/length.ts";
import { presetOf } from "../../core/presets.ts";
import type { JobDocument } from "../storage/document.ts";
import { isBought, newJob, standardSheetSize } from "./editing/job-edits.ts";
import { isUntouchedNewJob } from "./editing/untouched.ts";

/** A job in which no size was typed takes the sheet and the rules that are usual in the unit. Any other keeps its sizes. */
export function jobInUnit({ job, solved }: Pick<JobDocument, "job" | "solved">, unit: Unit): Job {
  const converted = convertJob(job, unit, solved?.job === job ? solved.plan.layouts : []);
  const [{ name, rules }, preset] = [newJob(job.unit), presetOf(job)];
  if (converted === job || !preset || !isUntouchedNewJob({ ...job, name, rules })) return converted;
  const sheets = converted.sheets.map((sheet) => (isBought(sheet) ? { ...sheet, ...standardSheetSize(unit) } : sheet));
  return { ...converted, sheets, rules: preset.rules(unit) };
}
