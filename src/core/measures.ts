import { cutsRipsFirst, visitCuts } from "./cut-list.ts";
import { walk } from "./cut-tree/tree.ts";
import { extrasIn } from "./extras.ts";
import { areaOf, extentOf, turned, type Direction } from "./geometry.ts";
import { byId, partValue, sheetCost, type Goal, type Job } from "./job.ts";
import { toUnits } from "./length.ts";
import type { Layout, PlanNode } from "./plan.ts";
import { partsMade } from "./remainder.ts";

/** A plan's figures, worked out from its trees alone. Areas are in square units, lengths in units. */
export interface Measures {
  readonly value: number;
  readonly cost: number;
  readonly sheets: number;
  readonly waste: number;
  readonly sheetArea: number;
  readonly partArea: number;
  readonly parts: number;
  /** How many of the parts are extra copies. */
  readonly extras: number;
  /** The value without them. */
  readonly orderedValue: number;
  readonly offcuts: number;
  readonly offcutArea: number;
  readonly largestOffcut: number;
  readonly cuts: number;
  readonly cutLength: number;
  /** How often a piece is turned by 90°, to be cut across the cut that made it. */
  readonly turns: number;
  /** How often the fence is set: for a sheet's first cut, and whenever the next cut takes off another size. */
  readonly settings: number;
}

/** Layouts and parts that the job does not know add nothing; the checker reports them. */
export function measure(job: Job, layouts: readonly Layout[]): Measures {
  const parts = byId(job.parts);
  const sheets = byId(job.sheets);
  const sum = {
    ...{ value: 0, cost: 0, sheets: 0, sheetArea: 0, partArea: 0, parts: 0 },
    ...{ offcuts: 0, offcutArea: 0, largestOffcut: 0, cuts: 0, cutLength: 0, turns: 0, settings: 0 },
  };
  const ripsFirst = cutsRipsFirst(job);
  for (const { sheet: sheetId, count, root } of layouts) {
    const sheet = sheets.get(sheetId);
    if (!sheet) continue;
    sum.sheets += count;
    sum.cost += count * sheetCost(sheet);
    sum.sheetArea += count * areaOf(sheet);
    sum.turns += count * turnsIn(root);
    let lastFence = NaN;
    visitCuts(root, job.rules.kerf, ripsFirst, ({ node }, _at, fence) => {
      sum.cuts += count;
      sum.cutLength += count * toUnits(extentOf(node, turned(node.direction)));
      if (fence !== lastFence) sum.settings += count;
      lastFence = fence;
    });
    walk(root, (node) => {
      if (node.kind === "part") {
        const part = parts.get(node.part);
        sum.parts += count;
        sum.partArea += count * areaOf(node);
        sum.value += part ? count * partValue(part) : 0;
      } else if (node.kind === "offcut") {
        sum.offcuts += count;
        sum.offcutArea += count * areaOf(node);
        sum.largestOffcut = Math.max(sum.largestOffcut, areaOf(node));
      }
    });
  }
  const extras = extrasIn(job, layouts);
  const made = extras.size > 0 ? partsMade(layouts) : null;
  return {
    ...sum,
    extras: [...extras.values()].reduce((total, count) => total + count, 0),
    // Summed afresh, as a difference would lose its last digits to extras of great value.
    orderedValue: made
      ? job.parts.reduce((total, part) => total + (made.of(part.id) - extras.of(part.id)) * partValue(part), 0)
      : sum.value,
    waste: Math.max(0, sum.sheetArea - sum.partArea - sum.offcutArea),
  };
}

/** `madeBy` is the direction of the cut that made the piece. A level that is only passed turns nothing. */
export function turnsIn(node: PlanNode, madeBy: Direction | null = null): number {
  if (node.kind !== "cut") return 0;
  const { direction, children } = node;
  const isPassed = children.length === 1 && extentOf(children[0], direction) === extentOf(node, direction);
  let turns = isPassed || madeBy === null || madeBy === direction ? 0 : 1;
  for (const child of children) turns += turnsIn(child, isPassed ? madeBy : direction);
  return turns;
}

/** The share of the sheets' area, offcuts aside, that became parts. */
export function yieldOf(measures: Measures): number {
  const spent = measures.sheetArea - measures.offcutArea;
  return spent > 0 ? measures.partArea / spent : 0;
}

/** Sums of the same areas in another order differ in their last digits. */
export function nearlyEqual(a: number, b: number, scale = Math.max(Math.abs(a), Math.abs(b))): boolean {
  return Math.abs(a - b) <= 1e-11 * scale;
}

/** Negative when `a` is the lower, zero when they are nearly equal. */
export function compareFigures(a: number, b: number, scale?: number): number {
  return nearlyEqual(a, b, scale) ? 0 : a - b;
}

export function orderedParts({ parts, extras }: Measures): number {
  return parts - extras;
}

function compareByGoal(goal: Goal, a: Measures, b: Measures): number {
  const byValue = compareFigures(b.value, a.value);
  if (goal === "most-value") return byValue;
  return (
    compareFigures(b.orderedValue, a.orderedValue) ||
    orderedParts(b) - orderedParts(a) ||
    compareFigures(a.cost, b.cost) ||
    byValue
  );
}

/** Whether `a` is the better plan in what "optimal" is about, and not only in what settles ties. */
export function isGain({ goal, rules }: Job, a: Measures, b: Measures): boolean {
  const byWaste = rules.offcuts === "last-strip" ? compareFigures(a.waste, b.waste, a.sheetArea) : 0;
  return (compareByGoal(goal, a, b) || byWaste) < 0;
}

/** Negative when plan `a` is the better one for the goal, zero when they tie. */
export function compareMeasures(goal: Goal, a: Measures, b: Measures): number {
  return (
    compareByGoal(goal, a, b) ||
    compareFigures(a.waste, b.waste, a.sheetArea) ||
    a.offcuts - b.offcuts ||
    compareFigures(b.largestOffcut, a.largestOffcut) ||
    a.cuts - b.cuts ||
    a.turns - b.turns
  );
}
