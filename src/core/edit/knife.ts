import { endOf, extentOf, rectOf, sliceOf, startOf, type Direction } from "../geometry.ts";
import type { Job } from "../job.ts";
import { lengthWithUnit } from "../length-text.ts";
import type { Length } from "../length.ts";
import { msg } from "../message.ts";
import { isLeftover, type Layout } from "../plan.ts";
import { cutOf, grafted, hasParts, nodeAt, parentAt, wasteOf } from "../cut-tree/tree.ts";
import { ruleBookOf } from "../rules/rule-book.ts";
import { rearrange } from "./settle.ts";
import { joinedAt, vacated } from "./tree.ts";
import { refuse, type EditResult, type NodeRef } from "./types.ts";

/** Splits a leftover in two. `at` is where the first piece ends, in sheet coordinates; the blade lies past it. */
export function knife(
  job: Job,
  layouts: readonly Layout[],
  { layout, path }: NodeRef,
  direction: Direction,
  at: Length,
): EditResult {
  const root = layouts[layout]?.root;
  const node = nodeAt(root, path);
  if (!node || !isLeftover(node)) return refuse("selection", msg`The knife cuts only leftovers`);
  const { kerf, givenFirstCut } = ruleBookOf(job.rules);
  const [start, end] = [startOf(node, direction), endOf(node, direction)];
  if (!(Number.isInteger(at) && at > start && at + kerf < end)) {
    const size = lengthWithUnit(extentOf(node, direction), job.unit);
    return refuse(
      "room",
      msg`The cut must leave a piece on each side of the blade, and the leftover is ${size} across`,
    );
  }

  const halves = [sliceOf(node, direction, start, at), sliceOf(node, direction, at + kerf, end)].map(wasteOf);
  let cut = cutOf(node, direction, halves);
  if (path.length === 0 && givenFirstCut && givenFirstCut !== direction) cut = cutOf(node, givenFirstCut, [cut]);
  return rearrange(job, layouts, layout, grafted(root, path, [cut]), rectOf(halves[0]));
}

/** Makes one leftover of a leftover and those beside it, or of a piece that holds nothing else. */
export function joinLeftovers(job: Job, layouts: readonly Layout[], { layout, path }: NodeRef): EditResult {
  const root = layouts[layout]?.root;
  const node = nodeAt(root, path);
  if (!node || hasParts(node)) return refuse("selection", msg`Only leftovers can be joined`);
  const { kerf } = job.rules;
  const parent = parentAt(root, path);
  const index = path[path.length - 1];
  const hasNeighbour = [index - 1, index + 1].some((at) => parent?.children[at] && isLeftover(parent.children[at]));
  if (node.kind !== "cut" && !(parent && hasNeighbour)) {
    return refuse("selection", msg`No other leftover of the same piece lies beside this one`);
  }
  const [joined, place] =
    node.kind === "cut" || !parent ? [wasteOf(node), path] : [joinedAt(parent, index, kerf), path.slice(0, -1)];
  // A level that was only passed on the way to the cut goes with it.
  const isPassed = isLeftover(joined) && parentAt(root, place)?.children.length === 1;
  const after = isPassed ? vacated(root, place, kerf) : grafted(root, place, [joined]);
  return rearrange(job, layouts, layout, after, rectOf(node));
}
