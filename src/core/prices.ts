import type { Job } from "./job.ts";
import { measure } from "./measures.ts";
import type { Plan } from "./plan.ts";
import { unproven } from "./proof.ts";

/** An own offcut costs nothing whatever the shop pays, so that is no price. */
export function hasSheetPrices({ sheets }: Job): boolean {
  return sheets.some(({ cost, stock }) => cost !== null && stock === null);
}

export function hasPartValues({ parts }: Job): boolean {
  return parts.some(({ value }) => value !== null);
}

export function withoutSheetPrices(job: Job): Job {
  const sheets = job.sheets.map((sheet) => ({ ...sheet, cost: sheet.stock === null ? null : 0 }));
  return hasSheetPrices(job) ? { ...job, sheets } : job;
}

/** The job by areas alone, and its plan with no figure from which a price could be worked out. */
export function withoutPrices(priced: Job, plan: Plan | null): { job: Job; plan: Plan | null } {
  if (!hasSheetPrices(priced) && !hasPartValues(priced)) return { job: priced, plan };
  const job = { ...withoutSheetPrices(priced), parts: priced.parts.map((part) => ({ ...part, value: null })) };
  if (!plan) return { job, plan };
  const { value, cost } = measure(job, plan.layouts);
  return { job, plan: unproven({ ...plan, summary: { ...plan.summary, value, cost } }) };
}
