import { otherAxis, type Axis, type Blocker } from "../../model/kerfless.ts";
import { cutOfSpans, type Piece, type Span } from "../../model/pieces.ts";
import { ACROSS, KIND, LEVEL, NO_PART, NODE, USED, type Board } from "./board.ts";
import type { RuinProblem } from "./problem.ts";
import * as tuning from "./tuning.ts";

/**
 * Gives a board's pieces their positions. Each lies as near as it can: it grows until its cuts miss the defects
 * that must stay whole. If what it holds cannot miss the defects, it slips past one, or grows so that those can slip.
 *
 * A piece reaches `from` and `to` along its axis, and `near` and `far` across it.
 */
export class Settler {
  steps = 0;
  /** The first-level piece that was tried last. */
  strip = NODE;
  private readonly problem: RuinProblem;
  /** The defects of the sheet, and after them those of each piece on the path to the one in hand. */
  private readonly blockers: Blocker[] = [];
  /** By level: the farthest that what a piece holds has reached along it. */
  private readonly ends: number[] = [];
  private board!: Board;
  private effortLeft = 0;

  constructor(problem: RuinProblem) {
    this.problem = problem;
  }

  /** Where the last first-level piece ends. Infinite if some piece finds no place. */
  reachOf(board: Board, spans: Span[] | null = null): number {
    const { stock, axis, length } = board;
    const count = stock.blockers.length;
    this.board = board;
    this.effortLeft = tuning.MOST_EFFORT;
    for (let at = 0; at < count; at++) this.blockers[at] = stock.blockers[at];
    return this.layRow(0, 0, axis, 0, length, 0, stock.size[1 - axis], 0, count, spans);
  }

  pieceOf(board: Board): Piece {
    const spans: Span[] = [];
    this.reachOf(board, spans);
    return cutOfSpans(board.axis, 0, spans);
  }

  /** Lays a node's children, or the part that it is, among the blockers from `first` to `last`. Returns their end. */
  private layRow(
    node: number,
    level: number,
    axis: Axis,
    from: number,
    to: number,
    near: number,
    far: number,
    first: number,
    last: number,
    spans: Span[] | null,
  ): number {
    const { board } = this;
    const end = board.endOf(node);
    const widest = level === 0 ? this.problem.limits.maxCut : Infinity;
    let reached = from;
    for (let child = board.nodes[node + KIND] === NO_PART ? node + NODE : node; child < end;) {
      const size = this.sizeOf(child, axis);
      if (level === 0) this.strip = child;
      const across = otherAxis(axis);
      // Where the piece would end if it stayed in place, and what it holds slipped instead.
      let widened = board.nodes[child + KIND] === NO_PART ? NaN : Infinity;
      for (let start = reached; ;) {
        let low = Math.max(reached, this.clearCut(start, axis, first, last, false));
        let high = this.clearCut(start + size, axis, first, last, true);
        const isWidened = high > widened;
        if (isWidened) [low, high, widened] = [reached, widened, Infinity];
        if (high > to || (last > first && this.effortLeft < 0)) return Infinity;
        const top = this.gather(low, high, axis, first, last);
        const piece =
          high - low <= widest && this.fill(child, level + 1, across, near, far, low, high, last, top, spans !== null);
        if (piece !== false) {
          spans?.push([low, high, piece]);
          reached = high;
          break;
        }
        if (!isWidened) start = this.nextEdge(start, axis, last, top);
        if (!Number.isNaN(widened)) continue;
        const most = Math.min(to, reached + widest);
        const all = this.gather(reached, most, axis, first, last);
        this.noteEnd(level + 2, 0);
        this.ends[level + 2] = 0;
        const fits =
          all > last && this.fill(child, level + 1, across, near, far, reached, most, last, all, false) !== false;
        widened = fits ? this.clearCut(this.ends[level + 2], axis, first, last, true) : Infinity;
      }
      child = board.endOf(child);
    }
    return reached;
  }

  /** False if the piece cannot hold the node. Otherwise its cuts, or null unless they are wanted. */
  private fill(
    node: number,
    level: number,
    axis: Axis,
    from: number,
    to: number,
    near: number,
    far: number,
    first: number,
    last: number,
    wantsCuts: boolean,
  ): Piece | false {
    const { nodes } = this.board;
    const isSound = first === last;
    if (nodes[node + KIND] !== NO_PART) {
      const { stages, extraCut } = this.problem.limits;
      const size = this.sizeOf(node, axis);
      const isTight = far - near === this.sizeOf(node, otherAxis(axis));
      const fills = isTight && to - from === size;
      if (isSound || fills || level >= stages) {
        if (!isTight || (!fills && level >= stages && extraCut === "none")) return false;
        // One cut frees a part only at an end of its piece.
        const start = this.isClear(from, from + size, axis, first, last) ? from : to - size;
        if (!this.isClear(start, start + size, axis, first, last)) return false;
        this.noteEnd(level, start + size);
        if (!wantsCuts) return null;
        const { ways } = this.problem.kinds[nodes[node + KIND]];
        return cutOfSpans(axis, from, [[start, start + size, ways[ways[0].size[axis] === size ? 0 : 1]]]);
      }
      if (level > nodes[node + LEVEL] + tuning.MOST_LEVELS_ROUND_PART) return false;
    } else if (isSound && !wantsCuts) {
      this.noteEnd(level, from + nodes[node + USED]);
      return null;
    }
    const spans = wantsCuts ? [] : null;
    const end = this.layRow(node, level, axis, from, to, near, far, first, last, spans);
    if (end === Infinity) return false;
    this.noteEnd(level, end);
    return spans && cutOfSpans(axis, from, spans);
  }

  private noteEnd(level: number, end: number): void {
    while (this.ends.length <= level) this.ends.push(0);
    if (end > this.ends[level]) this.ends[level] = end;
  }

  /** Lists after `last` the blockers that lie between two cuts. Returns where that list ends. */
  private gather(low: number, high: number, axis: Axis, first: number, last: number): number {
    const { blockers } = this;
    let top = last;
    for (let at = first; at < last; at++) {
      if (low < blockers[at].high[axis] && blockers[at].low[axis] < high) blockers[top++] = blockers[at];
    }
    this.steps += 6 + 2 * (last - first);
    if (top > last) this.effortLeft -= 4 + last - first;
    return top;
  }

  /** The nearest far edge of a blocker. */
  private nextEdge(after: number, axis: Axis, first: number, last: number): number {
    let next = Infinity;
    for (let at = first; at < last; at++) {
      const edge = this.blockers[at].high[axis];
      if (edge > after && edge < next) next = edge;
    }
    return next;
  }

  private sizeOf(node: number, axis: Axis): number {
    const { nodes, axis: rootAxis } = this.board;
    return nodes[node + (((nodes[node + LEVEL] + rootAxis) & 1) === axis ? USED : ACROSS)];
  }

  /** The nearest position, ahead or behind, at which a cut splits no defect that must stay whole. */
  private clearCut(wanted: number, axis: Axis, first: number, last: number, isAhead: boolean): number {
    let position = wanted;
    for (let at = first; at < last; at++) {
      const { low, high, whole } = this.blockers[at];
      if (!whole || position <= low[axis] || high[axis] <= position) continue;
      position = isAhead ? high[axis] : low[axis];
      this.steps += at - first;
      at = first - 1;
    }
    return position;
  }

  private isClear(start: number, end: number, axis: Axis, first: number, last: number): boolean {
    for (let at = first; at < last; at++) {
      if (start < this.blockers[at].high[axis] && this.blockers[at].low[axis] < end) return false;
    }
    return true;
  }
}
