import { fitsIn, type Way } from "../../model/kerfless.ts";
import type { PartType, Problem } from "../../model/problem.ts";
import { groupBy } from "../../shared/group-by.ts";
import { areaOf, type Bin } from "./bins.ts";

/** Rows of the job that differ in nothing that matters to a plan. */
function alikeIn(parts: readonly PartType[]): PartType[][] {
  return groupBy(parts, ({ ways, value, part: { stack, sequence } }) =>
    JSON.stringify([ways.map(({ size }) => `${size}`).sort(), value, stack, stack === null || sequence]),
  );
}

/** Rows that are alike as one, which goes by the first of them. */
export function merged(parts: readonly PartType[]): PartType[] {
  return alikeIn(parts).map((rows) => ({ ...rows[0], copies: rows.reduce((sum, { copies }) => sum + copies, 0) }));
}

/** Hands out, for each way of a merged part, the same way of a row that has copies left. */
export function rowsOf({ parts }: Problem): () => (way: Way) => Way {
  const alike = new Map(alikeIn(parts).flatMap((rows) => rows.map(({ part }) => [part.id, rows] as const)));
  return () => {
    const taken = new Map<PartType, number>();
    return (way) => {
      const row = alike.get(way.part)!.find((each) => (taken.get(each) ?? 0) < each.copies)!;
      taken.set(row, (taken.get(row) ?? 0) + 1);
      return row.ways.find(({ size }) => size[0] === way.size[0])!;
    };
  };
}

export const isBefore = ({ part: a }: PartType, { part: b }: PartType): boolean =>
  a.stack !== null && a.stack === b.stack && a.sequence < b.sequence;

/** Those that could add to the value, with no more copies than fit, the most valuable for their area first. */
export function worthPlacing({ parts, goal }: Problem, bins: readonly Bin[]): PartType[] {
  const mostIn = ({ size }: Bin, { ways }: PartType): number => {
    const [one, other] = ways.filter((way) => fitsIn(way.size, size));
    if (other) return Math.floor((areaOf({ size }) / areaOf(one)) * (1 + 1e-12));
    return one ? Math.floor(size[0] / one.size[0]) * Math.floor(size[1] / one.size[1]) : 0;
  };
  const all = merged(parts);
  const most = all.map((part) => bins.reduce((sum, bin) => sum + mostIn(bin, part), 0));
  const isHeldUp = (part: PartType): boolean =>
    goal === "most-value" && all.some((other, type) => isBefore(other, part) && most[type] < other.copies);
  const density = ({ value, ways }: PartType): number => value / areaOf(ways[0]);
  return all
    .map((part, type) => ({ ...part, copies: Math.min(part.copies, most[type]) }))
    .filter((part) => part.copies > 0 && (part.value > 0 || part.part.stack !== null) && !isHeldUp(part))
    .sort((a, b) => density(b) - density(a));
}
