import type { Job } from "../../../core/job.ts";
import { compareFigures, compareMeasures, orderedParts } from "../../../core/measures.ts";
import { msg, plural, type Message } from "../../../core/message.ts";
import type { Plan } from "../../../core/plan.ts";
import { measuresOf } from "../selectors.ts";

/** Negative when `a` is the better plan. Of two that are as good, a proven one is. */
export function comparePlans(job: Job, a: Plan, b: Plan): number {
  return (
    compareMeasures(job.goal, measuresOf(job, a.layouts), measuresOf(job, b.layouts)) ||
    Number(b.status === "optimal") - Number(a.status === "optimal")
  );
}

/** The first thing in which a solve's plan falls short of a better one. */
export function shortfall(job: Job, worse: Plan, better: Plan): Message {
  const [own, best] = [worse, better].map(({ layouts }) => measuresOf(job, layouts));
  const isOrder = job.goal === "least-stock";
  const fewer = orderedParts(best) - orderedParts(own);
  if (isOrder && fewer > 0) {
    return msg`The new plan places ${plural(fewer, "# part", "# parts")} fewer.`;
  }
  if (compareFigures(own.orderedValue, best.orderedValue) < 0) {
    return msg`The new plan reaches ${Math.floor((1000 * own.orderedValue) / best.orderedValue) / 10}% of the value.`;
  }
  if (isOrder && compareFigures(own.cost, best.cost) > 0) {
    return own.sheets > best.sheets
      ? msg`The new plan takes ${plural(own.sheets - best.sheets, "# sheet", "# sheets")} more.`
      : msg`The new plan takes dearer sheets.`;
  }
  if (compareFigures(own.value, best.value) < 0) return msg`The extra copies in the new plan are worth less.`;
  return compareMeasures(job.goal, own, best) > 0
    ? msg`The new plan has more waste, poorer offcuts or more work at the saw.`
    : msg`The new plan is as good, but is not proven optimal.`;
}
