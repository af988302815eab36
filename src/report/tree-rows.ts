import { takesNoCut, type Cut } from "../core/cut-list.ts";
import { endOf } from "../core/geometry.ts";
import { countValue, listed, msg, type Message } from "../core/message.ts";
import type { Layout } from "../core/plan.ts";
import type { Caption } from "./captions.ts";
import type { Piece } from "./pieces.ts";

/** One line of the cut tree, drawn as an outline: depth-first from top to bottom. */
export interface TreeRow {
  /** For a sliver, the piece that it is shaved from. */
  readonly piece: Piece;
  /** A cut that frees nothing and only turns a sliver to dust. */
  readonly sliver: boolean;
  /** The cut that takes this piece off its parent; null for the root and for what is left after the last cut. */
  readonly cut: Cut | null;
  readonly depth: number;
  /** The index of the parent's row; -1 for a layout's root. */
  readonly parent: number;
  readonly fold: "open" | "closed" | null;
}

/** Every cut of an open tree is on exactly one row, and depth-first their numbers rise down the rows. */
export function treeRows(roots: readonly Piece[], isClosed: (piece: Piece) => boolean): TreeRow[] {
  const rows: TreeRow[] = [];
  const add = (outer: Piece, cut: Cut | null, depth: number, parent: number): void => {
    const piece = unwrapped(outer);
    const { node, cuts } = piece;
    const fold = node.kind !== "cut" ? null : piece.isStub || isClosed(piece) ? "closed" : "open";
    const row = rows.push({ piece, sliver: false, cut, depth, parent, fold }) - 1;
    if (node.kind !== "cut" || fold === "closed") return;
    let next = 0;
    const addSliversBefore = (end: number): void => {
      for (; next < cuts.length && cuts[next].at < end; next++) {
        rows.push({ piece, sliver: true, cut: cuts[next], depth: depth + 1, parent: row, fold: null });
      }
    };
    for (const child of piece.children) {
      const end = endOf(child.node, node.direction);
      addSliversBefore(end);
      add(child, cuts[next]?.at === end ? cuts[next++] : null, depth + 1, row);
    }
    addSliversBefore(Infinity);
  };
  for (const root of roots) add(root, null, 0, -1);
  return rows;
}

/** What the top row of a layout is called. */
export function layoutName(layouts: readonly Layout[], index: number): Message {
  const { count } = layouts[index];
  const name = layouts.length > 1 ? msg`Layout ${index + 1}` : msg`Sheet`;
  return count === 1 ? name : listed([name, countValue(count)], " × ");
}

export function rowName(
  { piece, cut, depth, fold }: TreeRow,
  caption: Caption,
  nameOf: (layout: number) => Message,
): Message {
  if (depth === 0) return fold ? nameOf(piece.layout) : listed([nameOf(piece.layout), caption.name], ": ");
  return !fold ? caption.name : cut ? msg`Piece` : msg`Rest`;
}

/** A node that only passes a level is the same piece as its child, and gets no row of its own. */
export function unwrapped(piece: Piece): Piece {
  const { node, cuts, children } = piece;
  const passes = node.kind === "cut" && children.length === 1 && cuts.length === 0 && takesNoCut(node);
  return passes ? unwrapped(children[0]) : piece;
}

/** The row of a piece or, when it is folded away, of the piece that holds it. */
export function rowFinder(rows: readonly TreeRow[]): (piece: Piece | null) => number {
  const indices = new Map<Piece, number>();
  rows.forEach((row, index) => row.sliver || indices.set(row.piece, index));
  return (piece) => {
    for (let at = piece && unwrapped(piece); at; at = at.parent) {
      const index = indices.get(at);
      if (index !== undefined) return index;
    }
    return -1;
  };
}
