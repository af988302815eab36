import { meets, sliceBox, type Axis, type Box } from "../../model/kerfless.ts";
import type { Pattern } from "../../single-sheet/pattern.ts";
import type { CleanPatterns } from "../../single-sheet/clean-patterns.ts";
import type { CleanTable } from "../../single-sheet/clean-table.ts";

/** The cuts that part a sheet's clean pieces from its defects. A leaf is filled from the table, or is waste. */
export interface Partition extends Box {
  readonly value: number;
  readonly cut: { readonly axis: Axis; readonly first: Partition; readonly second: Partition } | null;
}

export function leafOf(table: CleanTable, { low, high }: Box): Partition {
  const isClean = !table.problem.blockers.some((blocker) => meets(blocker, { low, high }));
  return { low, high, value: isClean ? table.valueOf(high[0] - low[0], high[1] - low[1]) : 0, cut: null };
}

export function joined(axis: Axis, first: Partition, second: Partition): Partition {
  return { low: first.low, high: second.high, value: first.value + second.value, cut: { axis, first, second } };
}

export function halves(box: Box, axis: Axis, at: number): [Box, Box] {
  return [sliceBox(box, axis, box.low[axis], at), sliceBox(box, axis, at, box.high[axis])];
}

export function patternOf({ low, high, value, cut }: Partition, patterns: CleanPatterns): Pattern {
  if (value === 0) return null;
  if (!cut) return patterns.of(high[0] - low[0], high[1] - low[1]);
  const { axis, first, second } = cut;
  return { axis, at: second.low[axis], first: patternOf(first, patterns), second: patternOf(second, patterns) };
}

export function piecesOf(partition: Partition): Partition[] {
  const pieces = [partition];
  for (const { cut } of pieces) if (cut) pieces.push(cut.first, cut.second);
  return pieces;
}

export function replaced(partition: Partition, piece: Partition, better: Partition): Partition {
  if (partition === piece) return better;
  if (!partition.cut) return partition;
  const { axis, first, second } = partition.cut;
  return piece.low[axis] < second.low[axis]
    ? joined(axis, replaced(first, piece, better), second)
    : joined(axis, first, replaced(second, piece, better));
}
