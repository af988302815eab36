import { NO_PICK, type Candidates } from "./candidates.ts";
import { advanced, END, ENTRY_BITS, ENTRY_MASK } from "./chains.ts";
import { Fitting } from "./fitting.ts";
import * as F from "./front.ts";
import type { Guide } from "./guide.ts";
import type { Layer } from "./layer.ts";
import type { BeamProblem, Frame } from "./problem.ts";

const MOST_PARTNERS = 12;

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
  /** By the first cut's axis and then by pick: the chains that have a part as wide. */
  private readonly partners: readonly (readonly number[])[][];
  /** The cells that the node in hand could place. */
  private count = 0;
  private widths: Float64Array;
  private heights: Float64Array;
  /** What a cell earns beyond its area. */
  private gains: Float64Array;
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
    const { limits, widths, heights } = problem;
    this.partners = [widths, heights].map((sizes) => (limits.cell === "two-parts" ? partnersOf(problem, sizes) : []));
    const room = 2 * problem.partChains.starts.length * (1 + 2 * (MOST_PARTNERS + 1));
    [this.widths, this.heights, this.gains] = [new Float64Array(room), new Float64Array(room), new Float64Array(room)];
    [this.picks, this.upperPicks] = [new Int32Array(room), new Int32Array(room)];
  }

  startPass(): void {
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
    let closed = fronts[at + F.BASE];
    if (frame) {
      this.listCells(layer, node, frame.axis);
      this.scoreInSheet(fronts, node, frame);
      looked = this.count;
      closed += frame.width * frame.height;
    }
    let listedAxis = frame ? frame.axis : -1;
    for (let rack = 0; rack < racks.starts.length; rack++) {
      let entry = layer.cursors[node * layer.chains + partChains.starts.length + rack] & ENTRY_MASK;
      // A sheet is passed over only if some part does not fit on it.
      for (let passed = 0, tried = 0; entry !== END && tried < this.sheetsAhead; entry = racks.next[entry], tried++) {
        if (
          frame &&
          closed + passed + this.guide.leastPremium + estimate.least - this.bestGain >= this.candidates.cutoff
        )
          break;
        for (let index = 2 * entry; index <= 2 * entry + 1; index++) {
          const next = frames[index];
          if (!next) continue;
          if (listedAxis !== next.axis) this.listCells(layer, node, (listedAxis = next.axis));
          this.scoreNewStrip(
            fronts,
            node,
            F.NEW_SHEET + index,
            next,
            (frame ? frame.width * frame.height : 0) + passed,
          );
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
    const { problem, guide, widths, heights, gains, picks, upperPicks, openChains } = this;
    const { partChains, siblings } = problem;
    const { credits, balance } = guide;
    const across = axis === 0 ? problem.widths : problem.heights;
    const up = axis === 0 ? problem.heights : problem.widths;
    const partners = this.partners[axis];
    const first = node * chains;
    let count = 0;
    let bestGain = -Infinity;
    for (let open = 0; open < openChains.length && count < this.mostCells; open++) {
      const chain = openChains[open];
      const cursor = cursors[first + chain];
      if (cursor === END || (siblings[chain] !== null && this.mustWait(cursors, first, chain, cursor))) continue;
      const entry = cursor & ENTRY_MASK;
      const gain = credits[entry] - guide.areas[entry] + balance[partChains.left[entry] - (cursor >> ENTRY_BITS)];
      if (gain > bestGain) bestGain = gain;
      for (let pick = 2 * entry; pick <= 2 * entry + 1 && across[pick] > 0; pick++) {
        const width = across[pick];
        widths[count] = width;
        heights[count] = up[pick];
        gains[count] = gain;
        picks[count] = pick;
        upperPicks[count++] = NO_PICK;
        if (partners.length === 0) continue;
        const others = partners[pick];
        for (let k = 0; k < others.length; k++) {
          const other = others[k];
          const head = other === chain ? advanced(partChains, cursor) : cursors[first + other];
          if (head === END) continue;
          const upright = 2 * (head & ENTRY_MASK);
          const upper = across[upright] === width ? upright : upright + 1;
          if (across[upper] !== width || (siblings[other] !== null && this.mustWait(cursors, first, other, head)))
            continue;
          widths[count] = width;
          heights[count] = up[pick] + up[upper];
          gains[count] = gain;
          picks[count] = pick;
          upperPicks[count++] = upper;
        }
      }
    }
    this.count = count;
    this.bestGain = bestGain;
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
    const { widths, heights, gains, candidates, count } = this;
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
    const mustFill = isSameRow ? rowTop - bottom : 0;
    const isExact = limits.cell === "nothing";
    const base = fronts[at + F.BASE] + stripLeft * sheetHeight;
    const least = estimate.least;
    for (let k = 0; k < count; k++) {
      const width = widths[k];
      const height = heights[k];
      if (width > widest || height > tallest) continue;
      const end = left + width;
      const right = end > stripRight ? end : stripRight;
      const top = bottom + height > rowTop ? bottom + height : rowTop;
      let score = base + (right - stripLeft) * bottom + (end - stripLeft) * (top - bottom) - width * height - gains[k];
      if (score + least >= candidates.cutoff || (height < mustFill && (isExact || this.upperPicks[k] !== NO_PICK)))
        continue;
      score +=
        estimate.ofRow(right - end, top - bottom, bottom === 0) +
        estimate.ofStrip(sheetHeight - top, right - stripLeft) +
        estimate.ofSheet(sheetWidth - right, sheetHeight, sheetHeight - top);
      if (score >= candidates.cutoff) continue;
      candidates.scores[candidates.count] = score;
      candidates.add(node, move, this.picks[k], this.upperPicks[k]);
    }
  }

  /** `closedArea` is that of the sheets that a new sheet leaves behind. */
  private scoreNewStrip(fronts: Float64Array, node: number, move: number, frame: Frame, closedArea: number): void {
    const { widths, heights, gains, candidates, count } = this;
    const { estimate, premiums } = this.guide;
    const at = node * F.FIELDS;
    const sheetHeight = frame.height;
    const left = move === F.NEW_STRIP ? fronts[at + F.STRIP_RIGHT] : 0;
    const room = frame.width - left;
    const { maxStrip, maxCut } = this.problem.limits;
    const widest = Math.min(room, maxStrip);
    const opening = move === F.NEW_STRIP ? 0 : premiums[move - F.NEW_SHEET] + closedArea;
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
        estimate.ofRow(0, height, true) +
        estimate.ofStrip(above, width) +
        estimate.ofSheet(room - width, sheetHeight, above);
      if (score >= candidates.cutoff) continue;
      candidates.scores[candidates.count] = score;
      candidates.add(node, move, this.picks[k], this.upperPicks[k]);
    }
  }
}

/** Two parts of one width can share a cell. Of two chains, only the earlier is tried below. */
function partnersOf({ partChains }: BeamProblem, widths: Float64Array): number[][] {
  const { chainOf, copies, next } = partChains;
  const chainsByWidth = new Map<number, Set<number>>();
  widths.forEach((width, pick) =>
    chainsByWidth.set(width, (chainsByWidth.get(width) ?? new Set()).add(chainOf[pick >> 1])),
  );
  return Array.from(widths, (width, pick) => {
    const entry = pick >> 1;
    const follows = copies[entry] > 1 || widths[2 * next[entry]] === width || widths[2 * next[entry] + 1] === width;
    const partners = follows ? [chainOf[entry]] : [];
    for (const chain of (width > 0 && chainsByWidth.get(width)) || []) {
      if (chain > chainOf[entry] && partners.push(chain) > MOST_PARTNERS) break;
    }
    return partners;
  });
}
