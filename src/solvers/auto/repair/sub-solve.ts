import { intersection, overlaps } from "../../../core/geometry.ts";
import { groupsWithin, withGroups } from "../../../core/grain.ts";
import { NO_TRIM, SHEET_DEFAULTS, type Job, type Part, type Rules, type Sheet } from "../../../core/job.ts";
import { withPins } from "../../../core/pins/match.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { movedTo } from "../../../core/cut-tree/tree.ts";
import { searchAutomatically } from "../search.ts";
import { searchByBeam } from "../../engines/beam/search.ts";
import { LaneBudget, STEPS_PER_WORK } from "../../runtime/budget.ts";
import { Incumbent } from "../../runtime/incumbent.ts";
import type { Region } from "./regions.ts";

/** A search that has no plan yet may run this far past its limit. */
const MOST_WORK_FOR_A_PLAN = 400_000;

/** A job of some parts on some sheets, under the same rules. */
export function subJob(job: Job, parts: readonly Part[], sheets: readonly Sheet[]): Job {
  return withGroups(withPins({ ...job, parts, sheets }, []), groupsWithin(job.grainGroups, parts));
}

/** Repeatable, as it counts work and reads no clock. With `untilWhole`, the first plan that has every part will do. */
export function solveBriefly(job: Job, work: number, untilWhole: boolean): readonly Layout[] {
  if (job.parts.length === 0 || job.sheets.length === 0) return [];
  const wanted = job.parts.reduce((sum, { quantity }) => sum + (quantity ?? Infinity), 0);
  const incumbent = new Incumbent(job);
  const clock = new LaneBudget({ work }, () => 0);
  const isOver = (): boolean =>
    incumbent.best
      ? clock.isWorkSpent || (untilWhole && incumbent.best.measures.parts === wanted)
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
  const search = untilWhole && !job.grainGroups ? searchByBeam : searchAutomatically;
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

/** The rules as they bear on a piece this deep in the tree. Null if no stage is left for it. */
function rulesWithin(rules: Rules, { parent, path: { length: depth } }: Region): Rules | null {
  if (rules.stages !== null && rules.stages <= depth) return null;
  return {
    ...rules,
    stages: rules.stages === null ? null : rules.stages - depth,
    firstCut: parent?.direction ?? rules.firstCut,
    ...(depth > 0 && { minStrip: depth === 1 ? rules.minSecond : 0, maxStrip: null, minSecond: 0 }),
    trim: NO_TRIM,
    sheetsInOrder: false,
    offcuts: null,
  };
}

/** The region cut into as much of these parts' value as is found, each stack from its start. Null for none of them. */
export function fill(job: Job, sheet: Sheet, region: Region, parts: readonly Part[], work: number): PlanNode | null {
  const rules = rulesWithin(job.rules, region);
  if (!rules) return null;
  const { x, y, width, height } = region.rect;
  const defects = sheet.defects
    .filter((defect) => overlaps(defect, region.rect))
    .map((defect) => ({ ...intersection(defect, region.rect), late: defect.late }))
    .map((defect) => ({ ...defect, x: defect.x - x, y: defect.y - y }));
  const piece = { ...SHEET_DEFAULTS, id: sheet.id, material: sheet.material, width, height, defects };
  const [layout] = solveBriefly({ ...subJob(job, parts, [piece]), goal: "most-value", rules }, work, true);
  return layout ? movedTo(layout.root, x, y) : null;
}

/** To be placed whatever they are worth, the larger first. */
export function valuedByArea(parts: readonly Part[]): Part[] {
  return parts.map((part) => ({ ...part, value: null }));
}
