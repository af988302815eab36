import type { Direction } from "../../core/geometry.ts";
import {
  cutSize,
  mustStayWhole,
  usableDefects,
  usableRect,
  type Part,
  type Rules,
  type Sheet,
} from "../../core/job.ts";
import type { Length } from "../../core/length.ts";

/*
 * Solvers work without a kerf: every piece, the sheet too, owns the blade's width past its far edges.
 * Coordinates start at the corner that trimming leaves.
 *
 *   real       | part |k| part |k| waste |
 *   kerfless   | part + k| part + k| waste + k|
 */

/** 0 is x, which vertical cuts divide. 1 is y. */
export type Axis = 0 | 1;
export type Pair = readonly [x: number, y: number];

export interface Box {
  readonly low: Pair;
  readonly high: Pair;
}

/**
 * No part may have `start < high && low < end` on both axes. For a defect that may be cut, `low` can
 * lie at or past `high`: the blade hides it between two parts, yet it blocks a part that spans it.
 */
export interface Blocker extends Box {
  /** No cut may pass between `low` and `high` either. */
  readonly whole: boolean;
}

export interface KerflessSheet {
  readonly size: Pair;
  readonly blockers: readonly Blocker[];
}

/** One way for a part to lie. */
export interface Way {
  /** The part's id. */
  readonly part: string;
  readonly size: Pair;
  readonly rotated: boolean;
}

export const AXES: readonly Axis[] = [0, 1];
/** By the axis that such cuts divide. */
export const DIRECTIONS = ["vertical", "horizontal"] as const;

export function axisOf(direction: Direction): Axis {
  return direction === "vertical" ? 0 : 1;
}

export function otherAxis(axis: Axis): Axis {
  return axis === 0 ? 1 : 0;
}

export function kerflessSheet(sheet: Sheet, rules: Rules): KerflessSheet {
  const { kerf } = rules;
  const usable = usableRect(sheet, rules);
  if (usable.width <= 0 || usable.height <= 0) return { size: [0, 0], blockers: [] };
  const blockers = usableDefects(sheet, rules).map((defect): Blocker => {
    const whole = mustStayWhole(defect, rules);
    const [near, far] = whole ? [0, kerf] : [kerf, 0];
    const [x, y] = [defect.x - usable.x, defect.y - usable.y];
    return { low: [x + near, y + near], high: [x + defect.width + far, y + defect.height + far], whole };
  });
  return { size: [usable.width + kerf, usable.height + kerf], blockers };
}

/** The one or two ways in which a part can lie. */
export function waysOf(part: Part, kerf: Length): Way[] {
  const { width, height } = cutSize(part);
  const upright: Way = { part: part.id, size: [width + kerf, height + kerf], rotated: false };
  return part.rotate && width !== height
    ? [upright, { part: part.id, size: [height + kerf, width + kerf], rotated: true }]
    : [upright];
}

export function meets(a: Box, b: Box): boolean {
  return a.low[0] < b.high[0] && b.low[0] < a.high[0] && a.low[1] < b.high[1] && b.low[1] < a.high[1];
}

/** The part of a box between two cuts. */
export function sliceBox({ low, high }: Box, axis: Axis, start: number, end: number): Box {
  return axis === 0 ? { low: [start, low[1]], high: [end, high[1]] } : { low: [low[0], start], high: [high[0], end] };
}

export function greatestDivisor(numbers: Iterable<number>): number {
  let divisor = 0;
  for (let rest of numbers) while (rest !== 0) [divisor, rest] = [rest, divisor % rest];
  return Math.abs(divisor);
}

export function fitsIn(size: Pair, room: Pair): boolean {
  return size[0] <= room[0] && size[1] <= room[1];
}
