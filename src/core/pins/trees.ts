import { checkLayouts } from "../check.ts";
import { cutAround } from "../cut-tree/normal-form.ts";
import { isSameTree, wasteOf } from "../cut-tree/tree.ts";
import { contains } from "../geometry.ts";
import { indexOf } from "../job-index.ts";
import { mustStayWhole, usableRect, type Job, type Pin } from "../job.ts";
import type { Length } from "../length.ts";
import type { Message } from "../message.ts";
import { withoutOffcuts } from "../offcuts.ts";
import { onceFor } from "../once-for.ts";
import type { PlanNode } from "../plan.ts";
import { ruleBookOf } from "../rules/rule-book.ts";
import { findCuts } from "./find-cuts.ts";
import { holdsPin, isBegun } from "./match.ts";

/** Valid trees of a pin's sheet that hold its pieces. */
export interface PinTrees {
  /** With nothing else on them. */
  readonly bare: readonly PlanNode[];
  /** As the sheet was when it was pinned, with its other parts, if the job still allows that. */
  readonly former: PlanNode | null;
}

const known = new WeakMap<Pin, { readonly job: Job; readonly trees: PinTrees }>();

export function treesOf(job: Job, pin: Pin): PinTrees {
  const entry = known.get(pin);
  if (entry?.job === job) return entry.trees;
  const isValid = (root: PlanNode): boolean =>
    holdsPin({ sheet: pin.sheet, root }, pin) && sheetFaults(job, pin.sheet, root).length === 0;
  const former = pin.cuts && withoutOffcuts(pin.cuts);
  const bare = candidateTrees(job, pin).filter(isValid);
  const trees = {
    bare: bare.filter((tree, index) => bare.findIndex((other) => isSameTree(tree, other)) === index),
    former: former && isValid(former) ? former : null,
  };
  known.set(pin, { job, trees });
  return trees;
}

/** Not yet checked: the tree that the pin came with, less its other parts, and then one for each first cut. */
export function candidateTrees(job: Job, pin: Pin): PlanNode[] {
  if (isBegun(pin)) return [pin.bare];
  const { rules } = job;
  const stock = indexOf(job).sheets.get(pin.sheet);
  if (!stock) return [];
  const sheet = usableRect(stock.sheet, rules);
  const pieces = pin.pieces.map(withoutOffcuts);
  const book = ruleBookOf(rules);
  const whole = stock.defects.filter((defect) => mustStayWhole(defect, rules));
  const isOnSheet = pieces.every((piece) => contains(sheet, piece));
  const found = isOnSheet ? book.firstCuts.flatMap((way) => findCuts(book, whole, sheet, pieces, way) ?? []) : [];
  return pin.cuts ? [pruned(pin.cuts, pieces, rules.kerf), ...found] : found;
}

const alone = onceFor(({ pins: _pins, grainGroups: _groups, ...job }: Job): Job => {
  return { ...job, goal: "least-stock", rules: { ...job.rules, sheetsInOrder: false } };
});

/** What is wrong with one sheet whatever the rest of the plan holds. */
export function sheetFaults(job: Job, sheet: string, root: PlanNode): Message[] {
  return checkLayouts(alone(job), [{ sheet, count: 1, root }]).map(({ message }) => message);
}

/** Only the cuts that free the pieces. All between them is one leftover. */
export function pruned(node: PlanNode, pieces: readonly PlanNode[], kerf: Length): PlanNode {
  const same = pieces.find((piece) => isSameTree(piece, node));
  if (same) return same;
  if (node.kind !== "cut" || pieces.length === 0) return wasteOf(node);
  const kept = node.children.flatMap((child) => {
    const inside = pieces.filter((piece) => contains(child, piece));
    return inside.length > 0 ? pruned(child, inside, kerf) : [];
  });
  return cutAround(node, node.direction, kept, kerf);
}
