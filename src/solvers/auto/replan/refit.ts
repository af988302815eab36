import { cutAround, normalForm } from "../../../core/cut-tree/normal-form.ts";
import { cutOf, hasParts, isSameTree, partsIn, wasteOf } from "../../../core/cut-tree/tree.ts";
import { checkLayout } from "../../../core/check.ts";
import { endOf, extentOf, fitsIn, sliceOf, startOf, turned, type Rect } from "../../../core/geometry.ts";
import { indexOf } from "../../../core/job-index.ts";
import { usableRect, type Job, type Sheet } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import { unmarked } from "../../../core/offcuts.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { Tally } from "../../../core/remainder.ts";
import { isDamage } from "../../../core/repair.ts";
import { freshCopies, layoutsOf } from "../repair/copies.ts";

/**
 * The layouts of an earlier form of the job, at this one's sizes and quantities. Parts keep their neighbours, and move
 * only to make room. Those for which there is none are left out. Defects and the rules on cuts are not looked at.
 */
export function refitted(job: Job, layouts: readonly Layout[]): readonly Layout[] {
  const { sheets } = indexOf(job);
  const [made, used] = [new Tally(), new Tally()];
  const kept: Layout[] = [];
  for (const layout of layouts.map(unmarked)) {
    const sheet = sheets.get(layout.sheet)?.sheet;
    if (!sheet) continue;
    const isWhole = checkLayout(job, layout).every(isDamage);
    for (let copy = 0; copy < layout.count && used.of(sheet.id) < (sheet.quantity ?? Infinity); copy++) {
      const root =
        isWhole && takesAll(job, layout.root, made) ? layout.root : refittedTree(job, sheet, layout.root, made);
      if (!hasParts(root)) continue;
      const last = kept.at(-1)?.root;
      kept.push({ sheet: sheet.id, count: 1, root: last && isSameTree(last, root) ? last : root });
      used.add(sheet.id);
    }
  }
  return layoutsOf(job, freshCopies(job, kept));
}

/** Counts the tree's parts as made, if the job takes them all. */
function takesAll(job: Job, root: PlanNode, made: Tally): boolean {
  const own = [...Tally.from(partsIn(root).map(({ part }) => part))];
  const mostOf = (id: string): number => indexOf(job).parts.get(id)!.part.quantity ?? Infinity;
  if (own.some(([id, count]) => made.of(id) + count > mostOf(id))) return false;
  for (const [id, count] of own) made.add(id, count);
  return true;
}

function refittedTree(job: Job, sheet: Sheet, root: PlanNode, made: Tally): PlanNode {
  const { kerf, firstCut } = job.rules;

  /** What fits of a piece: where it lay, with no waste, and only as large as its parts need. */
  function shrunk(node: PlanNode, room: Rect): PlanNode | null {
    if (node.kind === "part") {
      const { part, size } = indexOf(job).parts.get(node.part) ?? {};
      if (!part || !size || part.material !== sheet.material) return null;
      const rotated = node.rotated && part.rotate;
      const [width, height] = rotated ? [size.height, size.width] : [size.width, size.height];
      if (made.of(part.id) >= (part.quantity ?? Infinity) || !fitsIn({ width, height }, room)) return null;
      made.add(part.id);
      return { ...node, rotated, width, height };
    }
    if (node.kind !== "cut") return null;
    const { direction } = node;
    const children: PlanNode[] = [];
    let [along, across] = [0, 0];
    for (const child of node.children) {
      const piece = shrunk(child, sliceOf(room, direction, along, extentOf(room, direction)));
      if (!piece) continue;
      children.push(piece);
      along += extentOf(piece, direction) + kerf;
      across = Math.max(across, extentOf(piece, turned(direction)));
    }
    const [width, height] = direction === "vertical" ? [along - kerf, across] : [across, along - kerf];
    return children.length > 0 ? { ...node, width, height, children } : null;
  }

  /** A shrunk piece cut from `room`, each child as near to where it lay as the others allow. */
  function laid(node: PlanNode, room: Rect): PlanNode {
    if (node.kind !== "cut") return node;
    const { direction } = node;
    let reached: Length = startOf(room, direction);
    let needed: Length = extentOf(node, direction);
    const pieces = node.children.map((child) => {
      const extent = extentOf(child, direction);
      const start = Math.min(Math.max(startOf(child, direction), reached), endOf(room, direction) - needed);
      const slice = sliceOf(room, direction, start, start + extent);
      reached = start + extent + kerf;
      needed -= extent + kerf;
      if (child.kind === "cut") return laid(child, slice);
      return cutAround(slice, turned(direction), [{ ...child, x: slice.x, y: slice.y }], kerf);
    });
    return cutAround(room, direction, pieces, kerf);
  }

  const usable = usableRect(sheet, job.rules);
  const first = firstCut === "horizontal" ? firstCut : "vertical";
  const pieces = shrunk(root.kind === "cut" ? root : cutOf(root, first, [root]), usable);
  return pieces ? normalForm(laid(pieces, usable), kerf, true) : wasteOf(usable);
}
