import type { Sheet } from "../../../core/job.ts";
import { compareFigures } from "../../../core/measures.ts";
import type { Layout } from "../../../core/plan.ts";
import { groupBy } from "../../shared/group-by.ts";
import { otherAxis, type Axis } from "../../model/kerfless.ts";
import { rootOf, type CutPiece, type Piece } from "../../model/piece-tree.ts";
import type { Item, Problem, Shape } from "./problem.ts";

/* Solutions are plain data, so that lanes can share them. As in the thesis they list only items; waste follows. */

export interface Placed {
  readonly stack: number;
  readonly position: number;
  readonly shape: number;
  readonly x: number;
  readonly y: number;
  readonly c2cpb: number;
  readonly c2cpu: number;
}

export interface Strip {
  readonly left: number;
  readonly right: number;
  readonly items: readonly Placed[];
}

export interface FilledPlate {
  /** Its index in the problem, and which of that sheet's copies, from 0. */
  readonly plate: number;
  readonly copy: number;
  readonly strips: readonly Strip[];
  readonly itemArea: number;
}

export interface Solution {
  readonly plates: readonly FilledPlate[];
  readonly items: number;
  readonly value: number;
  readonly cost: number;
  /** The area of the plates, up to the end of the last strip. */
  readonly usedArea: number;
}

/** Negative when `a` is better. */
export function compareSolutions(a: Solution, b: Solution): number {
  return (
    compareFigures(b.value, a.value) ||
    b.items - a.items ||
    compareFigures(a.cost, b.cost) ||
    compareFigures(a.usedArea, b.usedArea)
  );
}

/** The area of a plate that a solution pays for: all of it, but on the last plate only its strips. */
export function usedAreaOf(problem: Problem, { plate, strips }: FilledPlate, isLast: boolean): number {
  const { width, height } = problem.plates[plate];
  return height * (isLast ? strips[strips.length - 1].right : width);
}

/** The share of each plate that its items cover. */
export function usageRates(problem: Problem, plates: readonly FilledPlate[], isComplete = true): number[] {
  return plates.map(
    (filled, index) => filled.itemArea / usedAreaOf(problem, filled, isComplete && index === plates.length - 1),
  );
}

export function layoutsOf(problem: Problem, { plates }: Solution): Layout[] {
  const { rules, axis, step } = problem;
  const across = otherAxis(axis);
  const itemOf = ({ stack, position }: Placed): Item => problem.stacks[stack][position];
  const shapeOf = (placed: Placed): Shape => itemOf(placed).shapes[placed.shape];
  const cut = (along: Axis, spans: [start: number, end: number, piece: Piece][]): CutPiece => ({
    axis: along,
    slices: spans.flatMap(([start, end, piece]) => [
      { end: start * step, piece: null },
      { end: end * step, piece },
    ]),
  });
  const cellOf = (cell: Placed[]): Piece =>
    cut(
      across,
      cell.map((placed) => {
        const { height, rotated } = shapeOf(placed);
        return [placed.y, placed.y + height, { part: itemOf(placed).part.id, rotated }];
      }),
    );
  const rowOf = (row: Placed[]): Piece =>
    cut(
      axis,
      groupBy(row, ({ x }) => x).map((cell) => [cell[0].x, cell[0].x + shapeOf(cell[0]).width, cellOf(cell)]),
    );
  const stripOf = ({ items }: Strip): Piece =>
    cut(
      across,
      groupBy(items, ({ c2cpb }) => c2cpb).map((row) => [row[0].c2cpb, row[row.length - 1].c2cpu, rowOf(row)]),
    );

  return plates.flatMap((filled, index) => {
    const piece = cut(
      axis,
      filled.strips.map((strip) => [strip.left, strip.right, stripOf(strip)]),
    );
    const layoutOf = (sheet: Sheet, count: number, inner: Piece): Layout => ({
      sheet: sheet.id,
      count,
      root: rootOf(inner, sheet, rules),
    });
    const wasted = passedOver(problem, plates[index - 1], filled).map(({ sheet, count }) =>
      layoutOf(sheet, count, null),
    );
    return [...wasted, layoutOf(problem.plates[filled.plate].sheet, 1, piece)];
  });
}

/** The sheets between two filled ones, which are paid for as all waste if sheets must be taken in order. */
export function passedOver(
  { plates, rules }: Problem,
  previous: FilledPlate | undefined,
  next: FilledPlate,
): { sheet: Sheet; count: number }[] {
  if (!rules.sheetsInOrder) return [];
  return plates.slice(previous?.plate ?? 0, next.plate).flatMap(({ sheet }, index) => {
    const count = (sheet.quantity ?? 0) - (previous && index === 0 ? previous.copy + 1 : 0);
    return count > 0 ? [{ sheet, count }] : [];
  });
}
