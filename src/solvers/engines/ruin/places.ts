import { AXES } from "../../model/kerfless.ts";
import type { Random } from "../../shared/random.ts";
import { ACROSS, Board, KIND, LEVEL, NO_PART, NODE, USED } from "./board.ts";
import type { Kind, RuinProblem } from "./problem.ts";
import { Settler } from "./settler.ts";
import * as tuning from "./tuning.ts";

/*
 * An opening is a node after whose children some part may fit. It has the most room along x and y, and the gap and
 * width of the node, of its parent and of its grandparent, since a part may widen those into their gaps.
 */
const ROOM_X = 0;
const ROOM_Y = 1;
const AT = 2;
const GAP = 3;
const PARENT_GAP = 4;
const PARENT_WIDTH = 5;
const GRANDPARENT_GAP = 6;
const GRANDPARENT_WIDTH = 7;
const OPENING = 8;

/**
 * Finds where a part does the least harm. A gap is worth its area squared, so one large gap is worth
 * more than many small ones.
 */
export class Places {
  /** The best place since `forget`. */
  board: Board | null = null;
  node = 0;
  along = 0;
  across = 0;
  /** See `Board.insert`. It is -1 for the node's end, as only defects call for another. */
  place = 0;
  steps = 0;
  readonly settler: Settler;
  private harm = Infinity;
  private readonly problem: RuinProblem;
  private readonly random: Random;
  /** The least of any part. */
  private readonly leastSize: readonly number[];
  private readonly leastArea: number;
  /** Along the path to the node in hand, at its level plus 2: the gap and the width of each node. */
  private gaps = new Float64Array(0);
  private widths = new Float64Array(0);
  private trial: Board | null = null;
  private trialsLeft = 0;

  constructor(problem: RuinProblem, random: Random) {
    const ways = problem.kinds.flatMap((kind) => kind.ways);
    this.problem = problem;
    this.random = random;
    this.settler = new Settler(problem);
    this.leastSize = AXES.map((axis) => ways.reduce((least, { size }) => Math.min(least, size[axis]), Infinity));
    this.leastArea = problem.kinds.reduce((least, { area }) => Math.min(least, area), Infinity);
  }

  forget(): void {
    this.board = null;
    this.harm = Infinity;
    this.trialsLeft = tuning.MOST_TRIALS;
  }

  /** Works out what follows from a board's nodes. */
  survey(board: Board): void {
    const { nodes, end } = board;
    if (this.gaps.length < end) [this.gaps, this.widths] = [new Float64Array(2 * end), new Float64Array(2 * end)];
    if (board.openings.length < (end / NODE) * OPENING) board.openings = new Float64Array(end * OPENING);
    const { gaps, widths, leastArea } = this;
    const { openings } = board;
    const { depth } = this.problem;
    const leastX = this.leastSize[0];
    const leastY = this.leastSize[1];
    let parts = 0;
    let partArea = 0;
    let worth = 0;
    let roomArea = 0;
    let at = 0;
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
      const longest = gap + gaps[level];
      const widest = width + gaps[level + 1];
      if (longest * widest < leastArea || level >= depth) continue;
      const isAlongX = ((level + board.axis) & 1) === 0;
      const roomX = isAlongX ? longest : widest;
      const roomY = isAlongX ? widest : longest;
      if (roomX < leastX || roomY < leastY) continue;
      if (longest * widest > roomArea) roomArea = longest * widest;
      openings[at + ROOM_X] = roomX;
      openings[at + ROOM_Y] = roomY;
      openings[at + AT] = node;
      openings[at + GAP] = gap;
      openings[at + PARENT_GAP] = gaps[level + 1];
      openings[at + PARENT_WIDTH] = widths[level + 1];
      openings[at + GRANDPARENT_GAP] = gaps[level];
      openings[at + GRANDPARENT_WIDTH] = widths[level];
      at += OPENING;
    }
    board.openingsEnd = at;
    board.parts = parts;
    board.partArea = partArea;
    board.worth = worth;
    board.roomArea = roomArea;
    board.reach = board.stock.blockers.length > 0 ? this.settler.reachOf(board) : nodes[USED];
  }

  look(board: Board, index: number, { size, mayTurn }: Kind): void {
    const { openings, openingsEnd } = board;
    const x = size[0];
    const y = size[1];
    for (let at = 0; at < openingsEnd; at += OPENING) {
      const roomX = openings[at + ROOM_X];
      const roomY = openings[at + ROOM_Y];
      if (x <= roomX && y <= roomY) this.consider(board, at, index, x, y);
      if (mayTurn && y <= roomX && x <= roomY) this.consider(board, at, index, y, x);
    }
    this.steps += 2 + (openingsEnd >> 4);
  }

  private consider(board: Board, at: number, kind: number, x: number, y: number): void {
    const { nodes, openings } = board;
    const { depth, mustFill, limits } = this.problem;
    const node = openings[at + AT] | 0;
    const level = nodes[node + LEVEL] | 0;
    const isAlongX = ((level + board.axis) & 1) === 0;
    const along = isAlongX ? x : y;
    const across = isAlongX ? y : x;
    const width = nodes[node + ACROSS];
    const gap = openings[at + GAP];
    const longer = along - gap;
    const wider = across - width;
    this.steps++;
    if (mustFill && level === depth - 1 && wider !== 0) return;
    // Only a part that lengthens a row can make its strip wider than any part is.
    if (level === 2 && nodes[node + USED] + along > limits.maxCut) return;
    let harm = square(gap * width);
    if (longer < 0) harm -= square(longer * Math.max(width, across));
    else harm += square(openings[at + GRANDPARENT_WIDTH]) * longer * (2 * openings[at + GRANDPARENT_GAP] - longer);
    if (wider < 0) harm -= square(wider * along);
    else harm += square(openings[at + PARENT_WIDTH]) * wider * (2 * openings[at + PARENT_GAP] - wider);
    if (harm >= this.harm || (this.board !== null && this.random.fraction() < tuning.BLINK)) return;
    let place = -1;
    if (board.stock.blockers.length > 0) {
      if (--this.trialsLeft < 0) return;
      place = board.endOf(node);
      if (!this.missesDefects(board, node, kind, along, across, place)) {
        place = this.earlierPlace(board, node, place);
        if (!this.missesDefects(board, node, kind, along, across, place)) return;
      }
    }
    this.harm = harm;
    this.board = board;
    this.node = node;
    this.along = along;
    this.across = across;
    this.place = place;
  }

  /** Before one of the node's children, drawn by lot. */
  private earlierPlace(board: Board, node: number, end: number): number {
    let [place, seen] = [node, 1];
    if (end === node + NODE) return place;
    for (let at = board.endOf(node + NODE); at < end; at = board.endOf(at))
      if (this.random.below(++seen) === 0) place = at;
    return place;
  }

  private missesDefects(board: Board, node: number, kind: number, along: number, across: number, place: number) {
    const trial = (this.trial ??= new Board(board.stock, board.axis)).copyTree(board);
    trial.insert(node, kind, along, across, place);
    this.steps += 10 + (board.end >> 2);
    return this.settler.reachOf(trial) < Infinity;
  }
}

function square(value: number): number {
  return value * value;
}
