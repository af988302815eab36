import { IntList } from "../../shared/int-list.ts";
import type { CleanTable, Lists } from "../../single-sheet/clean-table.ts";
import { CutFinder } from "./cut-finder.ts";
import type { DefectStack } from "./defect-stack.ts";
import type { Piece } from "./piece.ts";

/** The cuts still in question for each piece on the search's path, vertical ones first, by rising position. */
export class CutStack {
  /** Twice the position plus the axis. */
  cuts = new Int32Array(256);
  /** The ceilings of each cut's two sides. Along an axis the near ones never fall, and the far ones never rise. */
  near = new Float64Array(256);
  far = new Float64Array(256);
  private readonly table: CleanTable;
  private readonly finder: CutFinder;
  private readonly positions = new IntList();

  constructor(table: CleanTable, defects: DefectStack, primes: readonly [Lists, Lists]) {
    this.table = table;
    this.finder = new CutFinder(table, defects, primes);
  }

  /** Pushes the piece's cuts that would give more than it needs if it were clean. Returns how many it looked at. */
  open(parent: Piece, piece: Piece): number {
    const { left, bottom, right, top } = piece;
    piece.firstCut = piece.lastCut = parent.lastCut;
    piece.closedCeiling = 0;
    return this.openAlong(piece, 0, left, right, top - bottom) + this.openAlong(piece, 1, bottom, top, right - left);
  }

  private openAlong(piece: Piece, axis: number, start: number, end: number, span: number): number {
    const { positions, table } = this;
    positions.length = 0;
    this.finder.list(piece, axis, start, end, span, positions);
    this.reserve(piece.lastCut + positions.length);

    const { cuts, near, far } = this;
    const { items, length } = positions;
    const { values } = table;
    const { floor } = table.rulers[axis];
    const line = axis === 0 ? table.rulers[1].floor[span] : table.rulers[0].floor[span] * table.stride;
    const stride = axis === 0 ? table.stride : 1;
    const { need } = piece;
    let { closedCeiling, lastCut } = piece;
    for (let k = 0; k < length; k++) {
      const at = items[k];
      const nearValue = values[line + floor[at - start] * stride];
      const farValue = values[line + floor[end - at] * stride];
      const sum = nearValue + farValue;
      if (sum > need) {
        near[lastCut] = nearValue;
        far[lastCut] = farValue;
        cuts[lastCut++] = 2 * at + axis;
      } else if (sum > closedCeiling) closedCeiling = sum;
    }
    piece.closedCeiling = closedCeiling;
    piece.lastCut = lastCut;
    return length;
  }

  /** True if the cut cannot give what the piece needs. The piece then notes what it can give. */
  closes(piece: Piece, k: number): boolean {
    const sum = this.near[k] + this.far[k];
    if (sum > piece.need) return false;
    if (sum > piece.closedCeiling) piece.closedCeiling = sum;
    return true;
  }

  /** A piece is worth no more than one that holds it, so a side's ceiling serves every cut that makes it smaller. */
  lowerNear({ firstCut }: Piece, k: number, ceiling: number): void {
    const { cuts, near } = this;
    const axis = cuts[k] & 1;
    for (; k >= firstCut && (cuts[k] & 1) === axis && near[k] > ceiling; k--) near[k] = ceiling;
  }

  lowerFar({ lastCut }: Piece, k: number, ceiling: number): void {
    const { cuts, far } = this;
    const axis = cuts[k] & 1;
    for (; k < lastCut && (cuts[k] & 1) === axis && far[k] > ceiling; k++) far[k] = ceiling;
  }

  private reserve(count: number): void {
    if (count <= this.cuts.length) return;
    const { cuts, near, far } = this;
    (this.cuts = new Int32Array(2 * count)).set(cuts);
    (this.near = new Float64Array(2 * count)).set(near);
    (this.far = new Float64Array(2 * count)).set(far);
  }
}
