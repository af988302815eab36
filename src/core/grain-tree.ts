import { cutOf } from "./cut-tree/tree.ts";
import { extentOf, sliceOf, startOf } from "./geometry.ts";
import { lieOf } from "./grain-sets.ts";
import { frontsOf, setSize } from "./grain.ts";
import { byId, cutSize, type GrainGroup, type Job } from "./job.ts";
import type { Length } from "./length.ts";
import type { CutNode, PartNode } from "./plan.ts";

/** One set of the group as a piece cut into its fronts, with its bottom-left corner here. */
export function setTree(job: Job, group: GrainGroup, rotated: boolean, x: Length, y: Length): CutNode {
  const { kerf } = job.rules;
  const fronts = frontsOf(group, byId(job.parts.filter(({ id }) => group.parts.includes(id))));
  const { width, height } = setSize(group, fronts, kerf);
  const { direction, isReversed } = lieOf(group, rotated);
  const piece = rotated ? { x, y, width: height, height: width } : { x, y, width, height };
  let end = startOf(piece, direction) - kerf;
  const children = (isReversed ? fronts.toReversed() : fronts).map((part): PartNode => {
    const start = end + kerf;
    end = start + extentOf(cutSize(part), group.direction);
    return { kind: "part", part: part.id, rotated, ...sliceOf(piece, direction, start, end) };
  });
  return cutOf(piece, direction, children);
}
