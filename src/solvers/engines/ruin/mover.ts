import type { Random } from "../../shared/random.ts";
import { NODE, type Board } from "./board.ts";
import { Packing } from "./packing.ts";
import { Places } from "./places.ts";
import { fitsOn, type Kind, type RuinProblem } from "./problem.ts";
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
  steps = 0;
  private readonly problem: RuinProblem;
  private readonly random: Random;
  private readonly places: Places;
  private readonly queue: number[] = [];
  private readonly ranks: Float64Array;

  constructor(problem: RuinProblem, random: Random) {
    this.problem = problem;
    this.random = random;
    this.places = new Places(problem, random);
    this.packing = new Packing(problem, this.places);
    this.weights = new Float64Array(problem.kinds.length);
    this.ranks = this.weights.slice();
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
    let leftOff = 0;
    for (const kind of this.ranked()) {
      while (packing.absent[kind] > 0 && this.placeOne(kind));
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
    const { places, packing } = this;
    const { boards } = packing;
    const kind = this.problem.kinds[index];
    const { area } = kind;
    places.forget();
    for (let k = 0; k < boards.length; k++) {
      if (boards[k].roomArea < area || boards[k].parts === 0) continue;
      places.look(boards[k], kind);
      this.steps += 2 + (boards[k].end >> 3);
    }
    this.steps += 4 + (boards.length >> 2);
    if (!places.board) this.openFor(kind);
    if (!places.board) return false;
    packing.place(places.board, places.node, index, places.along, places.across);
    this.steps += 20 + (places.board.end >> 1);
    return true;
  }

  /** Looks on a new sheet that the ceiling allows: one drawn by lot, or with no ceiling the cheapest for its area. */
  private openFor(kind: Kind): void {
    const { packing, ceiling, random, places } = this;
    const { stock } = this.problem;
    const room = ceiling.capacity - packing.capacity;
    if (room < kind.area) return;
    let chosen = null;
    for (let k = 0, seen = 0; k < stock.length; k++) {
      const each = stock[k];
      if (packing.cost + each.cost > ceiling.cost || !fitsOn(kind, each) || !packing.isInStock(each)) continue;
      seen++;
      const isCheaper = !chosen || each.cost * chosen.area < chosen.cost * each.area;
      if (!chosen || (ceiling.cost === Infinity ? isCheaper : random.fraction() * seen < 1)) chosen = each;
    }
    this.steps += stock.length;
    if (!chosen) return;
    const axis = random.pick(chosen.axes);
    places.look(
      packing.open(chosen, axis, Math.min(chosen.size[axis], Math.floor(room / chosen.size[1 - axis]))),
      kind,
    );
  }
}
