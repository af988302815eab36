import { extentOf } from "../../core/geometry.ts";
import { usableRect, type Sheet } from "../../core/job.ts";
import type { Layout, PartNode, PlanNode } from "../../core/plan.ts";
import { kerflessSheet, sliceBox, type Axis, type Box, type Way } from "./kerfless.ts";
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
export function cutAround(axis: Axis, from: number, spans: readonly Span[]): Cut {
  const slices = spans.flatMap(([start, end, piece], index) => [
    { size: start - (index > 0 ? spans[index - 1][1] : from), piece: null },
    { size: end - start, piece },
  ]);
  return { axis, slices };
}

/** Puts the grid's step, the kerf and the trim back. Neighbouring waste is joined, and slivers go to dust. */
export function layoutOf({ job: { rules }, step }: Problem, sheet: Sheet, piece: Piece, count = 1): Layout {
  const { kerf } = rules;
  const origin = usableRect(sheet, rules);

  function nodeOf(inner: Piece, box: Box): PlanNode {
    const x = origin.x + box.low[0];
    const y = origin.y + box.low[1];
    const width = box.high[0] - box.low[0] - kerf;
    const height = box.high[1] - box.low[1] - kerf;
    if (inner === null) return { kind: "waste", x, y, width, height };
    if ("part" in inner) return { kind: "part", part: inner.part, rotated: inner.rotated, x, y, width, height };
    const { axis } = inner;
    const children: PlanNode[] = [];
    let filled = box.low[axis];
    let start = filled;
    const wasteUpTo = (end: number): void => {
      if (end - filled > kerf) children.push(nodeOf(null, sliceBox(box, axis, filled, end)));
    };
    for (const slice of inner.slices) {
      const end = start + slice.size * step;
      if (slice.piece !== null) {
        wasteUpTo(start);
        children.push(nodeOf(slice.piece, sliceBox(box, axis, start, end)));
        filled = end;
      }
      start = end;
    }
    wasteUpTo(box.high[axis]);
    const [only] = children;
    const cutsNothing = only.kind !== "cut" && only.width === width && only.height === height;
    if (cutsNothing) return only;
    return { kind: "cut", direction: axis === 0 ? "vertical" : "horizontal", x, y, width, height, children };
  }

  return { sheet: sheet.id, count, root: nodeOf(piece, { low: [0, 0], high: kerflessSheet(sheet, rules).size }) };
}

/** The way back, for a search that starts from a plan. Waste, and the parts that get no leaf, are closed up. */
export function pieceOf<Leaf>(problem: Problem, node: PlanNode, leafOf: (part: PartNode) => Leaf | null): Piece<Leaf> {
  if (node.kind !== "cut") return node.kind === "part" ? leafOf(node) : null;
  const slices = node.children.flatMap((child) => {
    const piece = pieceOf(problem, child, leafOf);
    return piece ? [{ size: (extentOf(child, node.direction) + problem.job.rules.kerf) / problem.step, piece }] : [];
  });
  return slices.length > 0 ? { axis: node.direction === "vertical" ? 0 : 1, slices } : null;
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
