import { hasParts } from "../../../core/cut-tree/tree.ts";
import { overlaps } from "../../../core/geometry.ts";
import type { Job, Pin } from "../../../core/job.ts";
import { withoutOffcuts } from "../../../core/offcuts.ts";
import { holdsPin, isBegun } from "../../../core/pins/match.ts";
import { pruned, sheetFaults, treesOf } from "../../../core/pins/trees.ts";
import type { PlanNode } from "../../../core/plan.ts";
import type { Random } from "../../shared/random.ts";
import { isOrdered } from "./order.ts";

/** One of the trees with nothing but the pin's pieces. */
export function bareTree(job: Job, pin: Pin, choice = 0): PlanNode {
  const { bare, former } = treesOf(job, pin);
  return bare[choice % bare.length] ?? former;
}

export function formerTree(job: Job, pin: Pin): PlanNode {
  return treesOf(job, pin).former ?? bareTree(job, pin);
}

/** A tree of the pin's sheet with some of its strips cleared: its last ones, where order matters. */
export function withSomeStrips(job: Job, pin: Pin, tree: PlanNode, random: Random): PlanNode {
  const root = withoutOffcuts(tree);
  if (root.kind !== "cut" || isBegun(pin)) return bareTree(job, pin);
  const strips = root.children.filter(hasParts);
  const kept = isOrdered(job)
    ? strips.slice(0, random.below(strips.length + 1))
    : strips.filter((strip) => pin.pieces.some((piece) => overlaps(piece, strip)) || random.below(2) === 0);
  const cleared = pruned(root, [...kept, ...pin.pieces.map(withoutOffcuts)], job.rules.kerf);
  const isValid =
    holdsPin({ sheet: pin.sheet, root: cleared }, pin) && sheetFaults(job, pin.sheet, cleared).length === 0;
  return isValid ? cleared : bareTree(job, pin);
}
