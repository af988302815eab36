import { partValue, sheetCost, type Job } from "./job.ts";
import { nearlyEqual } from "./measures.ts";
import type { Plan } from "./plan.ts";

/** The figure that a bound limits. */
export function figureOf({ goal }: Job, { summary }: Plan): number {
  return goal === "most-value" ? summary.value : summary.cost;
}

/** A plan from elsewhere, less what it says is proven: the checker can test its layouts, but not that. */
export function unproven(plan: Plan): Plan {
  const status = plan.status === "optimal" ? "feasible" : plan.status;
  return { ...plan, status, summary: { ...plan.summary, bound: null } };
}

/** The plan with what a solve of the same job has proven beside its own plan, since a bound limits every plan. */
export function withProofOf(job: Job, plan: Plan, proven: Plan): Plan {
  const [{ bound, waste }, own, figure] = [proven.summary, plan.summary.bound, figureOf(job, plan)];
  if (bound === null || plan.status !== "feasible") return plan;
  if (nearlyEqual(figure, bound)) {
    const hasLeastWaste =
      job.rules.offcuts !== "last-strip" || (proven.status === "optimal" && nearlyEqual(plan.summary.waste, waste));
    return { ...plan, status: hasLeastWaste ? "optimal" : "feasible", summary: { ...plan.summary, bound: figure } };
  }
  const isAbove = job.goal === "most-value";
  const isNews = bound > figure === isAbove && (own === null || bound < own === isAbove);
  return isNews ? { ...plan, summary: { ...plan.summary, bound } } : plan;
}

/**
 * The bound of a plan for `before`, at the prices of `after`, which has no plan that `before` lacks. Null if it does
 * not hold: the prices that the goal is about must all have changed by one factor. Materials share no sheet, so for a
 * plan that meets its bound, each may have a factor of its own.
 */
export function boundRepriced(before: Job, plan: Plan, after: Job, figure: number): number | null {
  const { bound } = plan.summary;
  const old = new Map(pricesOf(before).map(({ id, price }) => [id, price]));
  const factors = new Map<string, number>();
  for (const { id, material, price } of pricesOf(after)) {
    const was = old.get(id) ?? NaN;
    if (price === 0 && was === 0) continue;
    const factor = price / was;
    if (!(factor > 0 && factor < Infinity && nearlyEqual(factor, factors.get(material) ?? factor))) return null;
    factors.set(material, factor);
  }
  if (bound === null) return null;
  if (nearlyEqual(bound, figureOf(before, plan))) return figure;
  const [factor = 1, ...others] = factors.values();
  return others.every((other) => nearlyEqual(other, factor)) ? bound * factor : null;
}

function pricesOf({ goal, parts, sheets }: Job): { id: string; material: string; price: number }[] {
  return goal === "most-value"
    ? parts.map((part) => ({ id: part.id, material: part.material, price: partValue(part) }))
    : sheets.map((sheet) => ({ id: sheet.id, material: sheet.material, price: sheetCost(sheet) }));
}
