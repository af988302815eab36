import type { Job } from "../job.ts";
import { measure, nearlyEqual } from "../measures.ts";
import { msg } from "../message.ts";
import { BY_HAND, type Layout, type Plan, type Unplaced } from "../plan.ts";
import { trayOf } from "./tray.ts";

/**
 * The whole plan for the layouts that an edit gave. `before` is the plan that was edited, if its bound is proven for
 * this very job: a bound limits every plan, so it still holds.
 */
export function finishEdit(job: Job, layouts: readonly Layout[], before: Plan | null): Plan {
  const { value, cost, sheets, waste, sheetArea } = measure(job, layouts);
  const unplaced = job.goal === "least-stock" ? unplacedOf(job, layouts, before) : [];
  const figure = job.goal === "most-value" ? value : cost;
  const proven = unplaced.length > 0 ? null : (before?.summary.bound ?? null);
  const isMet = proven !== null && nearlyEqual(figure, proven);
  // A bound that a plan beats was not one. It can come with a plan from a file.
  const isBeaten = proven !== null && figure > proven === (job.goal === "most-value");
  const hasLeastWaste =
    job.rules.offcuts !== "last-strip" ||
    (before?.status === "optimal" && nearlyEqual(waste, before.summary.waste, sheetArea));
  const bound = isMet ? figure : isBeaten ? null : proven;
  return {
    method: BY_HAND,
    status: unplaced.length > 0 ? "partial" : isMet && hasLeastWaste ? "optimal" : "feasible",
    layouts,
    unplaced,
    summary: { value, cost, sheets, waste, bound, seconds: before?.summary.seconds ?? 0 },
  };
}

function unplacedOf(job: Job, layouts: readonly Layout[], before: Plan | null): Unplaced[] {
  const known = new Map(before?.unplaced.map((entry) => [entry.part, entry]));
  return trayOf(job, layouts)
    .filter(({ left }) => left !== 0)
    .map(({ part, left }) => {
      const old = known.get(part.id);
      return old?.quantity === left ? old : { part: part.id, quantity: left ?? 0, reason: msg`it is in the tray` };
    });
}
