import type { SearchContext } from "../../method.ts";
import { bytesForTables } from "../../runtime/memory.ts";
import { Piece } from "./piece.ts";
import { BYTES_PER_SLOT, type PieceMemo } from "./piece-memo.ts";
import * as tuning from "./tuning.ts";

const NUMBERS_PER_FINDING = 7;

/** One lane's place among those that work on a proof. Each has a memo of its own, and tells the others its findings. */
export class Team {
  readonly lane: number;
  /** As many as fit in memory. */
  readonly lanes: number;
  readonly memoSlots: number;
  /** A piece that took fewer steps is not worth the others' time to hear of. */
  readonly stepsWorthTelling: number;
  private readonly findings: number[] = [];

  constructor({ lane, lanes }: Pick<SearchContext, "lane" | "lanes">, tableCells: number) {
    const bytesWith = (slots: number): number => tableCells * tuning.BYTES_PER_CELL + slots * BYTES_PER_SLOT;
    this.lane = lane;
    const mostBytes = Math.min(tuning.MOST_BYTES, bytesForTables(lanes));
    this.lanes = Math.max(1, Math.min(lanes, Math.floor(mostBytes / bytesWith(tuning.FEWEST_MEMO_SLOTS))));
    let slots = tuning.MOST_MEMO_SLOTS;
    while (slots > tuning.FEWEST_MEMO_SLOTS && this.lanes * bytesWith(slots) > mostBytes) slots /= 2;
    this.memoSlots = slots;
    this.stepsWorthTelling = this.lanes > 1 ? tuning.STEPS_WORTH_TELLING * this.lanes ** 2 : Infinity;
  }

  /** Each lane has a stretch of a piece's cuts to begin with, so that they search different pieces. */
  owns({ left, bottom, right, top }: Piece, cut: number): boolean {
    const at = cut >> 1;
    const along = cut & 1 ? 1 + (at - bottom) / (top - bottom) : (at - left) / (right - left);
    return Math.floor((along * this.lanes) / 2) === this.lane;
  }

  /** From 0 to 1: an order of this lane's own, for the cuts of other lanes. */
  rankOf(cut: number): number {
    return (Math.imul(Math.imul(cut, 0x9e3779b1) >>> 8, Math.imul(2 * this.lane + 1, 0x85ebca6b)) >>> 0) / 2 ** 32;
  }

  note({ left, bottom, right, top, reached, ceiling, cut }: Piece): void {
    this.findings.push(left, bottom, right, top, reached, ceiling, cut);
  }

  /** What was noted since the last call. */
  takeFindings(): Float64Array {
    const findings = new Float64Array(this.findings);
    this.findings.length = 0;
    return findings;
  }
}

/** Returns how many pieces another lane's findings were about. */
export function storeFindings(findings: Float64Array, memo: PieceMemo): number {
  const piece = new Piece();
  for (let k = 0; k < findings.length; k += NUMBERS_PER_FINDING) {
    piece.place(findings[k], findings[k + 1], findings[k + 2], findings[k + 3]);
    piece.reached = findings[k + 4];
    piece.ceiling = findings[k + 5];
    piece.cut = findings[k + 6] | 0;
    memo.store(piece);
  }
  return findings.length / NUMBERS_PER_FINDING;
}
