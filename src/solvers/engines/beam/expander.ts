import { NO_PICK, type Candidates } from "./candidates.ts";
import { advanced, END, ENTRY_BITS, ENTRY_MASK } from "./chains.ts";
import { Fitting } from "./fitting.ts";
import * as F from "./front.ts";
import type { Guide } from "./guide.ts";
import type { Layer } from "./layer.ts";
import type { BeamProblem, Frame } from "./problem.ts";
import { positivePart } from "./waste-estimate.ts";

const MOST_PARTNERS = 12;
const NO_CELL = -1;

/** Scores every next cell of a node as if its sheet had no defects. The few that score well are then placed properly. */
export class Expander {
  /** How far down a rack a new sheet may lie. */
  sheetsAhead = 1;
  /** How many cells a node looks at, at most. */
  mostCells = Infinity;
  private readonly fitting: Fitting;
  private readonly problem: BeamProblem;
  private readonly guide: Guide;
  private readonly candidates: Candidates;
  /** By the first cut's axis and then by pick: a number that picks of one width share. Empty if cells hold one part. */
  private readonly widthClasses: readonly Int32Array[];
  /** The same way: 1 if the next copy in its chain may be as wide. */
  private readonly mayPairWithNext: readonly Uint8Array[];
  /** By class, the last single cell of that width; and by cell, the one before it. */
  private readonly lastOfClass: Int32Array;
  private readonly earlierOfClass: Int32Array;
  /** The cells that have passed a first test. */
  private readonly hopefuls: Int32Array;
  /** The cells that the node in hand could place. */
  private count = 0;
  /** Those of one part come first. */
  private singles = 0;
  private readonly hasTies: boolean;
  private widths: Float64Array;
  private heights: Float64Array;
  /** What a cell earns beyond its area. */
  private gains: Float64Array;
  private twins: Int32Array;
  private picks: Int32Array;
  private upperPicks: Int32Array;
  private bestGain = 0;
  /** The chains that some node of the layer may not have used up. */
  private openChains = new Int32Array(0);

  constructor(problem: BeamProblem, guide: Guide, candidates: Candidates) {
    this.problem = problem;
    this.guide = guide;
    this.fitting = new Fitting(problem);
    this.candidates = candidates;
    this.hasTies = problem.siblings.some((chains) => chains !== null);
    const { limits, widths, heights } = problem;
    this.widthClasses = [widths, heights].map((sizes) => classesOf(limits.cell === "two-parts" ? sizes : []));
    const { copies, next } = problem.partChains;
    this.mayPairWithNext = this.widthClasses.map((classes) =>
      Uint8Array.from(classes, (own, pick) => {
        const upright = 2 * next[pick >> 1];
        return Number(copies[pick >> 1] > 1 || classes[upright] === own || classes[upright + 1] === own);
      }),
    );
    const room = 2 * problem.partChains.starts.length * (2 + MOST_PARTNERS);
    this.lastOfClass = new Int32Array(widths.length);
    [this.earlierOfClass, this.hopefuls] = [new Int32Array(room), new Int32Array(room)];
    [this.widths, this.heights, this.gains] = [new Float64Array(room), new Float64Array(room), new Float64Array(room)];
    [this.twins, this.picks, this.upperPicks] = [new Int32Array(room), new Int32Array(room), new Int32Array(room)];
  }

  reopenChains(): void {
    if (this.openChains.length < this.problem.siblings.length)
      this.openChains = Int32Array.from(this.problem.siblings.keys());
  }

  /** What every node has used up stays so, and need not be looked at again in this pass. */
  dropSpentChains({ cursors, chains, count }: Layer): void {
    const { openChains } = this;
    let kept = 0;
    for (let k = 0; k < openChains.length; k++) {
      let node = 0;
      while (node < count && cursors[node * chains + openChains[k]] === END) node++;
      if (node < count) openChains[kept++] = openChains[k];
    }
    this.openChains = openChains.subarray(0, kept);
  }

  /** Returns the number of cells that it looked at. */
  expand(layer: Layer, node: number): number {
    const { fronts } = layer;
    const { model, frames, racks, partChains } = this.problem;
    const { estimate } = this.guide;
    const at = node * F.FIELDS;
    const frame = fronts[at + F.FRAME] < 0 ? null : frames[fronts[at + F.FRAME]];
    let looked = 0;
    let closing = 0;
    if (frame) {
      this.listCells(layer, node, frame.axis);
      this.scoreInSheet(fronts, node, frame);
      looked = this.count;
      closing = frame.width * frame.height - estimate.defectCost * frame.countedDefects;
    }
    let listedAxis = frame ? frame.axis : -1;
    for (let rack = 0; rack < racks.starts.length; rack++) {
      let entry = layer.cursors[node * layer.chains + partChains.starts.length + rack] & ENTRY_MASK;
      // A sheet is passed over only if some part does not fit on it.
      for (let passed = 0, tried = 0; entry !== END && tried < this.sheetsAhead; entry = racks.next[entry], tried++) {
        if (
          frame &&
          fronts[at + F.BASE] + closing + passed + this.guide.leastPremium + estimate.least - this.bestGain >=
            this.candidates.cutoff
        )
          break;
        for (let index = 2 * entry; index <= 2 * entry + 1; index++) {
          const next = frames[index];
          if (!next) continue;
          if (listedAxis !== next.axis) this.listCells(layer, node, (listedAxis = next.axis));
          this.scoreNewStrip(fronts, node, F.NEW_SHEET + index, next, closing + passed);
          looked += this.count;
        }
        if (this.fitting.takesAll(entry)) break;
        const skipped = frames[2 * entry] ?? frames[2 * entry + 1];
        if (skipped && model.isInOrder) passed += skipped.width * skipped.height;
      }
    }
    return looked;
  }

  private listCells({ cursors, chains }: Layer, node: number, axis: number): void {
    const { problem, guide, widths, heights, gains, twins, picks, openChains, mostCells } = this;
    const { partChains, runs } = problem;
    const { left } = partChains;
    const { credits, balance, areas } = guide;
    const across = axis === 0 ? problem.widths : problem.heights;
    const up = axis === 0 ? problem.heights : problem.widths;
    const first = node * chains;
    let count = 0;
    let bestGain = -Infinity;
    for (let open = 0; open < openChains.length && count < mostCells; open++) {
      const chain = openChains[open];
      const cursor = cursors[first + chain];
      if (cursor === END || (this.hasTies && this.mustWait(cursors, first, chain, cursor))) continue;
      const entry = cursor & ENTRY_MASK;
      const gain = credits[entry] - areas[entry] + balance[left[entry] - (cursor >> ENTRY_BITS)];
      const twin = +(runs[entry] - (cursor >> ENTRY_BITS) > 1);
      if (gain > bestGain) bestGain = gain;
      widths[count] = heights[count + 1] = across[2 * entry];
      heights[count] = widths[count + 1] = up[2 * entry];
      gains[count] = gains[count + 1] = gain;
      twins[count] = twins[count + 1] = twin;
      picks[count] = 2 * entry;
      picks[count + 1] = 2 * entry + 1;
      count += 1 + +(across[2 * entry + 1] > 0);
    }
    this.count = this.singles = count;
    this.bestGain = bestGain;
    if (problem.limits.cell === "two-parts") this.listPairs(cursors, first, axis);
  }

  /** Two parts of one width can share a cell: two in a row from one chain, or the heads of two, the earlier below. */
  private listPairs(cursors: Int32Array, first: number, axis: number): void {
    const { problem, picks, hopefuls, lastOfClass, earlierOfClass, count } = this;
    const { partChains } = problem;
    const classes = this.widthClasses[axis];
    const mayPairWithNext = this.mayPairWithNext[axis];
    const up = axis === 0 ? problem.heights : problem.widths;
    let hopes = 0;
    for (let cell = 0; cell < count; cell++) {
      const own = classes[picks[cell]];
      // It may be left over from another node.
      const last = lastOfClass[own];
      const isCurrent = +(last < cell) & +(classes[picks[last]] === own);
      earlierOfClass[cell] = (last + 1) * isCurrent - 1;
      lastOfClass[own] = cell;
      hopefuls[hopes] = cell;
      hopes += isCurrent | mayPairWithNext[picks[cell]];
    }
    for (let hope = 0; hope < hopes; hope++) {
      const cell = hopefuls[hope];
      const pick = picks[cell];
      let lower = earlierOfClass[cell];
      for (let partners = 0; lower !== NO_CELL && partners < MOST_PARTNERS; partners++) {
        this.addPair(lower, pick, up);
        lower = earlierOfClass[lower];
      }
      if (mayPairWithNext[pick] === 0) continue;
      const chain = partChains.chainOf[pick >> 1];
      const head = advanced(partChains, cursors[first + chain]);
      if (head === END || (this.hasTies && this.mustWait(cursors, first, chain, head))) continue;
      const upright = 2 * (head & ENTRY_MASK);
      const upper = classes[upright] === classes[pick] ? upright : upright + 1;
      if (classes[upper] === classes[pick]) this.addPair(cell, upper, up);
    }
  }

  private addPair(lower: number, upperPick: number, up: Float64Array): void {
    const cell = this.count++;
    this.widths[cell] = this.widths[lower];
    this.heights[cell] = this.heights[lower] + up[upperPick];
    this.gains[cell] = this.gains[lower];
    this.twins[cell] = 0;
    this.picks[cell] = this.picks[lower];
    this.upperPicks[cell] = upperPick;
  }

  private mustWait(cursors: Int32Array, first: number, chain: number, cursor: number): boolean {
    const { sequences, siblings } = this.problem;
    const sequence = sequences[cursor & ENTRY_MASK];
    for (const other of siblings[chain] ?? []) {
      if (other !== chain && sequences[cursors[first + other] & ENTRY_MASK] < sequence) return true;
    }
    return false;
  }

  private scoreInSheet(fronts: Float64Array, node: number, frame: Frame): void {
    const { limits } = this.problem;
    const at = node * F.FIELDS;
    if (limits.row === "any" || limits.row === "two-parts") this.scoreInStrip(fronts, node, F.SAME_ROW, frame);
    const hasRoomForRow = limits.strip === "any" || (limits.strip === "two-parts" && fronts[at + F.ROW_BOTTOM] === 0);
    if (hasRoomForRow) this.scoreInStrip(fronts, node, F.NEW_ROW, frame);
    this.scoreNewStrip(fronts, node, F.NEW_STRIP, frame, 0);
  }

  private scoreInStrip(
    fronts: Float64Array,
    node: number,
    move: number,
    { width: sheetWidth, height: sheetHeight }: Frame,
  ): void {
    const { widths, heights, gains, twins, hopefuls, candidates, count } = this;
    const { estimate } = this.guide;
    const { limits } = this.problem;
    const at = node * F.FIELDS;
    const isSameRow = move === F.SAME_ROW;
    const stripLeft = fronts[at + F.STRIP_LEFT];
    const stripRight = fronts[at + F.STRIP_RIGHT];
    const rowTop = fronts[at + F.ROW_TOP];
    const left = isSameRow ? fronts[at + F.ROW_END] : stripLeft;
    const bottom = isSameRow ? fronts[at + F.ROW_BOTTOM] : rowTop;
    const widest = fronts[at + F.RIGHT_LIMIT] - left;
    const tallest = (isSameRow ? fronts[at + F.TOP_LIMIT] : sheetHeight) - bottom;
    const rowHeight = rowTop - bottom;
    const rowLength = left - stripLeft;
    const gap = stripRight - left;
    const isExact = limits.cell === "nothing";
    const band = estimate.bandOf(bottom);
    const base =
      fronts[at + F.BASE] +
      fronts[at + F.FOR_DEFECTS] +
      stripLeft * sheetHeight +
      (stripRight - stripLeft) * bottom +
      rowLength * rowHeight;
    const slack = candidates.cutoff - estimate.least - base;
    if (slack + this.bestGain <= 0) return;
    // Most cells fail on the waste that they make at once. This loop finds the rest without a branch.
    let hopes = 0;
    for (let k = 0; k < count; k++) {
      const width = widths[k];
      const height = heights[k];
      const rise = positivePart(height - rowHeight);
      const waste = positivePart(width - gap) * bottom + rise * rowLength + (rowHeight + rise - height) * width;
      hopefuls[hopes] = k;
      hopes += +(waste - gains[k] < slack) & +(width <= widest) & +(height <= tallest);
    }
    for (let hope = 0; hope < hopes; hope++) {
      const k = hopefuls[hope];
      const width = widths[k];
      const height = heights[k];
      if ((isExact || k >= this.singles) && height < rowHeight) continue;
      const rise = positivePart(height - rowHeight);
      const widening = positivePart(width - gap);
      const right = stripRight + widening;
      const above = sheetHeight - rowTop - rise;
      const score =
        base +
        (widening * bottom + rise * rowLength + (rowHeight + rise - height) * width - gains[k]) +
        estimate.ofRow(gap + widening - width, rowHeight + rise, band, twins[k]) +
        estimate.ofStrip(above, right - stripLeft, twins[k]) +
        estimate.ofSheet(sheetWidth - right, sheetHeight, above);
      if (score >= candidates.cutoff) continue;
      candidates.scores[candidates.count] = score;
      candidates.add(node, move, this.picks[k], k < this.singles ? NO_PICK : this.upperPicks[k]);
    }
  }

  /** `closedArea` is that of the sheets that a new sheet leaves behind. */
  private scoreNewStrip(fronts: Float64Array, node: number, move: number, frame: Frame, closedArea: number): void {
    const { widths, heights, gains, twins, candidates, count } = this;
    const { estimate, premiums } = this.guide;
    const at = node * F.FIELDS;
    const sheetHeight = frame.height;
    const left = move === F.NEW_STRIP ? fronts[at + F.STRIP_RIGHT] : 0;
    const room = frame.width - left;
    const { maxStrip, maxCut } = this.problem.limits;
    const widest = Math.min(room, maxStrip);
    const opening = move === F.NEW_STRIP ? fronts[at + F.FOR_DEFECTS] : premiums[move - F.NEW_SHEET] + closedArea;
    const base = fronts[at + F.BASE] + left * sheetHeight + opening;
    if (base + estimate.least - this.bestGain >= candidates.cutoff) return;
    for (let k = 0; k < count; k++) {
      const width = widths[k];
      const height = heights[k];
      if (width > widest || height > sheetHeight || (width > maxCut && height < sheetHeight)) continue;
      const above = sheetHeight - height;
      const score =
        base -
        gains[k] +
        estimate.ofRow(0, height, 0, twins[k]) +
        estimate.ofStrip(above, width, twins[k]) +
        estimate.ofSheet(room - width, sheetHeight, above);
      if (score >= candidates.cutoff) continue;
      candidates.scores[candidates.count] = score;
      candidates.add(node, move, this.picks[k], k < this.singles ? NO_PICK : this.upperPicks[k]);
    }
  }
}

/** Numbers the different sizes from 0. */
function classesOf(sizes: Iterable<number>): Int32Array {
  const classes = new Map<number, number>();
  return Int32Array.from(sizes, (size) => classes.get(size) ?? classes.set(size, classes.size).size - 1);
}
