import { IntList } from "../../shared/int-list.ts";
import { meets, type Blocker } from "../../model/kerfless.ts";
import type { CleanTable } from "../../single-sheet/clean-table.ts";
import type { Piece } from "./piece.ts";

/** A defect's fields in `DefectStack.fields`. Add the axis to `LOW` and `HIGH`. */
export const LOW = 0;
export const HIGH = 2;
export const WHOLE = 4;
const COUNTS_AREA = 5;
const FIELDS = 6;

/** Each zone is compared with all before it, so only this many are added up. */
const MOST_ZONES = 16;

/** The defects of each piece on the search's path, and what they tell of the piece without a search. */
export class DefectStack {
  readonly fields: Int32Array;
  /** Offsets into `fields`. The sheet's come first. */
  readonly list = new IntList();
  private readonly table: CleanTable;
  /** For every length, the longest sum of item widths that it holds, and of heights. */
  private readonly widthIn: Int32Array;
  private readonly heightIn: Int32Array;
  private readonly zones = new Int32Array(4 * MOST_ZONES);

  constructor(table: CleanTable) {
    const counted: Blocker[] = [];
    const fields = table.problem.blockers.flatMap((blocker, index) => {
      const { low, high, whole } = blocker;
      const countsArea = low[0] < high[0] && low[1] < high[1] && !counted.some((other) => meets(other, blocker));
      if (countsArea) counted.push(blocker);
      this.list.push(index * FIELDS);
      return [...low, ...high, Number(whole), Number(countsArea)];
    });
    this.fields = Int32Array.from(fields);
    this.table = table;
    [this.widthIn, this.heightIn] = table.rulers.map(({ marks, floor }) => floor.map((index) => marks[index]));
  }

  /** Gives the piece those of its parent's defects that touch it. */
  handDown(parent: Piece, piece: Piece): void {
    const { fields, list } = this;
    const { left, bottom, right, top } = piece;
    piece.from = list.length = parent.to;
    for (let k = parent.from; k < parent.to; k++) {
      const d = list.items[k];
      if (fields[d] < right && left < fields[d + HIGH] && fields[d + 1] < top && bottom < fields[d + HIGH + 1])
        list.push(d);
    }
    piece.to = list.length;
  }

  /**
   * Takes off the edges that no part needs: pushed to one side, parts end at a sum of sizes from
   * that side or from a defect. The piece keeps its value and its defects. False if no part fits.
   */
  shrink(piece: Piece): boolean {
    const { widthIn, heightIn } = this;
    if (widthIn[piece.right - piece.left] === 0 || heightIn[piece.top - piece.bottom] === 0) return false;
    piece.right = this.lastEnd(piece, 0, widthIn, piece.left, piece.right);
    piece.left = this.firstStart(piece, 0, widthIn, piece.left, piece.right);
    piece.top = this.lastEnd(piece, 1, heightIn, piece.bottom, piece.top);
    piece.bottom = this.firstStart(piece, 1, heightIn, piece.bottom, piece.top);
    return true;
  }

  private lastEnd({ from, to }: Piece, axis: number, sumIn: Int32Array, start: number, end: number): number {
    const { fields } = this;
    const defects = this.list.items;
    let last = start + sumIn[end - start];
    for (let k = from; k < to; k++) {
      const high = fields[defects[k] + HIGH + axis];
      last = Math.max(last, fields[defects[k] + LOW + axis] + 1, high <= end ? high + sumIn[end - high] : 0);
    }
    return last;
  }

  private firstStart({ from, to }: Piece, axis: number, sumIn: Int32Array, start: number, end: number): number {
    const { fields } = this;
    const defects = this.list.items;
    let first = end - sumIn[end - start];
    for (let k = from; k < to; k++) {
      const low = fields[defects[k] + LOW + axis];
      first = Math.min(first, fields[defects[k] + HIGH + axis] - 1, low >= start ? low - sumIn[low - start] : end);
    }
    return first;
  }

  /** Bounds a piece with one defect by its four clean margins, since each part lies in one of them. */
  boundByMargins(piece: Piece): void {
    const { fields, table } = this;
    const { left, bottom, right, top } = piece;
    const d = this.list.items[piece.from];
    const beside =
      table.valueOf(Math.max(0, fields[d] - left), top - bottom) +
      table.valueOf(Math.max(0, right - fields[d + HIGH]), top - bottom);
    const belowAndAbove =
      table.valueOf(right - left, Math.max(0, fields[d + 1] - bottom)) +
      table.valueOf(right - left, Math.max(0, top - fields[d + HIGH + 1]));
    piece.ceiling = beside + belowAndAbove;
    // Opposite margins overlap where the blade hides the defect.
    if (belowAndAbove === 0 && fields[d] <= fields[d + HIGH]) piece.reached = beside;
    if (beside === 0 && fields[d + 1] <= fields[d + HIGH + 1]) piece.reached = belowAndAbove;
  }

  /**
   * A limit on a piece's value from the area that parts can cover. A row through a defect holds only sums
   * of widths on either side of it, and a column only sums of heights, so the defect costs as much as one
   * that is larger by what is left over. That waste lies in its _zone_, which runs to the edge on those sides.
   */
  areaCeiling(piece: Piece): number {
    const { fields, widthIn, heightIn, zones } = this;
    const { left, bottom, right, top } = piece;
    const defects = this.list.items;
    let covered = 0;
    let inZones = 0;
    let zonesEnd = 0;
    for (let k = piece.from; k < piece.to; k++) {
      const d = defects[k];
      const before = Math.max(0, fields[d] - left);
      const after = Math.max(0, right - fields[d + HIGH]);
      const below = Math.max(0, fields[d + 1] - bottom);
      const above = Math.max(0, top - fields[d + HIGH + 1]);
      const width = right - left - before - after;
      const height = top - bottom - below - above;
      if (width <= 0 || height <= 0) continue;
      covered += fields[d + COUNTS_AREA] * width * height;
      if (zonesEnd === zones.length) continue;

      const zoneLeft = widthIn[before] < before ? left : left + before;
      const zoneRight = widthIn[after] < after ? right : right - after;
      const zoneBottom = heightIn[below] < below ? bottom : bottom + below;
      const zoneTop = heightIn[above] < above ? top : top - above;
      const waste =
        (right - left - widthIn[before] - widthIn[after]) * (top - bottom - heightIn[below] - heightIn[above]);
      let unshared = waste;
      for (let z = 0; z < zonesEnd; z += 4) {
        unshared -=
          Math.max(0, Math.min(zoneRight, zones[z + 2]) - Math.max(zoneLeft, zones[z])) *
          Math.max(0, Math.min(zoneTop, zones[z + 3]) - Math.max(zoneBottom, zones[z + 1]));
      }
      if (unshared <= 0 && waste <= inZones) continue;
      inZones = Math.max(inZones + unshared, waste);
      zones[zonesEnd++] = zoneLeft;
      zones[zonesEnd++] = zoneBottom;
      zones[zonesEnd++] = zoneRight;
      zones[zonesEnd++] = zoneTop;
    }
    return Math.floor(this.table.problem.density * (piece.area - Math.max(covered, inZones)));
  }
}
