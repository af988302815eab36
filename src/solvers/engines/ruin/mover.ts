import type { Stock } from "../../model/problem.ts";
import type { Random } from "../../shared/random.ts";
import { NODE, type Board } from "./board.ts";
import { Packing } from "./packing.ts";
import { Places } from "./places.ts";
import { fitsOn, type RuinProblem } from "./problem.ts";
import * as tuning from "./tuning.ts";

/** What the open sheets may come to. */
export interface Ceiling {
  readonly cost: number;
  readonly capacity: number;
}

/** Takes a few parts off their sheets, and puts back all that it can, greedily (after Gardeyn and Wauters 2022). */
export class Mover {
  readonly packing: Packing;
  /** By kind: how bad it is to leave one copy off. */
  readonly weights: Float64Array;
  ceiling: Ceiling = { cost: Infinity, capacity: Infinity };
  /** What a unit of the gaps' worth, and of cost, is in weight. */
  worthRate = 0;
  costRate = 0;
  private steps = 0;
  private readonly problem: RuinProblem;
  private readonly random: Random;
  private readonly places: Places;
  private readonly queue: number[] = [];
  private readonly refused: Stock[] = [];
  private readonly ranks: Float64Array;

  constructor(problem: RuinProblem, random: Random) {
    this.problem = problem;
    this.random = random;
    this.places = new Places(problem, random);
    this.packing = new Packing(problem, this.places);
    this.weights = new Float64Array(problem.kinds.length);
    this.ranks = this.weights.slice();
  }

  /** The steps since the last call. */
  takeSteps(): number {
    const { places } = this;
    const steps = this.stepsSoFar();
    this.steps = places.steps = places.settler.steps = 0;
    return steps;
  }

  private stepsSoFar(): number {
    return this.steps + this.places.steps + this.places.settler.steps;
  }

  /** Lower is better. */
  energy(): number {
    const { absentKinds, absent, worth, cost } = this.packing;
    let sum = 0;
    for (let k = 0; k < absentKinds.length; k++) sum += absent[absentKinds[k]] * this.weights[absentKinds[k]];
    return sum - this.worthRate * worth + this.costRate * cost;
  }

  ruin(): void {
    const { packing, random } = this;
    const { boards } = packing;
    let board: Board | null = null;
    let wanted = 2 + random.below(tuning.MOST_RUINED);
    for (let tries = 0; wanted > 0 && tries < 12 && boards.length > 0; tries++) {
      if (!board || random.fraction() > tuning.STAY) {
        board = random.pick(boards);
        const other = random.pick(boards);
        if (other.worth > board.worth && random.fraction() < tuning.TAKE_EMPTIER) board = other;
      }
      if (board.parts === 0) continue;
      const node = NODE * random.below(board.end / NODE);
      if (node === 0 && board.parts > 2 * tuning.MOST_RUINED) continue;
      wanted -= packing.takeOff(board, node);
      this.steps += 20 + (board.end >> 1);
    }
  }

  /** Gives up, and returns false, once the energy cannot end below `limit`. */
  recreate(limit: number): boolean {
    const { packing } = this;
    const lastStep = this.stepsSoFar() + tuning.MOST_STEPS_TO_RECREATE;
    let leftOff = 0;
    for (const kind of this.ranked()) {
      while (packing.absent[kind] > 0) {
        if (this.stepsSoFar() > lastStep) return true;
        if (!this.placeOne(kind)) break;
      }
      leftOff += packing.absent[kind] * this.weights[kind];
      if (leftOff > 0 && leftOff - this.worthRate * packing.worth + this.costRate * packing.cost > limit) return false;
    }
    return true;
  }

  /** The absent kinds, roughly the largest first. When value counts, the most valuable for their size. */
  ranked(): readonly number[] {
    const { queue, ranks, random, weights } = this;
    const { kinds, goal } = this.problem;
    const { absentKinds } = this.packing;
    const noise = random.fraction();
    const style = random.below(4);
    const isForValue = goal === "most-value" && random.fraction() < 0.6;
    queue.length = 0;
    for (const kind of absentKinds) {
      const { size, area } = kinds[kind];
      const measure = isForValue
        ? weights[kind] / area
        : style < 2
          ? weights[kind]
          : style === 2
            ? size[0] + size[1]
            : Math.max(size[0], size[1]);
      ranks[kind] = measure * (1 + noise * random.fraction());
      queue.push(kind);
    }
    this.steps += 8 * queue.length;
    if (queue.length > 24) return queue.sort((a, b) => ranks[b] - ranks[a]);
    for (let k = 1; k < queue.length; k++) {
      const kind = queue[k];
      let at = k;
      for (; at > 0 && ranks[queue[at - 1]] < ranks[kind]; at--) queue[at] = queue[at - 1];
      queue[at] = kind;
    }
    return queue;
  }

  placeOne(index: number): boolean {
    const { places } = this;
    const { boards } = this.packing;
    const kind = this.problem.kinds[index];
    places.forget();
    // Trials among defects may run out, so no board is always the last.
    for (let k = 0, at = this.random.below(boards.length); k < boards.length; k++, at++) {
      const board = boards[at < boards.length ? at : at - boards.length];
      if (board.roomArea >= kind.area && board.parts > 0) places.look(board, index, kind);
    }
    this.steps += 4 + (boards.length >> 2);
    return this.placeFound(index) || this.placeOnNewSheet(index);
  }

  /** Opens a sheet, with the first of the absent parts that it holds. */
  begin(stock: Stock): void {
    this.ranked().some((kind) => fitsOn(this.problem.kinds[kind], stock) && this.placeOn(stock, kind, Infinity));
  }

  private placeFound(kind: number): boolean {
    const { board } = this.places;
    if (!board) return false;
    this.packing.place(board, kind);
    this.steps += 20 + (board.end >> 1);
    return true;
  }

  private placeOnNewSheet(kind: number): boolean {
    const { refused } = this;
    const room = this.ceiling.capacity - this.packing.capacity;
    if (room < this.problem.kinds[kind].area) return false;
    if (refused.length > 0) refused.length = 0;
    for (let stock = this.stockFor(kind); stock; stock = this.stockFor(kind)) {
      if (this.placeOn(stock, kind, room)) return true;
      if (stock.blockers.length === 0) return false;
      refused.push(stock);
    }
    return false;
  }

  /** `room` is the most area that it may take of the sheet. */
  private placeOn(stock: Stock, kind: number, room: number): boolean {
    const { places, packing } = this;
    const { axes, size, blockers } = stock;
    const drawn = this.random.below(axes.length);
    places.forget();
    for (let turn = 0; turn < (blockers.length > 0 ? axes.length : 1) && !places.board; turn++) {
      const axis = axes[(drawn + turn) % axes.length];
      const board = packing.open(stock, axis, Math.min(size[axis], Math.floor(room / size[1 - axis])));
      places.look(board, kind, this.problem.kinds[kind]);
    }
    return this.placeFound(kind);
  }

  /** A sheet that the ceiling allows: one drawn by lot, or with no ceiling the cheapest for its area. */
  private stockFor(index: number): Stock | null {
    const { packing, ceiling, random, refused } = this;
    const { stock, kinds } = this.problem;
    let chosen: Stock | null = null;
    for (let k = 0, seen = 0; k < stock.length; k++) {
      const each = stock[k];
      if (packing.cost + each.cost > ceiling.cost || !fitsOn(kinds[index], each)) continue;
      if (packing.copiesLeft(each) === 0 || refused.includes(each)) continue;
      seen++;
      const isCheaper = !chosen || each.cost * chosen.area < chosen.cost * each.area;
      if (!chosen || (ceiling.cost === Infinity ? isCheaper : random.fraction() * seen < 1)) chosen = each;
    }
    this.steps += stock.length;
    return chosen;
  }
}
