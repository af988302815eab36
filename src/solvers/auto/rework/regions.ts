import { regionAt, regionOf, type Region } from "../../../core/cut-tree/region.ts";
import { parentAt, partsIn } from "../../../core/cut-tree/tree.ts";
import { areaOf } from "../../../core/geometry.ts";
import type { PartNode, PlanNode } from "../../../core/plan.ts";
import type { Random } from "../../shared/random.ts";

export const partsOf = ({ nodes }: Region): PartNode[] => nodes.flatMap(partsIn);

export const areaOfParts = (parts: readonly PartNode[]): number => parts.reduce((sum, part) => sum + areaOf(part), 0);

/** A run of siblings that holds as many parts as it can, up to `most`. It lies no deeper than `lastLevel`. */
export function someRegion(root: PlanNode, most: number, lastLevel: number, random: Random): Region {
  let [node, path] = [root, [] as number[]];
  if (partsIn(root).length <= most) return regionAt(root, path);
  while (node.kind === "cut") {
    const counts = node.children.map((child) => partsIn(child).length);
    let from = random.below(counts.length);
    if (counts[from] > most && path.length + 1 < lastLevel) {
      [node, path] = [node.children[from], [...path, from]];
      continue;
    }
    let [to, held] = [from + 1, counts[from]];
    const fits = (at: number): boolean =>
      at >= 0 && at < counts.length && (counts[at] === 0 || held + counts[at] <= most);
    while (fits(from - 1) || fits(to)) {
      const goesBack = fits(from - 1) && (!fits(to) || random.below(2) === 0);
      held += counts[goesBack ? --from : to++];
    }
    return regionOf(node, path, from, to);
  }
  return regionAt(root, path);
}

/** The last strips of a sheet: as many as hold `most` parts, and one with parts at least. */
export function lastStrips(root: PlanNode, most: number): Region {
  if (root.kind !== "cut") return regionAt(root, []);
  const counts = root.children.map((child) => partsIn(child).length);
  let [from, held] = [counts.length, 0];
  while (from > 0 && (held === 0 || held + counts[from - 1] <= most)) held += counts[--from];
  return from === 0 ? regionAt(root, []) : regionOf(root, [], from, counts.length);
}

/** What is left of the sheet once the region has come off, in cutting order. */
export function nodesAfter(root: PlanNode, { path, nodes }: Region): PlanNode[] {
  const restOf = (index: number, level: number): readonly PlanNode[] =>
    parentAt(root, path.slice(0, level + 1))!.children.slice(index + (level === path.length - 1 ? nodes.length : 1));
  return path.map(restOf).reverse().flat();
}
