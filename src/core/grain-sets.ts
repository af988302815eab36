import { walk } from "./cut-tree/tree.ts";
import { endOf, startOf, turned, type Direction } from "./geometry.ts";
import { ownersOf } from "./grain.ts";
import type { GrainGroup, Job } from "./job.ts";
import type { Length } from "./length.ts";
import type { Layout, NodePath, PartNode, PlanNode } from "./plan.ts";

export interface Front {
  readonly node: PartNode;
  readonly path: NodePath;
}

/** One copy of a group on a sheet: its fronts edge to edge, one kerf apart. */
export interface GrainSet {
  readonly group: GrainGroup;
  /** In the group's order. */
  readonly fronts: readonly Front[];
}

/** How a group lies on the sheet. Turned anticlockwise, its left end is at the bottom and its top end at the left. */
export function lieOf(group: GrainGroup, rotated: boolean): { direction: Direction; isReversed: boolean } {
  return {
    direction: rotated ? turned(group.direction) : group.direction,
    isReversed: rotated && group.direction === "horizontal",
  };
}

/** Every copy of a grouped part in the tree. */
export function frontsIn(job: Job, root: PlanNode): Front[] {
  const ids = ownersOf(job);
  const fronts: Front[] = [];
  if (ids.size === 0) return fronts;
  walk(root, (node, path) => node.kind === "part" && ids.has(node.part) && fronts.push({ node, path: [...path] }));
  return fronts;
}

/** As many sets as the tree holds, whatever the groups' quantities. Only where fronts lie counts, not which cuts free them. */
export function setsIn(job: Job, root: PlanNode): GrainSet[] {
  const fronts = frontsIn(job, root);
  const corner = (x: Length, y: Length): string => `${x} ${y}`;
  const free = new Map(fronts.map((front) => [corner(front.node.x, front.node.y), front]));
  const groupOf = ownersOf(job);
  const after = ({ node }: Front, direction: Direction): Front | undefined => {
    const [along, across] = [endOf(node, direction) + job.rules.kerf, startOf(node, turned(direction))];
    return free.get(direction === "vertical" ? corner(along, across) : corner(across, along));
  };

  const sets: GrainSet[] = [];
  // The tree lists a row from its near end, and taking each set as it begins finds the most.
  for (const first of fronts) {
    const { part, rotated, x, y } = first.node;
    const group = groupOf.get(part)!;
    const { direction, isReversed } = lieOf(group, rotated);
    const row: Front[] = [];
    let next = free.get(corner(x, y));
    for (const id of isReversed ? group.parts.toReversed() : group.parts) {
      if (next?.node.part !== id || next.node.rotated !== rotated) break;
      row.push(next);
      next = after(next, direction);
    }
    if (row.length < group.parts.length) continue;
    for (const { node } of row) free.delete(corner(node.x, node.y));
    sets.push({ group, fronts: isReversed ? row.reverse() : row });
  }
  return sets;
}

/** For each layout, the sets that its groups ask for: spare copies that happen to lie in order are none. */
export function askedSets(job: Job, layouts: readonly Layout[]): GrainSet[][] {
  const wanted = new Map(job.grainGroups?.map((group) => [group, group.quantity]));
  return layouts.map(({ root, count }) =>
    setsIn(job, root).filter(({ group }) => {
      const left = wanted.get(group)!;
      wanted.set(group, left - count);
      return left > 0;
    }),
  );
}

/** The groups less the sets in these layouts, for a job of what they leave to cut. */
export function groupsLeft(job: Job, layouts: readonly Layout[]): GrainGroup[] {
  const made = new Map<GrainGroup, number>();
  for (const { root, count } of layouts) {
    for (const { group } of setsIn(job, root)) made.set(group, (made.get(group) ?? 0) + count);
  }
  return (job.grainGroups ?? [])
    .map((group) => ({ ...group, quantity: group.quantity - (made.get(group) ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
}
