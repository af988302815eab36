import { visitCuts } from "../../core/cut-list.ts";
import { areaOf, type Rect } from "../../core/geometry.ts";
import type { Length } from "../../core/length.ts";
import { nearlyEqual, turnsIn } from "../../core/measures.ts";
import { isLeftover, visitNodes, type PlanNode } from "../../core/plan.ts";

/** Whether a leftover would be kept as an offcut. */
export type Keeps = (leftover: Rect) => boolean;

/** What can differ between two trees of the same parts. */
export interface Score {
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
  const score = { offcutArea: 0, offcuts: 0, largestOffcut: 0, cuts: 0, turns, settings: 0, largestLeftover: 0 };
  visitNodes(root, (node) => {
    if (!isLeftover(node)) return;
    const area = areaOf(node);
    score.largestLeftover = Math.max(score.largestLeftover, area);
    if (!keeps(node)) return;
    score.offcuts++;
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

/** Negative when `a` is the better. It begins as `compareMeasures` ends. */
export function compareScores(a: Score, b: Score): number {
  return (
    byOffcuts(a, b) ||
    larger(a.largestOffcut, b.largestOffcut) ||
    byWork(a, b) ||
    a.settings - b.settings ||
    larger(a.largestLeftover, b.largestLeftover)
  );
}

/** The plan's largest offcut may lie on another sheet, so a larger one here cannot pay for more cuts. */
export function cannotHarm(after: Score, before: Score): boolean {
  const order = byOffcuts(after, before);
  return (
    order < 0 || (order === 0 && larger(after.largestOffcut, before.largestOffcut) <= 0 && byWork(after, before) <= 0)
  );
}

function byOffcuts(a: Score, b: Score): number {
  return larger(a.offcutArea, b.offcutArea) || a.offcuts - b.offcuts;
}

function byWork(a: Score, b: Score): number {
  return a.cuts - b.cuts || a.turns - b.turns;
}

function larger(a: number, b: number): number {
  return nearlyEqual(a, b) ? 0 : b - a;
}
