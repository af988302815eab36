import { sheetCost } from "../../../core/job.ts";
import { compareFigures } from "../../../core/measures.ts";
import type { Layout } from "../../../core/plan.ts";
import { groupBy } from "../../shared/group-by.ts";
import { otherAxis } from "../../model/kerfless.ts";
import { cutOfSpans, layoutOf, withSheetsPassedOver, type Span } from "../../model/pieces.ts";
import type { Item, Problem, Shape } from "./problem.ts";
import type { Node } from "./node.ts";

/* Solutions are plain data, so that lanes can share them. As in the thesis they list only items; waste follows. */

export interface Placed extends Readonly<Pick<Node, "shape" | "x" | "y" | "c2cpb" | "c2cpu">> {
  readonly stack: number;
  readonly position: number;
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
export function usageRates(problem: Problem, plates: readonly FilledPlate[]): number[] {
  return plates.map((filled, index) => filled.itemArea / usedAreaOf(problem, filled, index === plates.length - 1));
}

export function layoutsOf(problem: Problem, { plates }: Solution): readonly Layout[] {
  const { model, axis } = problem;
  const across = otherAxis(axis);
  const itemOf = ({ stack, position }: Placed): Item => problem.stacks[stack][position];
  const shapeOf = (placed: Placed): Shape => itemOf(placed).shapes[placed.shape];
  const partOf = (placed: Placed): Span => {
    const { height, rotated } = shapeOf(placed);
    return [placed.y, placed.y + height, { part: itemOf(placed).part.id, rotated }];
  };
  const cellOf = (cell: Placed[]): Span => {
    const [first] = cell;
    return [first.x, first.x + shapeOf(first).width, cutOfSpans(across, first.c2cpb, cell.map(partOf))];
  };
  const stripOf = ({ left, right, items }: Strip): Span => {
    const rows = groupBy(items, ({ c2cpb }) => c2cpb).map((row): Span => {
      const cells = groupBy(row, ({ x }) => x).map(cellOf);
      return [row[0].c2cpb, row[row.length - 1].c2cpu, cutOfSpans(axis, left, cells)];
    });
    return [left, right, cutOfSpans(across, 0, rows)];
  };
  const layouts = plates.map(({ plate, strips }) =>
    layoutOf(model, problem.plates[plate].sheet, cutOfSpans(axis, 0, strips.map(stripOf))),
  );
  return withSheetsPassedOver(model, layouts);
}

/** The sheets between two filled ones, which are paid for as all waste if sheets must be taken in order. */
export function costsPassedOver(problem: Problem, previous: FilledPlate | undefined, next: FilledPlate): number[] {
  if (!problem.model.isInOrder) return [];
  return problem.plates.slice(previous?.plate ?? 0, next.plate).map(({ sheet }, index) => {
    const count = (sheet.quantity ?? 0) - (previous && index === 0 ? previous.copy + 1 : 0);
    return Math.max(0, count) * sheetCost(sheet);
  });
}
