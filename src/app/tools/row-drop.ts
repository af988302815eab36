import type { Piece } from "../../report/pieces.ts";
import type { TreeRow } from "../../report/tree-rows.ts";

/** A row of the cut tree with all the rows under it. `end` is the first row after them. */
export interface Block {
  readonly first: number;
  readonly end: number;
}

export interface RowDrop {
  /** The place among its siblings that the dragged row would take. */
  readonly to: number;
  /** The row above which it would go. */
  readonly line: number;
}

/** The blocks of a row and its siblings, in order. A sliver is no piece, and is left out. */
export function siblingBlocks(rows: readonly TreeRow[], index: number): Block[] {
  const { parent, depth } = rows[index];
  const blocks: Block[] = [];
  for (let first = parent + 1; first < rows.length && rows[first].depth === depth;) {
    let end = first + 1;
    while (end < rows.length && rows[end].depth > depth) end++;
    if (!rows[first].sliver) blocks.push({ first, end });
    first = end;
  }
  return blocks;
}

/** `at` is in rows from the top. A sibling is passed at its middle. Null while the row would stay where it is. */
export function dropAt(blocks: readonly Block[], from: number, at: number): RowDrop | null {
  const to = blocks.filter(({ first, end }, index) => index !== from && (first + end) / 2 < at).length;
  return to === from ? null : { to, line: to < from ? blocks[to].first : blocks[to].end };
}

/** A row stands for the outermost of the pieces that only hold one another. */
export function outermost(piece: Piece): Piece {
  let outer = piece;
  while (outer.parent?.children.length === 1) outer = outer.parent;
  return outer;
}
