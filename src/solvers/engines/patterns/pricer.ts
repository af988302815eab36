import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import { otherAxis, type Axis } from "../../model/kerfless.ts";
import { stackedSlice, type Supply } from "./filler.ts";
import { Frontier } from "../../columns/frontier.ts";
import type { Pose } from "../../model/kinds.ts";
import type { Order } from "./order.ts";
import { patternOf, type Pattern } from "./pattern.ts";
import * as tuning from "./tuning.ts";

/** Copies of a pose, one beyond another across a strip. More than one needs a third stage. */
interface Pile {
  readonly pose: Pose;
  readonly copies: number;
  readonly thickness: number;
}

interface Strip {
  readonly thickness: number;
  readonly value: number;
  readonly piles: readonly Pile[];
  /** How often the parts in supply would allow it. */
  readonly most: number;
}

/**
 * Finds a valuable pattern at given prices, with no more of a kind than is wanted. One knapsack gives the best strip
 * of each thickness, and another the best strips for the sheet (Gilmore and Gomory 1965). Where those strips
 * compete for parts, the densest are kept and the rest of the sheet is solved again. A heuristic: it proves nothing.
 */
export class Pricer implements Supply {
  private readonly order: Order;
  private readonly budget: Budget;
  private readonly frontier = new Frontier();
  /** By axis, in rising thickness. */
  private readonly piles: readonly (readonly Pile[])[];
  private readonly left: Float64Array;
  private prices: Float64Array = new Float64Array(0);
  private priced: Pose[] = [];

  constructor(order: Order, budget: Budget) {
    this.order = order;
    this.budget = budget;
    this.left = new Float64Array(order.kinds.length);
    const heights = Array.from({ length: order.stages > 2 ? tuning.TALLEST_PILE : 1 }, (_, index) => index + 1);
    const poses = order.kinds.flatMap((kind) => kind.poses);
    this.piles = [0, 1].map((axis) =>
      poses
        .flatMap((pose) => heights.map((copies) => ({ pose, copies, thickness: copies * pose.size[axis] })))
        .filter(({ thickness }) => thickness <= order.problem.limits.maxCut)
        .sort((a, b) => a.thickness - b.thickness),
    );
  }

  *price(stock: number, axis: Axis, prices: Float64Array, demands: Float64Array): Pausable<Pattern> {
    const { order, frontier } = this;
    const { size } = order.stocks[stock];
    const across = otherAxis(axis);
    this.prices = prices;
    this.left.set(demands);
    this.priced = order.kinds.flatMap(({ poses }, kind) => (prices[kind] > 0 && demands[kind] > 0 ? poses : []));
    const chosen: Strip[] = [];
    for (let room = size[axis], isShort = true; isShort;) {
      isShort = false;
      for (const strip of this.bestStrips(axis, room, size[across])) {
        if (this.takeAll(strip)) {
          chosen.push(strip);
          room -= strip.thickness;
        } else isShort = true;
      }
      if (this.budget.spend(2 * frontier.work + this.piles[axis].length + 300)) yield;
      frontier.work = 0;
    }
    chosen.sort((a, b) => b.thickness - a.thickness);
    const slices = chosen.map(({ thickness, piles }) => {
      const inside = piles.map(({ pose, copies }) => stackedSlice(order, this, pose, copies, across, thickness, 2));
      return { size: thickness, piece: { axis: across, slices: inside } };
    });
    return patternOf(stock, { axis, slices });
  }

  /** The dearest pose that fits. */
  pick(axis: Axis, length: number, breadth: number): Pose | null {
    const { prices, left } = this;
    const across = otherAxis(axis);
    let best: Pose | null = null;
    for (const pose of this.priced) {
      const fits = pose.size[axis] <= length && pose.size[across] <= breadth && left[pose.kind] > 0;
      if (fits && (!best || prices[pose.kind] > prices[best.kind])) best = pose;
    }
    this.budget.spend(this.priced.length >> 1);
    return best;
  }

  take({ kind }: Pose): void {
    this.left[kind]--;
  }

  private takeAll({ piles }: Strip): boolean {
    const { left } = this;
    for (const { pose, copies } of piles) left[pose.kind] -= copies;
    if (piles.every(({ pose }) => left[pose.kind] >= 0)) return true;
    for (const { pose, copies } of piles) left[pose.kind] += copies;
    return false;
  }

  /** The densest first. */
  private bestStrips(axis: Axis, room: number, length: number): Strip[] {
    const { frontier } = this;
    const strips = this.stripsOfEachThickness(axis, room, length);
    frontier.restart(room, room / tuning.STRETCHES);
    strips.forEach(({ thickness, value, most }, index) => frontier.add(index, thickness, value, most));
    return this.unpack(strips, frontier.bestLoad).sort((a, b) => b.value / b.thickness - a.value / a.thickness);
  }

  private stripsOfEachThickness(axis: Axis, room: number, length: number): Strip[] {
    const { frontier, prices, left, order } = this;
    const across = otherAxis(axis);
    const piles = this.piles[axis].filter(
      ({ pose: { kind, size }, copies, thickness }) =>
        thickness <= room && prices[kind] > 0 && left[kind] >= copies && size[across] <= length,
    );
    const kinds = piles.map(({ pose }) => pose.kind);
    const heights = piles.map(({ copies }) => copies);
    const isMet = new Uint8Array(left.length);
    const mustSpan = order.stages === 2 && !order.mayTrim;
    const strips: Strip[] = [];
    frontier.clear();
    frontier.restart(length, length / tuning.STRETCHES);
    piles.forEach(({ pose: { kind, size }, copies, thickness }, index) => {
      const admits = (load: number, more: number): boolean =>
        frontier.weigh(load, kinds, kind, heights) + more * copies <= left[kind];
      const mayRunOut = isMet[kind] === 1 && left[kind] * order.kinds[kind].area < length * thickness;
      frontier.add(
        index,
        size[across],
        copies * prices[kind],
        Math.floor(left[kind] / copies),
        mayRunOut ? admits : undefined,
      );
      isMet[kind] = 1;
      if (piles[index + 1]?.thickness === thickness) return;
      const value = frontier.bestValue;
      if (value > (strips.at(-1)?.value ?? 0)) {
        const load = frontier.bestLoad;
        const inside = this.unpack(piles, load);
        let most = Infinity;
        for (const { item } of frontier.contents(load))
          most = Math.min(most, Math.floor(left[kinds[item]] / frontier.weigh(load, kinds, kinds[item], heights)));
        strips.push({ thickness, value, piles: inside, most });
        frontier.work += 20 + inside.length;
      }
      if (mustSpan) frontier.restart(length, length / tuning.STRETCHES);
    });
    return strips;
  }

  private unpack<Item>(items: readonly Item[], load: number): Item[] {
    const found: Item[] = [];
    for (const { item, copies } of this.frontier.contents(load))
      for (let copy = 0; copy < copies; copy++) found.push(items[item]);
    return found;
  }
}
