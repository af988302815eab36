import type { JobFigures, PartTotals, SheetFigures, StackFigures } from "../../core/analysis.ts";
import { areaOf, type Size, type Rect } from "../../core/geometry.ts";
import { cutSize, usableDefects, type Job, type Part } from "../../core/job.ts";
import { toUnits } from "../../core/length.ts";
import { groupBy } from "../shared/group-by.ts";

/** Null if any of the terms is. */
export function totalOf<T>(entries: readonly T[], termOf: (entry: T) => number | null): number | null {
  const total = entries.reduce((sum, entry) => sum + (termOf(entry) ?? Infinity), 0);
  return total === Infinity ? null : total;
}

/** Drops the noise that sums of products leave in the last digits. */
function rounded(area: number): number {
  return Number(area.toPrecision(14));
}

function areaOfAll<T extends { readonly quantity: number | null }>(
  entries: readonly T[],
  sizeOf: (entry: T) => Size,
): number | null {
  const area = totalOf(entries, (entry) => entry.quantity && entry.quantity * areaOf(sizeOf(entry)));
  return area && rounded(area);
}

export function partTotals(parts: readonly Part[]): PartTotals {
  return { types: parts.length, pieces: totalOf(parts, (part) => part.quantity), area: areaOfAll(parts, cutSize) };
}

export function wantedParts({ parts }: Job): Part[] {
  return parts.filter(({ quantity }) => quantity !== 0);
}

const keyOf = ({ width, height }: Size): string => `${width} ${height}`;
const inUnits = ({ width, height }: Size): Size => ({ width: toUnits(width), height: toUnits(height) });

function stackFigures(parts: readonly Part[]): StackFigures {
  let [longest, run, last] = [0, 0, ""];
  for (const part of parts.toSorted((a, b) => a.sequence - b.sequence)) {
    const size = keyOf(cutSize(part));
    run = (size === last ? run : 0) + (part.quantity ?? Infinity);
    [longest, last] = [Math.max(longest, run), size];
  }
  return { stack: parts[0].stack ?? "", ...partTotals(parts), longestRun: longest === Infinity ? null : longest };
}

/** What can be counted without a search. */
export function figuresOf(job: Job): JobFigures {
  const { name, unit, goal } = job;
  const parts = wantedParts(job);
  const defects = job.sheets.map((sheet) => usableDefects(sheet, job.rules));
  const sheets = job.sheets.map((sheet, index): SheetFigures => ({
    ...{ id: sheet.id, material: sheet.material, ...inUnits(sheet), quantity: sheet.quantity },
    defects: defects[index].length,
    defectArea: rounded(coveredArea(defects[index])),
  }));
  const allDefects = defects.flat();
  const stacked = parts.filter(({ stack }) => stack !== null);
  return {
    ...{ name, unit, goal },
    parts: partTotals(parts),
    stock: {
      listed: sheets.length,
      available: totalOf(sheets, ({ quantity }) => quantity),
      area: areaOfAll(job.sheets, (sheet) => sheet),
    },
    defects: { count: allDefects.length, area: rounded(sheets.reduce((sum, { defectArea }) => sum + defectArea, 0)) },
    sheets,
    stacks: groupBy(stacked, ({ stack }) => stack).map(stackFigures),
    partSizes: groupBy(parts, (part) => keyOf(cutSize(part)))
      .map((same) => ({ ...inUnits(cutSize(same[0])), ...partTotals(same) }))
      .sort((a, b) => (b.pieces ?? Number.MAX_VALUE) - (a.pieces ?? Number.MAX_VALUE)),
    defectSizes: groupBy(allDefects, keyOf)
      .map((same) => ({ ...inUnits(same[0]), count: same.length }))
      .sort((a, b) => b.count - a.count),
  };
}

/** The area under at least one of the rectangles, in square units, by a sweep from left to right. */
export function coveredArea(rects: readonly Rect[]): number {
  const edges = [...new Set(rects.flatMap(({ x, width }) => [x, x + width]))].sort((a, b) => a - b);
  const waiting = rects.toSorted((a, b) => b.x - a.x);
  let crossed: Rect[] = [];
  let area = 0;
  for (let at = 0; at + 1 < edges.length; at++) {
    crossed = crossed.filter(({ x, width }) => x + width > edges[at]);
    while (waiting.at(-1)?.x === edges[at]) crossed.push(waiting.pop()!);
    area += areaOf({ width: edges[at + 1] - edges[at], height: coveredHeight(crossed.sort((a, b) => a.y - b.y)) });
  }
  return area;
}

function coveredHeight(fromBelow: readonly Rect[]): number {
  let covered = 0;
  let reached = -Infinity;
  for (const { y, height } of fromBelow) {
    covered += Math.max(0, y + height - Math.max(y, reached));
    reached = Math.max(reached, y + height);
  }
  return covered;
}
