import type { IntList } from "../../shared/int-list.ts";
import type { CleanTable, Lists } from "../../single-sheet/clean-table.ts";
import { HIGH, LOW, WHOLE, type DefectStack } from "./defect-stack.ts";
import type { Piece } from "./piece.ts";

/**
 * Lists the cuts of a defective piece that some best pattern starts with.
 *
 *   | prime strips |##   sums from the edge or a far edge   ##| prime strips |
 *   start      cleanUpTo                                  cleanFrom         end
 *
 * If the first or last strip is clean, it can be narrowed to a prime one. Otherwise both sides of the
 * first cut are defective, and it can be pushed back until it meets a defect or a tight row of parts.
 */
export class CutFinder {
  private readonly table: CleanTable;
  private readonly defects: DefectStack;
  private readonly primes: readonly [Lists, Lists];
  /** One bit per sum of item sizes, by axis. */
  private readonly sumBits: readonly Int32Array[];
  private readonly bits: Int32Array;

  constructor(table: CleanTable, defects: DefectStack, primes: readonly [Lists, Lists]) {
    const words = (Math.max(...table.problem.size) >> 5) + 2;
    this.table = table;
    this.defects = defects;
    this.primes = primes;
    this.bits = new Int32Array(words);
    this.sumBits = table.rulers.map(({ marks }) => {
      const bits = new Int32Array(words);
      for (const mark of marks) bits[mark >> 5] |= 1 << mark;
      return bits;
    });
  }

  /** Appends rising positions to `cuts`. The piece runs from `start` to `end`, and learns where it is clean. */
  list(piece: Piece, axis: number, start: number, end: number, span: number, cuts: IntList): void {
    const { from, to } = piece;
    const { fields } = this.defects;
    const defects = this.defects.list.items;
    let cleanUpTo = end;
    let cleanFrom = start;
    for (let k = from; k < to; k++) {
      cleanUpTo = Math.min(cleanUpTo, fields[defects[k] + LOW + axis]);
      cleanFrom = Math.max(cleanFrom, fields[defects[k] + HIGH + axis]);
    }
    piece.cleanUpTo[axis] = cleanUpTo;
    piece.cleanFrom[axis] = cleanFrom;
    const { starts, entries } = this.primes[axis];
    const line = this.table.rulers[1 - axis].floor[span];
    const first = starts[line];
    const last = starts[line + 1];

    // The blade can hide a thin defect. One cut then leaves both sides clean, though no strip may fit before it.
    if (cleanFrom <= cleanUpTo && (first === last || cleanFrom < start + entries[first])) cuts.push(cleanFrom);
    for (let k = first; k < last && start + entries[k] <= cleanUpTo; k++) cuts.push(start + entries[k]);
    if (to - from > 1 || !fields[defects[from] + WHOLE]) {
      this.listBetween(axis, start, Math.max(start, cleanUpTo) + 1, Math.min(end, cleanFrom) - 1, from, to, cuts);
    }
    const farFrom = Math.max(cleanFrom, cleanUpTo + 1);
    let k = first;
    while (k < last && end - entries[k] >= farFrom) k++;
    while (k-- > first) cuts.push(end - entries[k]);
  }

  private listBetween(
    axis: number,
    start: number,
    least: number,
    most: number,
    from: number,
    to: number,
    cuts: IntList,
  ): void {
    if (least > most) return;
    const { bits } = this;
    const { fields } = this.defects;
    const defects = this.defects.list.items;
    bits.fill(0, least >> 5, (most >> 5) + 1);
    this.markSums(axis, start, least, most);
    for (let k = from; k < to; k++) this.markSums(axis, fields[defects[k] + HIGH + axis], least, most);
    for (let k = from; k < to; k++) {
      const d = defects[k];
      if (fields[d + WHOLE]) this.clear(fields[d + LOW + axis] + 1, fields[d + HIGH + axis] - 1);
    }
    for (let word = least >> 5; word <= most >> 5; word++) {
      for (let rest = bits[word]; rest !== 0; rest &= rest - 1) {
        const at = (word << 5) + 31 - Math.clz32(rest & -rest);
        if (at >= least && at <= most) cuts.push(at);
      }
    }
  }

  private markSums(axis: number, origin: number, least: number, most: number): void {
    const { bits } = this;
    const sums = this.sumBits[axis];
    const offset = origin >> 5;
    const shift = origin & 31;
    for (let word = Math.max(offset, least >> 5); word <= most >> 5; word++) {
      const carried = shift > 0 && word > offset ? sums[word - offset - 1] >>> (32 - shift) : 0;
      bits[word] |= (sums[word - offset] << shift) | carried;
    }
  }

  private clear(first: number, last: number): void {
    for (let word = first >> 5; word <= last >> 5; word++) {
      const fromFirst = word === first >> 5 ? -1 << first : -1;
      const upToLast = word === last >> 5 ? -1 >>> (31 - (last & 31)) : -1;
      this.bits[word] &= ~(fromFirst & upToLast);
    }
  }
}
