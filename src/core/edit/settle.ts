import { checkLayouts, type Fault } from "../check.ts";
import { hasParts } from "../cut-tree/tree.ts";
import type { Rect } from "../geometry.ts";
import type { Job } from "../job.ts";
import { lengthWithUnit } from "../length-text.ts";
import { english, msg } from "../message.ts";
import { markOffcuts, unmarked, withoutLastStrip } from "../offcuts.ts";
import type { Layout, PlanNode } from "../plan.ts";
import { Tally } from "../remainder.ts";
import { pathToRect } from "./tree.ts";
import { refuse, type EditResult, type EditRule, type Refusal } from "./types.ts";

/** What an edit was about: a piece of one of the new layouts. */
export interface Focus {
  readonly layout: number;
  /** Null for the whole sheet. */
  readonly rect: Rect | null;
}

/** Faults that no other way of cutting would mend, and so are named before the rest. */
const ROOT_CAUSES: readonly EditRule[] = ["material", "rotation", "defect"];

/** Every edit ends here: offcuts are marked anew, and the checker has the last word. */
export function settle(job: Job, before: readonly Layout[], after: readonly Layout[], focus: Focus | null): EditResult {
  const layouts = remarked(job, before, after);
  const faults = newFaults(job, before, layouts);
  const fault = faults.find(({ rule }) => ROOT_CAUSES.includes(rule)) ?? faults.at(0);
  if (fault?.rule === "kerf" && isOnlySliver(job, layouts)) {
    const least = lengthWithUnit(job.rules.minWaste, job.unit);
    return refuse("min-waste", msg`The piece would leave a sliver beside it, but waste must be at least ${least} wide`);
  }
  if (fault) return refuse(fault.rule, fault.message);
  if (!focus) return { ok: true, layouts, at: null, rect: null };

  // Keeping a last strip can split a layout, so the focus is followed by its count of sheets.
  let sheetsBefore = after.slice(0, focus.layout).reduce((sum, { count }) => sum + count, 0);
  const layout = layouts.findIndex(({ count }) => (sheetsBefore -= count) < 0);
  const path = focus.rect ? pathToRect(layouts[layout].root, focus.rect) : [];
  return { ok: true, layouts, at: { layout, path }, rect: focus.rect };
}

/** For an edit that leaves a layout with the same parts, and so can change all its copies. */
export function rearrange(job: Job, before: readonly Layout[], index: number, root: PlanNode, rect: Rect): EditResult {
  return settle(job, before, before.with(index, { ...before[index], root }), { layout: index, rect });
}

/**
 * For an edit that adds or removes parts: one copy of each layout in `changes` gets its new root, and a sheet that
 * is left empty goes back to stock. An index past the end adds a layout. The focus is by the indices of `before`.
 */
export function changeSheets(
  job: Job,
  before: readonly Layout[],
  changes: ReadonlyMap<number, Layout>,
  focus: Focus | null,
): EditResult {
  const repeated = [...changes.keys()].filter((index) => before[index]?.count > 1);
  const isSpare = (index: number): boolean =>
    job.goal === "least-stock" &&
    !hasParts(changes.get(index)!.root) &&
    (changes.size > 1 || before.length > 1 || before[index].count > 1);
  const spare = [...changes.keys()].filter(isSpare);
  let refusal: Refusal | null = null;

  // The order of sheets may need an empty one, and a stack may need the changed copy to come last.
  for (const dropped of spare.length > 0 ? [spare, []] : [[]]) {
    for (let lastCopies = 0; lastCopies < 1 << repeated.length; lastCopies++) {
      const after: Layout[] = [];
      let focused: Focus | null = null;
      for (let index = 0; index < before.length || changes.has(index); index++) {
        const change = changes.get(index);
        if (!change) {
          after.push(before[index]);
          continue;
        }
        const place = repeated.indexOf(index);
        const others = place < 0 ? [] : [{ ...before[index], count: before[index].count - 1 }];
        if (place >= 0 && lastCopies & (1 << place)) after.push(...others.splice(0));
        if (focus?.layout === index) focused = { ...focus, layout: after.length };
        if (!dropped.includes(index)) after.push({ ...change, count: 1 });
        after.push(...others);
      }
      const result = settle(job, before, after, focused);
      if (result.ok) return result;
      if (lastCopies === 0) refusal = result;
    }
  }
  return refusal!;
}

/** The checker sees a sliver that the least waste forbids as a gap in the tree, which would tell a planner nothing. */
function isOnlySliver(job: Job, layouts: readonly Layout[]): boolean {
  return !checkLayouts({ ...job, rules: { ...job.rules, minWaste: 0 } }, layouts).some(({ rule }) => rule === "kerf");
}

function remarked(job: Job, before: readonly Layout[], after: readonly Layout[]): readonly Layout[] {
  const { offcuts } = job.rules;
  if (offcuts === null) return after;
  const untouched = new Set(before.map(({ root }) => root));

  if (offcuts !== "last-strip") {
    return after.map((layout) => (untouched.has(layout.root) ? layout : markOffcuts(job, [unmarked(layout)])[0]));
  }
  const bare = after.map((layout) => (untouched.has(layout.root) ? withoutLastStrip(layout) : unmarked(layout)));
  return markOffcuts(job, bare);
}

/** A plan that is already at fault, as under a defect found late, can be mended one piece at a time. */
function newFaults(job: Job, before: readonly Layout[], after: readonly Layout[]): Fault[] {
  const faults = checkLayouts(job, after);
  if (faults.length === 0) return faults;
  const spare = new Tally();
  const tally = (layouts: readonly Layout[], { message, layout }: Fault, sign: number): number => {
    const key = english(message);
    spare.add(key, sign * (layout === undefined ? 1 : layouts[layout].count));
    return spare.of(key);
  };
  for (const fault of checkLayouts(job, before)) tally(before, fault, 1);
  return faults.filter((fault) => tally(after, fault, -1) < 0);
}
