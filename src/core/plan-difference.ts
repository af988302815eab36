import { isSameTree, partsIn } from "./cut-tree/tree.ts";
import { overlaps } from "./geometry.ts";
import type { Layout, PartNode } from "./plan.ts";

export interface LayoutDifference {
  /** The parts that the other plan does not have in that place, on at least one copy of the sheet. */
  readonly moved: readonly PartNode[];
  /** The other plan's parts whose places are now empty. */
  readonly gone: readonly PartNode[];
}

export interface PlanDifference {
  readonly layouts: readonly LayoutDifference[];
  /** Over all copies of all sheets. */
  readonly partsMoved: number;
}

export function sameLayouts(a: readonly Layout[], b: readonly Layout[]): boolean {
  const isSame = ({ sheet, count, root }: Layout, index: number): boolean =>
    sheet === b[index].sheet && count === b[index].count && isSameTree(root, b[index].root);
  return a === b || (a.length === b.length && a.every(isSame));
}

type Places = ReadonlyMap<string, PartNode>;

/** The parts, each by a key that stays the same for as long as it lies where it does. */
export function placesOf({ sheet, root }: Omit<Layout, "count">): Places {
  return new Map(partsIn(root).map((node) => [JSON.stringify([sheet, node.part, node.x, node.y, node.rotated]), node]));
}

/** Pairs of layouts that have parts in the same places, the most alike first. */
function pairsOf(ours: readonly Places[], theirs: readonly Places[]): { our: number; their: number }[] {
  const holders = new Map<string, number[]>();
  theirs.forEach((places, index) => {
    for (const key of places.keys()) (holders.get(key) ?? holders.set(key, []).get(key)!).push(index);
  });
  const pairs = ours.flatMap((places, our) => {
    const shared = new Map<number, number>();
    for (const key of places.keys()) {
      for (const their of holders.get(key) ?? []) shared.set(their, (shared.get(their) ?? 0) + 1);
    }
    return [...shared].map(([their, count]) => ({ our, their, likeness: count / (places.size + theirs[their].size) }));
  });
  return pairs.sort((a, b) => b.likeness - a.likeness);
}

/** Each sheet is set against the sheet of `base` that is most like it, so the order of sheets makes no difference. */
export function differenceFrom(base: readonly Layout[], layouts: readonly Layout[]): PlanDifference {
  const [ours, theirs] = [layouts, base].map((list) => list.map(placesOf));
  const [oursLeft, theirsLeft] = [layouts, base].map((list) => list.map(({ count }) => count));
  const found = layouts.map(() => ({ moved: new Set<PartNode>(), gone: new Set<PartNode>() }));
  const only = (places: Places, other: Places): PartNode[] =>
    [...places].flatMap(([key, node]) => (other.has(key) ? [] : [node]));
  let partsMoved = 0;
  for (const { our, their } of pairsOf(ours, theirs)) {
    const copies = Math.min(oursLeft[our], theirsLeft[their]);
    if (copies === 0) continue;
    oursLeft[our] -= copies;
    theirsLeft[their] -= copies;
    const moved = only(ours[our], theirs[their]);
    partsMoved += copies * moved.length;
    for (const node of moved) found[our].moved.add(node);
    for (const node of only(theirs[their], ours[our])) {
      if (!moved.some((other) => overlaps(node, other))) found[our].gone.add(node);
    }
  }
  const differences = found.map(({ moved, gone }, index) => {
    partsMoved += oursLeft[index] * ours[index].size;
    return { moved: [...(oursLeft[index] > 0 ? ours[index].values() : moved)], gone: [...gone] };
  });
  return { layouts: differences, partsMoved };
}
