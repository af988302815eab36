import { checkLayouts, type Fault } from "../../core/check.ts";
import type { Job } from "../../core/job.ts";
import { measure, nearlyEqual, type Measures } from "../../core/measures.ts";
import type { Layout, Plan } from "../../core/plan.ts";

export type Score =
  | { readonly standing: "invalid"; readonly faults: readonly Fault[] }
  /** An order of which less is placed than the solver places. */
  | { readonly standing: "incomplete" }
  | {
      readonly standing: "behind" | "level" | "ahead" | "optimal";
      /** In whole per cent of the solver's result. Only a layout that is as good gets 100. */
      readonly percent: number;
    };

/** Sets layouts against the solver's plan for the same job. Every figure is worked out from the trees. */
export function scoreOf(job: Job, layouts: readonly Layout[], solvers: Plan): Score {
  const faults = checkLayouts(job, layouts);
  if (faults.length > 0) return { standing: "invalid", faults };
  const [own, best] = [measure(job, layouts), measure(job, solvers.layouts)];
  const isOrder = job.goal === "least-stock";
  const placed = ratio(own.value, best.value);
  if (isOrder && (placed < 1 || (placed === 1 && own.parts < best.parts))) return { standing: "incomplete" };

  const share = isOrder && placed === 1 ? stockShare(job, own, best) : placed;
  const percent = Number.isFinite(share) ? Math.floor(100 * share + 1e-9) : 100;
  if (share < 1) return { standing: "behind", percent: Math.min(percent, 99) };
  const { bound } = solvers.summary;
  // With a last strip, the bound on the cost says nothing of the waste.
  const meetsBound =
    bound !== null && job.rules.offcuts !== "last-strip" && nearlyEqual(isOrder ? own.cost : own.value, bound);
  if (share > 1 && !meetsBound) return { standing: "ahead", percent };
  return { standing: solvers.status === "optimal" || meetsBound ? "optimal" : "level", percent };
}

function ratio(a: number, b: number): number {
  return nearlyEqual(a, b) ? 1 : a / b;
}

function stockShare(job: Job, own: Measures, best: Measures): number {
  const byCost = ratio(best.cost, own.cost);
  if (byCost !== 1 || job.rules.offcuts !== "last-strip") return byCost;
  return ratio(best.sheetArea - best.offcutArea, own.sheetArea - own.offcutArea);
}
