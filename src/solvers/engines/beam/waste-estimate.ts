import * as F from "./front.ts";
import { DEFECT_FIELDS, type BeamProblem, type Frame } from "./problem.ts";
import * as tuning from "./tuning.ts";

const GAPS = 64;
const SIZES = 8;
const TABLE = (GAPS + 1) * (SIZES + 1);
/** A row has a table for each band of heights that it can start in, as widening the strip wastes more higher up. */
const BANDS = 4;
/** Where each table starts. Those of rows and strips come twice: for a last part with a twin to follow, and without. */
const STRIP = BANDS * TABLE;
const WITH_TWIN = STRIP + TABLE;
const SHEET = 2 * WITH_TWIN;
const DEFECT_IN_ROW = SHEET + TABLE;
const DEFECT_IN_STRIP = DEFECT_IN_ROW + TABLE;
const DEFECT_AHEAD = DEFECT_IN_STRIP + TABLE;
const CELLS = DEFECT_AHEAD + TABLE;

/**
 * The waste that a front has still to pay for its shape: the gap after its row, the gap above its strip, the gap
 * after its strip, and the nearest defect in each. A gap that no part fits is all waste. The rest is learned.
 */
export class WasteEstimate {
  readonly learned = new Float64Array(CELLS);
  /** The most that an open gap is taken to cost before any learning. */
  private gapCost = 0;
  /** Where every plan has the same defects to pass, one that has passed one more is this far ahead. */
  defectCost = 0;
  /** Hardly any front's estimate is lower, so the search need not work it out for one that is hopeless anyway. */
  least = 0;
  private leastTallied = Infinity;
  private readonly leastSide: number;
  private readonly perGap: number;
  private readonly perSize: number;
  private readonly perLongGap: number;
  private readonly perBand: number;
  private readonly hasChoiceOfSheets: boolean;
  /** The cells that the last front's defects read. */
  private readonly defectCells = new Int32Array(3);
  private defectCellCount = 0;

  constructor({ frames, widths, heights, racks }: BeamProblem) {
    const sides = [...widths, ...heights].filter((side) => side > 0);
    const longestOf = (size: "width" | "height"): number => Math.max(1, ...frames.map((frame) => frame?.[size] ?? 0));
    const reach = 2 * Math.max(1, ...sides);
    this.leastSide = Math.min(...sides);
    this.perGap = GAPS / Math.min(longestOf("height"), reach);
    this.perSize = SIZES / Math.min(longestOf("height"), reach);
    this.perLongGap = GAPS / Math.min(longestOf("width"), reach);
    this.perBand = (BANDS - 1) / longestOf("height");
    this.hasChoiceOfSheets = racks.starts.length > 1;
  }

  scaleTo(spread: number): void {
    this.gapCost = tuning.GAP_COST * spread;
    this.defectCost = this.hasChoiceOfSheets ? 0 : tuning.DEFECT_COST * spread;
  }

  renewLeast(margin: number): void {
    if (this.leastTallied < Infinity) this.least = this.leastTallied - margin;
    this.leastTallied = Infinity;
  }

  /** Which tables a row reads that starts at this height. */
  bandOf(bottom: number): number {
    return Math.min(BANDS - 1, Math.ceil(bottom * this.perBand));
  }

  /** `twin` is 1 if the last part's chain has another of its size to follow, and else 0. */
  ofRow(gap: number, height: number, band: number, twin: number): number {
    return this.ofGap(gap, height) + this.learned[this.rowCell(gap, height, band, twin)];
  }

  ofStrip(gap: number, width: number, twin: number): number {
    return this.ofGap(gap, width) + this.learned[this.stripCell(gap, width, twin)];
  }

  ofSheet(gap: number, height: number, gapAbove: number): number {
    return this.ofGap(gap, height) + this.learned[this.sheetCell(gap, gapAbove)];
  }

  ofGaps(fronts: Float64Array, at: number, { width, height }: Frame): number {
    const right = fronts[at + F.STRIP_RIGHT];
    const bottom = fronts[at + F.ROW_BOTTOM];
    const top = fronts[at + F.ROW_TOP];
    const twin = fronts[at + F.HAS_TWIN] | 0;
    return (
      this.ofRow(right - fronts[at + F.ROW_END], top - bottom, this.bandOf(bottom), twin) +
      this.ofStrip(height - top, right - fronts[at + F.STRIP_LEFT], twin) +
      this.ofSheet(width - right, height, height - top)
    );
  }

  ofDefects(fronts: Float64Array, at: number, frame: Frame): number {
    if (frame.defects.length === 0) return 0;
    const passedShare = (this.findDefects(fronts, at, frame) * DEFECT_FIELDS) / frame.defects.length;
    let waste = -this.defectCost * frame.countedDefects * passedShare;
    for (let k = 0; k < this.defectCellCount; k++) waste += this.learned[this.defectCells[k]];
    return waste;
  }

  /** Adds a front's weights to each cell that its estimate reads. */
  tally(sums: Float64Array, due: number, passedOn: number, fronts: Float64Array, at: number, frame: Frame): void {
    const right = fronts[at + F.STRIP_RIGHT];
    const bottom = fronts[at + F.ROW_BOTTOM];
    const top = fronts[at + F.ROW_TOP];
    const twin = fronts[at + F.HAS_TWIN] | 0;
    const add = (cell: number): void => {
      sums[2 * cell] += due;
      sums[2 * cell + 1] += passedOn;
    };
    add(this.rowCell(right - fronts[at + F.ROW_END], top - bottom, this.bandOf(bottom), twin));
    add(this.stripCell(frame.height - top, right - fronts[at + F.STRIP_LEFT], twin));
    add(this.sheetCell(frame.width - right, frame.height - top));
    this.leastTallied = Math.min(this.leastTallied, this.ofGaps(fronts, at, frame));
    this.findDefects(fronts, at, frame);
    for (let k = 0; k < this.defectCellCount; k++) add(this.defectCells[k]);
  }

  /** Notes the cells of the nearest defects, and returns how many lie behind the front. */
  private findDefects(fronts: Float64Array, at: number, { defects, height }: Frame): number {
    const { defectCells, perGap, perSize } = this;
    const left = fronts[at + F.STRIP_LEFT];
    const right = fronts[at + F.STRIP_RIGHT];
    const top = fronts[at + F.ROW_TOP];
    const end = fronts[at + F.ROW_END];
    let passed = 0;
    let cells = 0;
    let lowest = -1;
    let d = 0;
    for (; d < defects.length && defects[d] < right; d += DEFECT_FIELDS) {
      const x = defects[d];
      const y = defects[d + 1];
      if (x < left || y < fronts[at + F.ROW_BOTTOM] || (y < top && x < end)) passed++;
      else if (y >= top) lowest = lowest < 0 || y < defects[lowest + 1] ? d : lowest;
      else if (cells === 0) defectCells[cells++] = DEFECT_IN_ROW + cellOf((x - end) * perGap, 4 * (top - y) * perSize);
    }
    if (lowest >= 0) {
      const inset = Math.min(defects[lowest] - left, right - defects[lowest]);
      defectCells[cells++] = DEFECT_IN_STRIP + cellOf(0.5 * (defects[lowest + 1] - top) * perGap, 4 * inset * perSize);
    }
    if (d < defects.length)
      defectCells[cells++] = DEFECT_AHEAD + cellOf(0.5 * (defects[d] - right) * perGap, 0.5 * (height - top) * perSize);
    this.defectCellCount = cells;
    return passed;
  }

  private ofGap(gap: number, span: number): number {
    const area = gap * span;
    return area - +(gap >= this.leastSide) * positivePart(area - this.gapCost);
  }

  private rowCell(gap: number, height: number, band: number, twin: number): number {
    return twin * WITH_TWIN + band * TABLE + cellOf(gap * this.perGap, height * this.perSize);
  }

  private stripCell(gap: number, width: number, twin: number): number {
    return twin * WITH_TWIN + STRIP + cellOf(gap * this.perGap, width * this.perSize);
  }

  private sheetCell(gap: number, gapAbove: number): number {
    return SHEET + cellOf(gap * this.perLongGap, gapAbove * this.perSize);
  }
}

function cellOf(gap: number, size: number): number {
  return atMost(size | 0, SIZES) * (GAPS + 1) + atMost(gap | 0, GAPS);
}

function atMost(whole: number, most: number): number {
  const excess = whole - most;
  return most + (excess & (excess >> 31));
}

/** `Math.max(0, amount)` with no branch, which in the hot loop would go either way by chance. */
export function positivePart(amount: number): number {
  return 0.5 * (amount + Math.abs(amount));
}
