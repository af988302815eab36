import { ACROSS, KIND, LEVEL, NO_PART, NODE, USED, type Board } from "./board.ts";
import type { Random } from "../../shared/random.ts";
import type { Kind, RuinProblem } from "./problem.ts";
import * as tuning from "./tuning.ts";

/**
 * Finds where a part does the least harm. A gap is worth its area squared, so one large gap is worth
 * more than many small ones. A part may also widen a piece into the gap of the piece round it.
 */
export class Places {
  /** The best place since `forget`. */
  board: Board | null = null;
  node = 0;
  along = 0;
  across = 0;
  private harm = Infinity;
  private readonly problem: RuinProblem;
  private readonly random: Random;
  /** Along the path to the node in hand, at its level plus 2: the gap and the width of each node. */
  private readonly gaps: Float64Array;
  private readonly widths: Float64Array;

  constructor(problem: RuinProblem, random: Random) {
    this.problem = problem;
    this.random = random;
    this.gaps = new Float64Array(problem.depth + 3);
    this.widths = new Float64Array(problem.depth + 3);
  }

  forget(): void {
    this.board = null;
    this.harm = Infinity;
  }

  /** Works out what follows from a board's nodes. */
  survey(board: Board): void {
    const { gaps, widths } = this;
    const { nodes, end } = board;
    const { depth } = this.problem;
    let [parts, partArea, worth, roomArea, roomX, roomY] = [0, 0, 0, 0, 0, 0];
    widths[1] = board.length;
    for (let node = 0; node < end; node += NODE) {
      const level = nodes[node + LEVEL] | 0;
      const width = nodes[node + ACROSS];
      const gap = widths[level + 1] - nodes[node + USED];
      gaps[level + 2] = gap;
      widths[level + 2] = width;
      worth += gap * width * gap * width;
      if (nodes[node + KIND] !== NO_PART) {
        parts++;
        partArea += width * nodes[node + USED];
      }
      if (level === depth) continue;
      const longest = gap + gaps[level];
      const widest = width + gaps[level + 1];
      const isAlongX = ((level + board.axis) & 1) === 0;
      roomArea = Math.max(roomArea, longest * widest);
      roomX = Math.max(roomX, isAlongX ? longest : longest && widest);
      roomY = Math.max(roomY, isAlongX ? longest && widest : longest);
    }
    board.parts = parts;
    board.partArea = partArea;
    board.worth = worth;
    board.roomArea = roomArea;
    board.roomX = roomX;
    board.roomY = roomY;
  }

  look(board: Board, { size, mayTurn }: Kind): void {
    if (size[0] <= board.roomX && size[1] <= board.roomY)
      this.lookOneWay(board, size[board.axis], size[1 - board.axis]);
    if (mayTurn && size[1] <= board.roomX && size[0] <= board.roomY)
      this.lookOneWay(board, size[1 - board.axis], size[board.axis]);
  }

  /** `first` is the part's size along the root. */
  private lookOneWay(board: Board, first: number, second: number): void {
    const { gaps, widths } = this;
    const { nodes, end } = board;
    const { depth, mustFill, limits } = this.problem;
    widths[1] = board.length;
    for (let node = 0; node < end; node += NODE) {
      const level = nodes[node + LEVEL] | 0;
      if (level === depth) continue;
      const width = nodes[node + ACROSS];
      const gap = widths[level + 1] - nodes[node + USED];
      gaps[level + 2] = gap;
      widths[level + 2] = width;
      const along = level & 1 ? second : first;
      const across = level & 1 ? first : second;
      const longer = along - gap;
      const wider = across - width;
      if (longer > gaps[level] || wider > gaps[level + 1]) continue;
      if (mustFill && level === depth - 1 && wider !== 0) continue;
      // Only a part that lengthens a row can make its strip wider than any part is.
      if (level === 2 && nodes[node + USED] + along > limits.maxCut) continue;
      let harm = square(gap * width);
      if (longer < 0) harm -= square(longer * Math.max(width, across));
      else harm += square(widths[level]) * longer * (2 * gaps[level] - longer);
      if (wider < 0) harm -= square(wider * along);
      else harm += square(widths[level + 1]) * wider * (2 * gaps[level + 1] - wider);
      if (harm >= this.harm || (this.random.fraction() < tuning.BLINK && this.board !== null)) continue;
      this.harm = harm;
      this.board = board;
      this.node = node;
      this.along = along;
      this.across = across;
    }
  }
}

function square(value: number): number {
  return value * value;
}
