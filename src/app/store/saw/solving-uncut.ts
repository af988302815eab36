import { checkLayouts } from "../../../core/check.ts";
import { isSameTree } from "../../../core/cut-tree/tree.ts";
import type { Job } from "../../../core/job.ts";
import type { Layout, Plan } from "../../../core/plan.ts";
import { ticksOn, type Cutting } from "../../../core/saw/cutting.ts";
import { sawPlan } from "../../../core/saw/saw-plan.ts";
import type { SolveProgress } from "../../../workers/solve-request.ts";
import type { JobDocument } from "../../storage/document.ts";
import type { Solver } from "../solving/solve-slice.ts";
import { pinnedJobs } from "./keeping-cuts.ts";

/** The operator knows the begun sheets by their numbers, so they keep their places where the rules allow. */
function inSawOrder(cutting: Cutting, job: Job, plan: Plan): readonly Layout[] {
  const [sawing, ticks] = [cutting.sawing!, ticksOn(cutting, { job, plan })];
  if (!ticks) return plan.layouts;
  const [from, to] = [sawPlan(sawing.job, sawing.plan.layouts), sawPlan(job, plan.layouts)];
  const moves = ticks.map((copy, at) => ({ is: to.placeOf(copy), was: from.placeOf(sawing.progress[at]) }));
  const copies = plan.layouts.flatMap((layout) => Array<Layout>(layout.count).fill(layout));
  const begun = new Set(moves.map(({ is }) => is));
  const ordered = copies.filter((_, place) => !begun.has(place));
  for (const { is, was } of moves.sort((a, b) => a.was - b.was)) ordered.splice(was, 0, copies[is]);

  const layouts: Layout[] = [];
  for (const { sheet, root } of ordered) {
    const last = layouts.at(-1);
    // Only the very last sheet keeps its last strip, which `isSameTree` does not see.
    const isAlike = job.rules.offcuts === "last-strip" ? last?.root === root : last && isSameTree(last.root, root);
    if (isAlike && last?.sheet === sheet) layouts[layouts.length - 1] = { ...last, count: last.count + 1 };
    else layouts.push({ sheet, root, count: 1 });
  }
  return checkLayouts(job, layouts).length === 0 ? layouts : plan.layouts;
}

/** The solver, planning only what is uncut of the open job. */
export function keepingCuts(solver: Solver, get: () => JobDocument): Solver {
  const { findAlternatives } = solver;
  return {
    ...solver,
    findAlternatives: findAlternatives && (async (...search) => (get().sawing ? [] : findAlternatives(...search))),
    solve(request, watcher) {
      const { cuts, sawing } = get();
      if (!sawing) return solver.solve(request, watcher);
      const { job } = request;
      const pinned = pinnedJobs(sawing)(job);
      // The plan being cut is the one to beat, and the solver cannot find every way to finish a begun sheet.
      const isSound = sawing.job === job && checkLayouts(pinned, sawing.plan.layouts).length === 0;
      const start = isSound ? sawing.plan : undefined;
      const known = new WeakMap<readonly Layout[], readonly Layout[]>(start && [[start.layouts, start.layouts]]);
      const ordered = <Found extends SolveProgress>(found: Found): Found => {
        const { plan } = found;
        if (!known.has(plan.layouts)) known.set(plan.layouts, inSawOrder({ cuts, sawing }, job, plan));
        return { ...found, plan: { ...plan, layouts: known.get(plan.layouts)! } };
      };
      const onProgress = (found: SolveProgress): void => watcher.onProgress?.(ordered(found));
      return solver.solve({ ...request, job: pinned, start }, { ...watcher, onProgress }).then(ordered);
    },
  };
}
