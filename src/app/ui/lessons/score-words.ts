import { hasPrices, type Job } from "../../../core/job.ts";
import { measure } from "../../../core/measures.ts";
import { plural, say, t } from "../../../core/message.ts";
import type { Layout, Plan } from "../../../core/plan.ts";
import { areaText, moneyText, numberText } from "../../../report/amounts.ts";
import type { Score } from "../../lessons/score.ts";
import { verdictOn } from "../plan/verdict.ts";

const isByArea = ({ parts }: Job): boolean => parts.every(({ value }) => value === null);

export function goalText(job: Job): string {
  if (job.goal === "most-value") {
    return isByArea(job) ? t`Cut the greatest area of parts that you can.` : t`Cut the greatest value that you can.`;
  }
  return hasPrices(job)
    ? t`Place every part, at the lowest cost.`
    : t`Place every part, on as little stock as you can.`;
}

function valueText(job: Job, value: number): string {
  return isByArea(job) ? `${numberText(value)} ${job.unit}²` : numberText(value);
}

/** What a layout achieves, in the terms of the job's goal. */
export function resultText(job: Job, layouts: readonly Layout[]): string {
  const { value, cost, sheets, sheetArea, waste } = measure(job, layouts);
  if (job.goal === "most-value") return valueText(job, value);
  const used = say(plural(sheets, "# sheet", "# sheets"));
  if (job.rules.offcuts === "last-strip") return t`${used}, ${areaText(waste, job.unit)} waste`;
  return `${used}, ${hasPrices(job) ? moneyText(cost) : areaText(sheetArea, job.unit)}`;
}

/** What is proven, where the solver's plan is not proven optimal. */
export function boundText(job: Job, plan: Plan): string | null {
  const { bound } = plan.summary;
  if (plan.status === "optimal" || bound === null) return null;
  if (job.goal === "most-value") return t`No layout is worth more than ${valueText(job, Math.ceil(bound))}`;
  return verdictOn({ job, plan, faults: [] })?.text ?? null;
}

export function standingText({ standing }: Score, solvers: Plan): string {
  return {
    invalid: t`It breaks the rules, and gets no score`,
    incomplete: t`Parts are still in the tray`,
    behind: solvers.status === "optimal" ? t`of the proven optimum` : t`of the solver's best`,
    level: t`Level with the solver's best`,
    ahead: t`Better than the solver's best`,
    optimal: t`Optimal: no layout is better`,
  }[standing];
}
