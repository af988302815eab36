import type { Region } from "../../../core/cut-tree/region.ts";
import { wasteOf } from "../../../core/cut-tree/tree.ts";
import type { Job, Part, Sheet } from "../../../core/job.ts";
import { pieceJob } from "../../../core/piece-job.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { searchByBeam } from "../../engines/beam/search.ts";
import { LaneBudget, STEPS_PER_WORK } from "../../runtime/budget.ts";
import { Incumbent } from "../../runtime/incumbent.ts";
import { searchAutomatically } from "../search.ts";
import { MOST_WORK_FOR_A_PLAN } from "./tuning.ts";

/** Repeatable, as it counts work and reads no clock. The first plan that has all of `enough` will do. */
export function solveBriefly(job: Job, work: number, enough?: readonly Part[]): readonly Layout[] {
  if (job.parts.length === 0 || job.sheets.length === 0) return [];
  const wanted = enough?.reduce((sum, { quantity }) => sum + (quantity ?? Infinity), 0);
  const incumbent = new Incumbent(job);
  const clock = new LaneBudget({ work }, () => 0);
  const isOver = (): boolean =>
    incumbent.best
      ? clock.isWorkSpent || incumbent.best.measures.parts === wanted
      : clock.steps > STEPS_PER_WORK * (work + MOST_WORK_FOR_A_PLAN);
  const budget = {
    ...{ steps: 0, secondsUsed: 0, secondsAllowed: clock.secondsAllowed, secondsLeft: clock.secondsLeft },
    spend(steps: number): boolean {
      clock.spend(steps);
      [budget.steps, budget.secondsUsed, budget.secondsLeft] = [clock.steps, clock.secondsUsed, clock.secondsLeft];
      return isOver();
    },
  };
  // The beam takes every rule but grain groups, and has the least to set up.
  const search = enough && !job.grainGroups ? searchByBeam : searchAutomatically;
  const steps = search({
    ...{ job, seed: 1, lane: 0, lanes: 1, budget },
    best: () => incumbent.best,
    offer: (layouts) => void incumbent.considerOffer(layouts),
    prove: (proof) => void incumbent.tighten(proof),
    isOptimal: () => incumbent.isOptimal,
    share: () => undefined,
    received: () => [],
  });
  while (!steps.next().done && !isOver());
  return incumbent.best?.layouts ?? [];
}

/** The region cut into as much of these parts' value as is found, each stack from its start. Waste for none of them. */
export function fill(job: Job, sheet: Sheet, region: Region, parts: readonly Part[], work: number): PlanNode {
  // Offcuts and the order of sheets are matters of the whole plan.
  const alone = { ...job, rules: { ...job.rules, offcuts: null, sheetsInOrder: false } };
  const piece = pieceJob(alone, sheet, region, parts);
  return (piece && solveBriefly(piece, work, parts).at(0)?.root) ?? wasteOf(region.rect);
}

/** To be placed whatever they are worth, the larger first. */
export function valuedByArea(parts: readonly Part[]): Part[] {
  return parts.map((part) => ({ ...part, value: null }));
}
