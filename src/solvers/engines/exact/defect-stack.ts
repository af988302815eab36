import { IntList } from "../../shared/int-list.ts";
import { meets, type Blocker } from "../../model/kerfless.ts";
import type { CleanTable } from "../../single-sheet/clean-table.ts";
import { roundDown, type Ruler } from "../../single-sheet/ruler.ts";

/** A defect's fields in `DefectStack.fields`. Add the axis to `LOW` and `HIGH`. */
export const LOW = 0;
export const HIGH = 2;
export const WHOLE = 4;
const COUNTS_AREA = 5;
const FIELDS = 6;

/** The defects of each piece on the search's path: a piece's are `list.items[from]` up to `list.items[to]`. */
export class DefectStack {
  readonly fields: Int32Array;
  /** Offsets into `fields`. The sheet's come first. */
  readonly list = new IntList();
  private readonly rulers: readonly [Ruler, Ruler];
  private readonly density: number;

  constructor({ problem, rulers }: CleanTable) {
    const counted: Blocker[] = [];
    const fields = problem.blockers.flatMap((blocker, index) => {
      const { low, high, whole } = blocker;
      const countsArea = low[0] < high[0] && low[1] < high[1] && !counted.some((other) => meets(other, blocker));
      if (countsArea) counted.push(blocker);
      this.list.push(index * FIELDS);
      return [...low, ...high, Number(whole), Number(countsArea)];
    });
    this.fields = Int32Array.from(fields);
    this.rulers = rulers;
    this.density = problem.density;
  }

  /** Pushes those of a parent's defects that touch the piece. */
  pushTouching(from: number, to: number, left: number, bottom: number, right: number, top: number): void {
    const { fields, list } = this;
    for (let k = from; k < to; k++) {
      const d = list.items[k];
      if (fields[d] < right && left < fields[d + HIGH] && fields[d + 1] < top && bottom < fields[d + HIGH + 1])
        list.push(d);
    }
  }

  /**
   * A limit on a piece's value from the area that parts can cover. A row through a defect
   * holds only sums of widths on either side of it, and a column only sums of heights.
   */
  areaCeiling(from: number, to: number, left: number, bottom: number, right: number, top: number): number {
    const { fields, rulers } = this;
    const defects = this.list.items;
    let covered = 0;
    let worstCross = 0;
    for (let k = from; k < to; k++) {
      const d = defects[k];
      const before = Math.max(0, fields[d] - left);
      const after = Math.max(0, right - fields[d + HIGH]);
      const width = right - left - before - after;
      if (width <= 0) continue;
      const below = Math.max(0, fields[d + 1] - bottom);
      const above = Math.max(0, top - fields[d + HIGH + 1]);
      const height = top - bottom - below - above;
      if (height <= 0) continue;
      covered += fields[d + COUNTS_AREA] * width * height;
      const rowLoss = before + after - roundDown(rulers[0], before) - roundDown(rulers[0], after);
      const columnLoss = below + above - roundDown(rulers[1], below) - roundDown(rulers[1], above);
      worstCross = Math.max(worstCross, (width + rowLoss) * height + columnLoss * width);
    }
    return Math.floor(this.density * ((right - left) * (top - bottom) - Math.max(covered, worstCross)));
  }
}
