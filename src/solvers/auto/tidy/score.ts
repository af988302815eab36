import { visitCuts } from "../../../core/cut-list.ts";
import { walk } from "../../../core/cut-tree/tree.ts";
import { areaOf, type Rect } from "../../../core/geometry.ts";
import type { Length } from "../../../core/length.ts";
import { nearlyEqual, turnsIn } from "../../../core/measures.ts";
import { isLeftover, type PlanNode } from "../../../core/plan.ts";

/** Whether a leftover would be kept as an offcut. */
export type Keeps = (leftover: Rect) => boolean;

/** What can differ between two trees of the same parts. */
export interface Score {
  /** Grows faster than the offcuts' area, so that one large offcut counts for more than several small ones. */
  worth: number;
  offcutArea: number;
  offcuts: number;
  largestOffcut: number;
  cuts: number;
  turns: number;
  settings: number;
  largestLeftover: number;
}

export function scoreOf(root: PlanNode, kerf: Length, keeps: Keeps): Score {
  const turns = turnsIn(root);
  const score = {
    worth: 0,
    offcutArea: 0,
    offcuts: 0,
    largestOffcut: 0,
    cuts: 0,
    turns,
    settings: 0,
    largestLeftover: 0,
  };
  walk(root, (node) => {
    if (!isLeftover(node)) return;
    const area = areaOf(node);
    score.largestLeftover = Math.max(score.largestLeftover, area);
    if (!keeps(node)) return;
    score.offcuts++;
    score.worth += area * Math.sqrt(area);
    score.offcutArea += area;
    score.largestOffcut = Math.max(score.largestOffcut, area);
  });
  let lastFence = NaN;
  // Always with rips first, so that the order of work has no say in the plan.
  visitCuts(root, kerf, true, (_piece, _at, fence) => {
    score.cuts++;
    if (fence !== lastFence) score.settings++;
    lastFence = fence;
  });
  return score;
}

/** Negative when `a` is the better. */
export function compareScores(a: Score, b: Score): number {
  return (
    larger(a.worth, b.worth) || byWork(a, b) || a.settings - b.settings || larger(a.largestLeftover, b.largestLeftover)
  );
}

/** Whether a plan is no worse by `compareMeasures` for the change, and has no offcut broken up for a little area. */
export function cannotHarm(after: Score, before: Score): boolean {
  if (larger(after.worth, before.worth) > 0) return false;
  const order = larger(after.offcutArea, before.offcutArea) || after.offcuts - before.offcuts;
  if (order !== 0) return order < 0;
  // The plan's largest offcut may lie on another sheet, so a larger one here cannot pay for more cuts.
  return larger(after.largestOffcut, before.largestOffcut) <= 0 && byWork(after, before) <= 0;
}

function byWork(a: Score, b: Score): number {
  return a.cuts - b.cuts || a.turns - b.turns;
}

function larger(a: number, b: number): number {
  return nearlyEqual(a, b) ? 0 : b - a;
}
