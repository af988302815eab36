import { areaOf, type Rect } from "../../core/geometry.ts";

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
