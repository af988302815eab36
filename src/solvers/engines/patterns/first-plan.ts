import { LIMITS } from "../../../core/limits.ts";
import type { Budget } from "../../runtime/budget.ts";
import type { Pausable, Search } from "../../method.ts";
import { otherAxis, type Axis } from "../../model/kerfless.ts";
import type { Pose } from "../../model/kinds.ts";
import type { Cut, Slice } from "../../model/pieces.ts";
import { openSlice, type Supply } from "./filler.ts";
import { demandsOf, orderOf, type Order } from "./order.ts";
import { layoutsOf, patternOf, type Run } from "./pattern.ts";
import { PoseIndex } from "./pose-index.ts";
import * as tuning from "./tuning.ts";

const STEPS_PER_PART = 25;

/** A first plan in near-linear time: fill a sheet greedily, repeat it while the parts last, and start again. */
export const searchGreedyPatterns: Search = function* (context) {
  const order = orderOf(context.job);
  context.offer(layoutsOf(order, yield* new Greedy(order, context.budget).runs()));
};

interface Trial {
  readonly stock: number;
  readonly root: Cut<Pose>;
  readonly pieces: number;
  readonly area: number;
  readonly worth: number;
}

class Greedy implements Supply {
  private readonly order: Order;
  private readonly budget: Budget;
  private readonly left: Float64Array;
  private readonly copies: number[];
  /** By axis: first the kinds that the stock has room for, by value per area, and then the others. */
  private readonly tiers: readonly (readonly PoseIndex[])[];
  private readonly taken: number[] = [];
  private areaLeft: number;
  private readonly isShort: boolean;

  constructor(order: Order, budget: Budget) {
    const { kinds, stocks } = order;
    this.order = order;
    this.budget = budget;
    this.left = demandsOf(order);
    this.copies = stocks.map(({ copies }) => copies);
    this.areaLeft = kinds.reduce((sum, { area }, kind) => sum + area * this.left[kind], 0);
    let room = stocks.reduce((sum, { area, copies }) => sum + area * copies, 0);
    this.isShort = this.areaLeft > room;
    const ranked = kinds.toSorted((a, b) => b.value / b.area - a.value / a.area);
    const last = ranked.findIndex(({ area, demand }) => (room -= area * demand) < 0);
    const tiers = last < 0 ? [ranked] : [ranked.slice(0, last + 1), ranked.slice(last + 1)];
    const poses = tiers.map((tier) => tier.flatMap((kind) => kind.poses));
    this.tiers = ([0, 1] as const).map((axis) => poses.map((tier) => new PoseIndex(tier, axis)));
  }

  pick(axis: Axis, length: number, breadth: number): Pose | null {
    const [first, second] = this.tiers[axis];
    return first.find(length, breadth) ?? second?.find(length, breadth) ?? null;
  }

  take({ kind }: Pose): void {
    this.taken.push(kind);
    this.change(kind, -1);
  }

  *runs(): Pausable<Run[]> {
    const { order, copies } = this;
    const { stocks } = order;
    const rate = (stock: number): number => (this.isShort ? 0 : stocks[stock].cost / stocks[stock].area);
    let open = [...stocks.keys()].sort((a, b) => rate(a) - rate(b) || stocks[b].area - stocks[a].area);
    const runs: Run[] = [];
    for (let room: number = LIMITS.pieces; open.length > 0 && room > 0;) {
      let best: Trial | null = null;
      const spent = new Set<number>();
      for (const stock of this.sizesToTry(open)) {
        for (const axis of stocks[stock].axes) {
          for (const opensWithThickest of [true, false]) {
            const trial = this.fill(stock, axis, opensWithThickest);
            if (trial.pieces === 0) spent.add(stock);
            else if (!best || this.isBetter(trial, best)) best = trial;
            if (this.budget.spend(50 + STEPS_PER_PART * trial.pieces)) yield;
          }
        }
      }
      if (best) {
        const pattern = patternOf(best.stock, best.root);
        const { kinds, counts, stock } = pattern;
        const count = kinds.reduce(
          (most, kind, at) => Math.min(most, Math.floor(this.left[kind] / counts[at])),
          copies[stock],
        );
        kinds.forEach((kind, at) => this.change(kind, -count * counts[at]));
        this.areaLeft -= count * best.area;
        room -= count * best.pieces;
        if ((copies[stock] -= count) === 0) spent.add(stock);
        runs.push({ pattern, count });
      }
      if (spent.size > 0) open = open.filter((stock) => !spent.has(stock));
    }
    return runs;
  }

  private sizesToTry(open: readonly number[]): number[] {
    const { stocks } = this.order;
    const cheapest = open.slice(0, tuning.SIZES_TRIED);
    if (cheapest.every((stock) => stocks[stock].area < this.areaLeft)) return cheapest;
    const roomy = open.slice(tuning.SIZES_TRIED).filter((stock) => stocks[stock].area >= this.areaLeft);
    return [...cheapest, ...roomy.sort((a, b) => stocks[a].cost - stocks[b].cost).slice(0, tuning.SIZES_TRIED)];
  }

  /** More worth for the price, or else for the area. */
  private isBetter(a: Trial, b: Trial): boolean {
    const { stocks, problem } = this.order;
    const [first, second] = [stocks[a.stock], stocks[b.stock]];
    const isPriced = problem.goal === "least-stock" && !this.isShort;
    const byPrice = isPriced ? a.worth * second.cost - b.worth * first.cost : 0;
    return (byPrice || a.worth * second.area - b.worth * first.area) > 0;
  }

  /** Fills one sheet with strips, and puts the parts back. */
  private fill(stock: number, axis: Axis, opensWithThickest: boolean): Trial {
    const { order, taken } = this;
    const { size } = order.stocks[stock];
    const across = otherAxis(axis);
    const slices: Slice<Pose>[] = [];
    for (let left = size[axis]; taken.length < LIMITS.pieces;) {
      const pose = opensWithThickest ? this.pick(across, size[across], left) : this.pick(axis, left, size[across]);
      if (!pose) break;
      slices.push(openSlice(order, this, pose, axis, size[across], 1));
      left -= pose.size[axis];
    }
    let [area, value] = [0, 0];
    for (const kind of taken) {
      this.change(kind, 1);
      area += order.kinds[kind].area;
      value += order.kinds[kind].value;
    }
    const pieces = taken.length;
    taken.length = 0;
    return { stock, root: { axis, slices }, pieces, area, worth: this.isShort ? value : area };
  }

  private change(kind: number, by: number): void {
    const wasInSupply = this.left[kind] > 0;
    if ((this.left[kind] += by) > 0 === wasInSupply) return;
    for (const pose of this.order.kinds[kind].poses) {
      for (const tiers of this.tiers) for (const index of tiers) index.setInSupply(pose, !wasInSupply);
    }
  }
}
