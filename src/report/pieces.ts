import type { Fault } from "../core/check.ts";
import type { Cut } from "../core/cut-list.ts";
import { endOf } from "../core/geometry.ts";
import type { Length } from "../core/length.ts";
import type { LeafNode, NodePath, PlanNode } from "../core/plan.ts";
import { nodeAt } from "../core/cut-tree/tree.ts";
import { groupBy } from "./collections.ts";

/** A node of a cut tree, with its place in the order of work. */
export interface Piece {
  readonly node: PlanNode;
  /** Its layout's index. */
  readonly layout: number;
  readonly parent: Piece | null;
  /** Its index among its parent's children. */
  readonly index: number;
  readonly children: readonly Piece[];
  /** The cuts made in this piece, in order. */
  readonly cuts: readonly Cut[];
  /** The number of the cut after which it is a piece of its own. For a root, the last cut of the layouts before. */
  readonly freedBy: number;
  /** How many parts it holds. */
  readonly parts: number;
  /** It stands for a layout that is not worked out, and so has neither children nor cuts. */
  readonly isStub?: boolean;
}

export function pieceTree(root: PlanNode, cuts: readonly Cut[], layout = 0, cutsBefore = 0): Piece {
  const cutsIn = groupBy(cuts, ({ path }) => nodeAt(root, path));
  const build = (node: PlanNode, parent: Piece | null, index: number, freedBy: number): Piece => {
    const own = cutsIn.get(node) ?? [];
    const children: Piece[] = [];
    const piece = { node, layout, parent, index, children, cuts: own, freedBy, parts: node.kind === "part" ? 1 : 0 };
    if (node.kind !== "cut") return piece;
    let next = 0;
    node.children.forEach((child, at) => {
      while (next < own.length - 1 && own[next].at < endOf(child, node.direction)) next++;
      children.push(build(child, piece, at, own[next]?.number ?? freedBy));
      piece.parts += children[at].parts;
    });
    return piece;
  };
  return build(root, null, 0, cutsBefore);
}

/** The parts and leftovers, in the tree's order. */
export function leafPieces(piece: Piece): (Piece & { readonly node: LeafNode })[] {
  return isLeaf(piece) ? [piece] : piece.children.flatMap(leafPieces);
}

const isLeaf = (piece: Piece): piece is Piece & { readonly node: LeafNode } => piece.node.kind !== "cut";

/** The node that breaks the rule: the root, where it is the whole layout that does. */
export function nodeAtFault(root: PlanNode, { path = [] }: Fault): PlanNode {
  return nodeAt(root, path) ?? root;
}

/** Null when the path belongs to another tree. */
export function pieceAt(root: Piece | undefined, path: NodePath | null): Piece | null {
  if (!path) return null;
  let piece: Piece | undefined = root;
  for (const index of path) piece = piece?.children[index];
  return piece ?? null;
}

export function pathOf(piece: Piece): NodePath {
  const path: number[] = [];
  for (let at = piece; at.parent; at = at.parent) path.push(at.index);
  return path.reverse();
}

/** The part or leftover at a point. A point in a kerf belongs to the piece before it, so that pointing never flickers. */
export function leafAt(root: Piece, x: Length, y: Length): Piece | null {
  const { node } = root;
  if (x < node.x || y < node.y || x > node.x + node.width || y > node.y + node.height) return null;
  let piece = root;
  while (piece.node.kind === "cut" && piece.children.length > 0) {
    const vertical = piece.node.direction === "vertical";
    piece = piece.children.findLast((child) => (vertical ? child.node.x <= x : child.node.y <= y)) ?? piece.children[0];
  }
  return piece;
}
