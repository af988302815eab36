import type { Axis } from "../model/kerfless.ts";
import type { SheetProblem } from "./problem.ts";

/** The piece sizes along one axis that are worth telling apart. */
export interface Ruler {
  /** Rising, from 0. */
  readonly marks: Int32Array;
  /** For every length, the index of the last mark that it reaches. */
  readonly floor: Int32Array;
}

/**
 * Marks every sum of item sizes (Herz 1972). A sheet with no defect needs only its raster points,
 * the sums that are left once another sum is cut off (Scheithauer and Terno 1996).
 */
export function rulerOf({ size, items, blockers }: SheetProblem, axis: Axis): Ruler {
  const length = size[axis];
  const isSum = new Uint8Array(length + 1);
  isSum[0] = 1;
  for (const step of Int32Array.from(items, (item) => item.size[axis]).sort()) {
    if (!isSum[step]) for (let at = step; at <= length; at++) isSum[at] |= isSum[at - step];
  }
  const sums = rulerFrom(isSum);
  if (blockers.length > 0) return sums;
  const isRaster = new Uint8Array(length + 1);
  for (const sum of sums.marks) isRaster[sums.marks[sums.floor[length - sum]]] = 1;
  isRaster[0] = 1;
  return rulerFrom(isRaster);
}

function rulerFrom(isMark: Uint8Array): Ruler {
  const marks: number[] = [];
  const floor = new Int32Array(isMark.length);
  for (let at = 0; at < isMark.length; at++) {
    if (isMark[at]) marks.push(at);
    floor[at] = marks.length - 1;
  }
  return { marks: Int32Array.from(marks), floor };
}

export function roundDown({ marks, floor }: Ruler, length: number): number {
  return marks[floor[length]];
}

/** The index of the first mark that holds this length. */
export function indexAbove({ marks, floor }: Ruler, length: number): number {
  return floor[length] + (marks[floor[length]] < length ? 1 : 0);
}
