import { contains, endOf, extentOf, isSameRect, sliceOf, startOf, turned } from "../geometry.ts";
import type { Direction, Rect } from "../geometry.ts";
import { isLeftover, type CutNode, type LeafNode, type LeftoverNode } from "../plan.ts";
import type { NodePath, PartNode, PlanNode } from "../plan.ts";

export function wasteOf({ x, y, width, height }: Rect): LeftoverNode {
  return { kind: "waste", x, y, width, height };
}

export function cutOf({ x, y, width, height }: Rect, direction: Direction, children: readonly PlanNode[]): CutNode {
  return { kind: "cut", direction, x, y, width, height, children };
}

/** Visits every node in cutting order, parents first. The path is only good during the call; its length is the level. */
export function walk(root: PlanNode, visit: (node: PlanNode, path: NodePath, parent: CutNode | null) => void): void {
  const path: number[] = [];
  const descend = (node: PlanNode, parent: CutNode | null): void => {
    visit(node, path, parent);
    if (node.kind !== "cut") return;
    for (let index = 0; index < node.children.length; index++) {
      path.push(index);
      descend(node.children[index], node);
      path.pop();
    }
  };
  descend(root, null);
}

/** The parts and leftovers, in cutting order. */
export function leavesIn(root: PlanNode): LeafNode[] {
  const leaves: LeafNode[] = [];
  walk(root, (node) => node.kind !== "cut" && leaves.push(node));
  return leaves;
}

export function partsIn(root: PlanNode): PartNode[] {
  return leavesIn(root).filter((leaf) => leaf.kind === "part");
}

export function hasParts(node: PlanNode): boolean {
  return node.kind === "cut" ? node.children.some(hasParts) : node.kind === "part";
}

export function mapLeaves(node: PlanNode, change: (leaf: LeafNode) => PlanNode): PlanNode {
  if (node.kind !== "cut") return change(node);
  return { ...node, children: node.children.map((child) => mapLeaves(child, change)) };
}

export function withPartsRenamed(root: PlanNode, idFor: (id: string) => string): PlanNode {
  return mapLeaves(root, (leaf) => (leaf.kind === "part" ? { ...leaf, part: idFor(leaf.part) } : leaf));
}

export function nodeAt(root: PlanNode | undefined, path: NodePath): PlanNode | undefined {
  let node = root;
  for (const index of path) node = node?.kind === "cut" ? node.children[index] : undefined;
  return node;
}

export function parentAt(root: PlanNode | undefined, path: NodePath): CutNode | null {
  const parent = path.length > 0 ? nodeAt(root, path.slice(0, -1)) : undefined;
  return parent?.kind === "cut" ? parent : null;
}

/** Where the tree holds exactly this piece; null if it does not. */
export function pathOfPiece(node: PlanNode, piece: PlanNode): NodePath | null {
  if (isSameTree(node, piece)) return [];
  if (node.kind !== "cut") return null;
  const index = node.children.findIndex((child) => contains(child, piece));
  const rest = index < 0 ? null : pathOfPiece(node.children[index], piece);
  return rest && [index, ...rest];
}

/** Whether it makes no cut, as its one child has its own size. */
export function passesLevel({ children, width, height }: CutNode): boolean {
  return children.length === 1 && children[0].width === width && children[0].height === height;
}

/** Without the levels that it only passes, which belong to the place where it lay. */
export function unwrapped(node: PlanNode): PlanNode {
  return node.kind === "cut" && passesLevel(node) ? unwrapped(node.children[0]) : node;
}

export function movedTo(node: PlanNode, x: number, y: number): PlanNode {
  if (node.kind !== "cut") return { ...node, x, y };
  const children = node.children.map((child) => movedTo(child, child.x - node.x + x, child.y - node.y + y));
  return { ...node, x, y, children };
}

/** In its own place, with the order of its cuts of this direction reversed. */
export function mirrored(node: PlanNode, direction: Direction, frame: Rect = node): PlanNode {
  const start = startOf(frame, direction) + endOf(frame, direction) - endOf(node, direction);
  const rect = sliceOf(node, direction, start, start + extentOf(node, direction));
  if (node.kind !== "cut") return { ...node, ...rect };
  const children = node.children.map((child) => mirrored(child, direction, frame));
  return { ...node, ...rect, children: node.direction === direction ? children.reverse() : children };
}

/** Mirrored in the sheet's diagonal, which turns every part and every cut. */
export function transposed(node: PlanNode): PlanNode {
  const rect = { x: node.y, y: node.x, width: node.height, height: node.width };
  if (node.kind === "part") return { ...node, ...rect, rotated: !node.rotated };
  if (node.kind !== "cut") return { ...node, ...rect };
  return cutOf(rect, turned(node.direction), node.children.map(transposed));
}

/** Waste and offcuts count alike, since which one a leftover is depends on the rest of the plan. */
export function isSameTree(a: PlanNode, b: PlanNode): boolean {
  if (a === b) return true;
  if (!isSameRect(a, b)) return false;
  if (a.kind === "part") return b.kind === "part" && a.part === b.part && a.rotated === b.rotated;
  if (a.kind !== "cut" || b.kind !== "cut") return isLeftover(a) && isLeftover(b);
  return (
    a.direction === b.direction &&
    a.children.length === b.children.length &&
    a.children.every((child, index) => isSameTree(child, b.children[index]))
  );
}

/** Levels must turn, so a piece that is cut the same way as its parent gives way to its children. */
export function siblingsOf(pieces: readonly PlanNode[], direction: Direction): PlanNode[] {
  return pieces.flatMap((piece) => (piece.kind === "cut" && piece.direction === direction ? piece.children : piece));
}

/** Puts `pieces` in the place of `count` siblings, from the one at `path` on. The root gives way to one piece only. */
export function grafted(root: PlanNode, path: NodePath, pieces: readonly PlanNode[], count = 1): PlanNode {
  if (path.length === 0 || root.kind !== "cut") return pieces[0];
  const [index, ...rest] = path;
  const children =
    rest.length > 0
      ? root.children.with(index, grafted(root.children[index], rest, pieces, count))
      : root.children.toSpliced(index, count, ...siblingsOf(pieces, root.direction));
  return { ...root, children };
}
