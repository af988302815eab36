import { cutAround } from "../../core/cut-tree/normal-form.ts";
import { passesLevel, wasteOf } from "../../core/cut-tree/tree.ts";
import { extentOf, sliceOf, startOf, type Rect } from "../../core/geometry.ts";
import { usableRect, type Sheet } from "../../core/job.ts";
import type { Layout, PartNode, PlanNode } from "../../core/plan.ts";
import { axisOf, DIRECTIONS, type Axis, type Way } from "./kerfless.ts";
import type { Problem } from "./problem.ts";

/**
 * The cut tree as solvers hand it over, in a problem's steps. Null is waste, and a leaf fills its piece.
 * It holds sizes and no positions, so that a piece can stand anywhere, and many times.
 */
export type Piece<Leaf = PartLeaf> = Leaf | Cut<Leaf> | null;

export type PartLeaf = Pick<Way, "part" | "rotated">;

/** Slices follow one another from the piece's near edge. What the last one leaves is waste. */
export interface Cut<Leaf = PartLeaf> {
  readonly axis: Axis;
  readonly slices: readonly Slice<Leaf>[];
}

export interface Slice<Leaf = PartLeaf> {
  readonly size: number;
  readonly piece: Piece<Leaf>;
}

export type Span = readonly [start: number, end: number, piece: Piece];

/** The cuts of a piece that starts at `from`, around spans that are measured from the sheet's corner. */
export function cutOfSpans(axis: Axis, from: number, spans: readonly Span[]): Cut {
  const slices = spans.flatMap(([start, end, piece], index) => [
    { size: start - (index > 0 ? spans[index - 1][1] : from), piece: null },
    { size: end - start, piece },
  ]);
  return { axis, slices };
}

/** Puts the grid's step, the kerf and the trim back. Neighbouring waste is joined, and slivers go to dust. */
export function layoutOf({ job: { rules }, step }: Problem, sheet: Sheet, piece: Piece, count = 1): Layout {
  function nodeOf(inner: Piece, rect: Rect): PlanNode {
    if (inner === null) return wasteOf(rect);
    const { x, y, width, height } = rect;
    if ("part" in inner) return { kind: "part", part: inner.part, rotated: inner.rotated, x, y, width, height };
    const direction = DIRECTIONS[inner.axis];
    const pieces: PlanNode[] = [];
    let start = startOf(rect, direction);
    for (const slice of inner.slices) {
      const end = start + slice.size * step;
      if (slice.piece) pieces.push(nodeOf(slice.piece, sliceOf(rect, direction, start, end - rules.kerf)));
      start = end;
    }
    const cut = cutAround(rect, direction, pieces, rules.kerf);
    return passesLevel(cut) && cut.children[0].kind !== "cut" ? cut.children[0] : cut;
  }

  return { sheet: sheet.id, count, root: nodeOf(piece, usableRect(sheet, rules)) };
}

/** The way back, for a search that starts from a plan. Waste, and the parts that get no leaf, are closed up. */
export function pieceOf<Leaf>(problem: Problem, node: PlanNode, leafOf: (part: PartNode) => Leaf | null): Piece<Leaf> {
  if (node.kind !== "cut") return node.kind === "part" ? leafOf(node) : null;
  const slices = node.children.flatMap((child) => {
    const piece = pieceOf(problem, child, leafOf);
    return piece ? [{ size: (extentOf(child, node.direction) + problem.job.rules.kerf) / problem.step, piece }] : [];
  });
  return slices.length > 0 ? { axis: axisOf(node.direction), slices } : null;
}

/** Where sheets are used in order, adds those that the layouts pass over, as waste. */
export function withSheetsPassedOver(problem: Problem, layouts: readonly Layout[]): readonly Layout[] {
  if (!problem.isInOrder) return layouts;
  const all: Layout[] = [];
  let next = 0;
  for (const { sheet, copies } of problem.stock) {
    let left = copies;
    for (; layouts[next]?.sheet === sheet.id; next++) {
      all.push(layouts[next]);
      left -= layouts[next].count;
    }
    if (next < layouts.length && left > 0) all.push(layoutOf(problem, sheet, null, left));
  }
  return all;
}
