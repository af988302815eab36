import type { Budget } from "../../runtime/budget.ts";
import type { Box } from "../../model/kerfless.ts";
import type { CleanTable, Lists } from "../../single-sheet/clean-table.ts";
import { BundleQueues } from "./bundle-queues.ts";
import { CutStack } from "./cut-stack.ts";
import { DefectStack } from "./defect-stack.ts";
import { finerPitch, Mesh, pitchWithin } from "./mesh.ts";
import { halves, joined, leafOf, type Partition } from "./partition.ts";
import { Piece } from "./piece.ts";
import { PieceMemo } from "./piece-memo.ts";
import { storeFindings, type Team } from "./team.ts";
import * as tuning from "./tuning.ts";

/** The answer when a search stops early. The memo keeps its work, so asking again carries on. */
export const PAUSED = -1;

/** The call stack holds this many bundles, one inside another. */
const MOST_NESTED = 1000;
/** Along the whole path, at 20 bytes each. */
const MOST_OPEN_CUTS = 1_000_000;
const STEPS_PER_PIECE = 40;
const STEPS_PER_LOOK = 16;
/** Finding the way back after a pause must not use up the next slice. */
const PIECES_BETWEEN_PAUSES = 8;

/**
 * Searches a defective piece only as far as needed to tell whether it is worth more than a threshold.
 *
 * Cuts between two lines of the mesh are tried as one _bundle_, with both sides rounded out to the mesh.
 * Few such pieces exist, and they close most bundles. The rest are split on a finer mesh, down to single cuts.
 *
 *   |<--------- near --------->|
 *   |                      ¦|||¦                      |
 *                          |<---------- far --------->|
 */
export class ThresholdSearch {
  /** The path has grown too long for the call stack or for memory. */
  hasGivenUp = false;
  private readonly table: CleanTable;
  private readonly budget: Budget;
  private readonly team: Team;
  private readonly memo: PieceMemo;
  private readonly mesh: Mesh;
  private readonly defects: DefectStack;
  private readonly stack: CutStack;
  private readonly bundles = new BundleQueues();
  /** The sheet, the piece that was asked about, and so on down. */
  private readonly path = [new Piece(), new Piece()];
  /** The most area that rounding may add to a piece. */
  private mostGrowth = 0;
  private nesting = 0;
  private finished = 0;

  constructor(table: CleanTable, primes: readonly [Lists, Lists], budget: Budget, team: Team) {
    this.table = table;
    this.budget = budget;
    this.team = team;
    this.memo = new PieceMemo(team.memoSlots);
    this.mesh = new Mesh(table.problem);
    this.defects = new DefectStack(table);
    this.stack = new CutStack(table, this.defects, primes);
    this.path[0].to = table.problem.blockers.length;
  }

  /** Rounding closes a bundle only if it adds less than a defect costs, and the sheet's best value tells that cost. */
  fitMeshTo(sheetValue: number): void {
    const { size, blockers, density } = this.table.problem;
    const lossPerDefect = (this.table.valueOf(...size) - sheetValue) / blockers.length;
    this.mostGrowth = (tuning.GROWTH_PER_LOSS * lossPerDefect) / density;
  }

  /** The piece's optimum if that is above `threshold`. Otherwise a ceiling that is not, or `PAUSED`. */
  beat(box: Box, threshold: number): number {
    this.finished = 0;
    const piece = this.lookAt(box);
    return this.search(1, threshold) ? piece.ceiling : PAUSED;
  }

  ceilingOf(box: Box): number {
    return this.lookAt(box).ceiling;
  }

  /** The best that the search has reached in this piece, if that is above `value` and it got there without a pause. */
  partitionAbove(box: Box, value: number): Partition | null {
    this.finished = 0;
    return this.lookAt(box).reached > value ? this.partitionOf(box, box) : null;
  }

  hear(findings: Float64Array): void {
    this.budget.spend(STEPS_PER_LOOK * storeFindings(findings, this.memo));
  }

  /** The memo knows the piece `inner`, whose cuts are drawn across `outer`, a piece with the same defects. */
  private partitionOf(inner: Box, outer: Box): Partition | null {
    const piece = this.lookAt(inner);
    if (piece.from === piece.to || piece.ceiling === 0) return leafOf(this.table, outer);
    // The cut is missing if the piece was too plain to store, was forgotten, or was another lane's.
    if (piece.cut === 0) {
      piece.reached = 0;
      if (!this.search(1, 0)) return null;
      if (piece.reached === 0) return leafOf(this.table, outer);
    }
    const [axis, at] = [piece.cut & 1 ? 1 : 0, piece.cut >> 1] as const;
    const inners = halves({ low: [piece.left, piece.bottom], high: [piece.right, piece.top] }, axis, at);
    const outers = halves(outer, axis, at);
    const sideAt = (side: number): Partition | null => {
      this.lookAt(inners[side]);
      return this.search(1, 0) ? this.partitionOf(inners[side], outers[side]) : null;
    };
    const first = sideAt(0);
    const second = first && sideAt(1);
    return first && second && joined(axis, first, second);
  }

  private lookAt({ low, high }: Box): Piece {
    const [sheet, piece] = this.path;
    piece.place(low[0], low[1], high[0], high[1]);
    this.look(sheet, piece, 0);
    return piece;
  }

  /** Shrinks a piece that is newly placed, and bounds it without a search. It stops once `threshold` is met. */
  private look(parent: Piece, piece: Piece, threshold: number): void {
    const { defects, table } = this;
    defects.handDown(parent, piece);
    piece.reached = piece.cut = 0;
    if (piece.from === piece.to || !defects.shrink(piece)) {
      piece.reached = piece.ceiling = table.valueOf(piece.right - piece.left, piece.top - piece.bottom);
      return;
    }
    const hasOneDefect = piece.to - piece.from === 1;
    if (hasOneDefect) {
      defects.boundByMargins(piece);
      if (piece.ceiling <= threshold || piece.ceiling === piece.reached) return;
    }
    if (this.memo.recall(piece)) return;
    const clean = table.valueOf(piece.right - piece.left, piece.top - piece.bottom);
    piece.ceiling = Math.min(clean, defects.areaCeiling(piece), hasOneDefect ? piece.ceiling : clean);
  }

  /** Lowers the ceiling of the piece at this depth to `threshold`, or else to its optimum. False on a pause. */
  private search(depth: number, threshold: number): boolean {
    const { budget, path } = this;
    const piece = path[depth];
    piece.need = Math.max(piece.reached, threshold);
    if (piece.ceiling <= piece.need) return true;
    const stepsBefore = budget.steps;
    if (this.nesting > MOST_NESTED || path[depth - 1].lastCut > MOST_OPEN_CUTS) this.hasGivenUp = true;
    if (this.mustPause(STEPS_PER_PIECE) || this.hasGivenUp) return false;
    if (path.length === depth + 1) path.push(new Piece());

    budget.spend(this.stack.open(path[depth - 1], piece));
    const pitch = pitchWithin((2 * this.mostGrowth) / piece.halfPerimeter);
    const isDone = this.closeCuts(depth, piece.firstCut, piece.lastCut, pitch);
    if (isDone) {
      piece.ceiling = Math.min(piece.ceiling, Math.max(piece.reached, piece.closedCeiling));
      this.finished++;
      if (budget.steps - stepsBefore > this.team.stepsWorthTelling) this.team.note(piece);
    }
    this.memo.store(piece);
    return isDone;
  }

  private mustPause(steps: number): boolean {
    return this.budget.spend(steps) && this.finished >= PIECES_BETWEEN_PAUSES;
  }

  /** Bundles a run of cuts at this pitch, and closes the most promising first. */
  private closeCuts(depth: number, first: number, last: number, pitch: number): boolean {
    this.nesting++;
    const isDone =
      last - first === 1 ? this.closeBundle(depth, first, last, pitch) : this.closeBundles(depth, first, last, pitch);
    this.nesting--;
    return isDone;
  }

  private closeBundles(depth: number, first: number, last: number, pitch: number): boolean {
    const { bundles, team } = this;
    const { cuts, near, far } = this.stack;
    const piece = this.path[depth];
    const isShared = team.lanes > 1 && depth <= tuning.SHARED_DEPTH;
    const base = bundles.length;
    for (let start = first, k = first; k < last; start = k) {
      let promise = 0;
      for (const end = this.bundleEnd(start, last, pitch); k < end; k++) promise = Math.max(promise, near[k] + far[k]);
      bundles.push(base, start, isShared && !team.owns(piece, cuts[start]) ? team.rankOf(cuts[start]) : promise);
    }
    let isDone = true;
    while (isDone && bundles.length > base && piece.reached < piece.ceiling) {
      const start = bundles.pop(base);
      isDone = this.closeBundle(depth, start, this.bundleEnd(start, last, pitch), pitch);
    }
    bundles.length = base;
    return isDone;
  }

  private bundleEnd(start: number, last: number, pitch: number): number {
    const { cuts } = this.stack;
    const axis = cuts[start] & 1;
    const line = this.mesh.up(axis, cuts[start] >> 1, pitch);
    let end = start + 1;
    while (end < last && (cuts[end] & 1) === axis && cuts[end] >> 1 <= line) end++;
    return end;
  }

  private closeBundle(depth: number, first: number, last: number, pitch: number): boolean {
    const { stack } = this;
    const piece = this.path[depth];
    const axis = stack.cuts[first] & 1;
    // It looks at the larger side, and then searches the smaller, which is quicker and sets the larger's threshold.
    let isNear = stack.near[last - 1] > stack.far[first];
    for (let turn = 0; ; turn++, isNear = !isNear) {
      while (first < last && stack.closes(piece, first)) first++;
      if (first === last) return true;
      while (stack.closes(piece, last - 1)) last--;
      if (turn === 3) break;
      const isNearClean = stack.cuts[last - 1] >> 1 <= piece.cleanUpTo[axis];
      const isFarClean = stack.cuts[first] >> 1 >= piece.cleanFrom[axis];
      if (turn === 0 ? isNearClean || isFarClean : isNear ? isNearClean : isFarClean) continue;
      const side = this.sideOf(depth, stack.cuts[isNear ? last - 1 : first], isNear, pitch);
      if (pitch > 1 && (pitch * side.halfPerimeter > this.mostGrowth || side.area >= piece.area)) continue;

      const threshold = piece.need - (isNear ? stack.far[first] : stack.near[last - 1]);
      if (this.mustPause(STEPS_PER_LOOK)) return false;
      this.look(piece, side, threshold);
      if (turn > 0 && !this.search(depth + 1, threshold)) return false;
      if (isNear) stack.lowerNear(piece, last - 1, side.ceiling);
      else stack.lowerFar(piece, first, side.ceiling);
    }
    if (pitch > 1) return this.closeCuts(depth, first, last, finerPitch(pitch));
    // A single cut that is still open has both sides at their optimum.
    piece.need = piece.reached = stack.near[first] + stack.far[first];
    piece.cut = stack.cuts[first];
    return true;
  }

  /** Places one side of a cut on the path, rounded out. */
  private sideOf(depth: number, cut: number, isNear: boolean, pitch: number): Piece {
    const { mesh } = this;
    const { left, bottom, right, top } = this.path[depth];
    const side = this.path[depth + 1];
    const at = cut >> 1;
    const isVertical = (cut & 1) === 0;
    side.left = mesh.down(0, !isNear && isVertical ? at : left, pitch);
    side.bottom = mesh.down(1, !isNear && !isVertical ? at : bottom, pitch);
    side.right = mesh.up(0, isNear && isVertical ? at : right, pitch);
    side.top = mesh.up(1, isNear && !isVertical ? at : top, pitch);
    return side;
  }
}
