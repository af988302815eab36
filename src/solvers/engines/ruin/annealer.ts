import { nearlyEqual } from "../../../core/measures.ts";
import type { Candidate, Pausable, SearchContext } from "../../method.ts";
import { Random } from "../../shared/random.ts";
import { roughLog, roughPower } from "../../shared/rough-math.ts";
import { ACROSS, Board, LEVEL, NODE } from "./board.ts";
import { boardsOf, layoutsOf, spareArea } from "./layouts.ts";
import { Mover } from "./mover.ts";
import { ruinProblemOf, type RuinProblem } from "./problem.ts";
import { drawSwap } from "./restock.ts";
import * as tuning from "./tuning.ts";

/** What to go for once every part is placed: a lower cost, or at the same cost a longer last strip to spare. */
export type Aim = "cost" | "strip";

interface Record {
  readonly absentValue: number;
  readonly isWhole: boolean;
  readonly cost: number;
  /** The sheets' area less the largest last strip. */
  readonly used: number;
}

/**
 * Ruin and recreate under simulated annealing. Whenever every part is placed, it takes away
 * some of the stock, and then works to get the parts that this leaves off back on.
 */
export class Annealer {
  private readonly context: SearchContext;
  private readonly problem: RuinProblem;
  private readonly random: Random;
  private readonly mover: Mover;
  private readonly meanArea: number;
  private record: Record | null = null;
  private unoffered: Board[] | null = null;
  private offeredAt = -Infinity;
  /** The best plan of any lane or engine, when it last looked. */
  private seen: Candidate | null = null;
  private readonly aim: Aim;
  private energy = 0;

  constructor(context: SearchContext, aim: Aim) {
    this.context = context;
    this.aim = aim;
    this.problem = ruinProblemOf(context.job);
    this.random = new Random(context.seed, context.lane);
    this.mover = new Mover(this.problem, this.random);
    const { kinds } = this.problem;
    this.meanArea =
      kinds.reduce((sum, { area, copies }) => sum + area * copies, 0) /
      kinds.reduce((sum, { copies }) => sum + copies, 0);
    this.weigh();
  }

  /** Offers a greedy plan. */
  *start(): Pausable {
    const { mover } = this;
    for (const kind of mover.ranked()) {
      while (mover.packing.absent[kind] > 0 && mover.placeOne(kind)) {
        mover.packing.commit();
        if (this.spend()) yield;
      }
    }
    mover.packing.commit();
    this.note();
    this.offer();
  }

  /** Cools from hot to cold over the time that is left, from the best plan so far. */
  *anneal(heat: number): Pausable {
    const { mover, random, context } = this;
    const { budget } = context;
    const { packing } = mover;
    if (this.problem.kinds.length === 0) return;
    this.catchUp();
    const hot = tuning.HOT * heat;
    const seconds = budget.secondsLeft;
    for (const started = budget.secondsUsed; budget.secondsLeft > 0;) {
      const progress = (budget.secondsUsed - started) / seconds;
      const temperature = this.meanArea * hot * roughPower(tuning.COLD / hot, progress);
      const batchEnd = budget.steps + 50_000;
      let mustPause = false;
      while (!mustPause && budget.steps < batchEnd) {
        const limit = this.energy - temperature * roughLog(1 - random.fraction());
        if (limit < Infinity) mover.ruin();
        const energy = mover.recreate(limit) ? mover.energy() : Infinity;
        if (energy <= limit || packing.absentKinds.length === 0) {
          packing.commit();
          this.energy = energy;
          this.note();
        } else packing.undo();
        mustPause = this.spend();
      }
      if (!mustPause) continue;
      // The caller may not resume a search whose time is up.
      if (budget.secondsUsed - this.offeredAt > Math.min(budget.secondsLeft - 0.03, packing.boards.length / 1000))
        this.offer();
      yield;
      this.catchUp();
    }
    this.offer();
  }

  private spend(): boolean {
    return this.context.budget.spend(this.mover.takeSteps() + 10);
  }

  private offer(): void {
    if (!this.unoffered) return;
    const before = this.context.best();
    this.context.offer(layoutsOf(this.problem, this.unoffered));
    if (this.context.best() !== before) this.seen = this.context.best();
    this.unoffered = null;
    this.offeredAt = this.context.budget.secondsUsed;
  }

  /** A plan that only has fewer cuts is no reason to leave the search where it stands. */
  private isBehind(): boolean {
    const [best, seen] = [this.context.best()?.measures, this.seen?.measures];
    if (!best || !seen) return best !== undefined;
    const fields = ["value", "parts", "cost", ...(this.aim === "strip" ? (["waste"] as const) : [])] as const;
    return fields.some((field) => !nearlyEqual(best[field], seen[field]));
  }

  /** Takes up the best plan of any lane or engine, if that is ahead. */
  private catchUp(): void {
    const { packing } = this.mover;
    if (!this.isBehind()) return;
    this.offer();
    const best = this.context.best();
    if (!best || !this.isBehind()) return;
    this.seen = best;
    for (const board of packing.boards.slice()) {
      packing.takeOff(board, 0);
      packing.commit();
    }
    for (const board of boardsOf(this.problem, best.layouts)) {
      packing.adopt(board);
      packing.commit();
    }
    this.context.budget.spend(200 * best.measures.parts);
    this.record = null;
    this.note();
  }

  /** Keeps the packing if it is the best yet, and if it is whole, makes the task harder. */
  private note(): void {
    const { mover, record, problem } = this;
    const { packing } = mover;
    const { absentValue, cost, boards } = packing;
    const isWhole = packing.absentKinds.length === 0 && problem.goal === "least-stock";
    if (!isWhole && record && (record.isWhole || absentValue >= record.absentValue * (1 - 1e-12))) return;
    const used = boards.reduce((sum, { stock }) => sum + stock.area, 0) - Math.max(0, ...boards.map(spareArea));
    if (!record || !record.isWhole || (nearlyEqual(cost, record.cost) ? used < record.used : cost < record.cost)) {
      this.record = { absentValue, isWhole, cost, used };
      this.unoffered = boards.map((board) => new Board(board.stock, board.axis).copy(board));
      this.context.budget.spend(30 * boards.length);
    }
    if (isWhole !== record?.isWhole) this.weigh();
    if (isWhole && this.record) this.squeeze(this.record);
    else mover.ceiling = { cost: Infinity, capacity: Infinity };
    // The room that a squeeze leaves may be worth more than the parts that belong in it, so the next step must fill it.
    this.energy = isWhole ? Infinity : mover.energy();
  }

  private squeeze(record: Record): void {
    const { mover, random } = this;
    const { packing } = mover;
    const { boards } = packing;
    const margin = 1e-9 * record.cost;
    mover.ceiling =
      this.aim === "cost"
        ? { cost: record.cost - margin, capacity: Infinity }
        : { cost: record.cost + margin, capacity: record.used - 1 };
    for (const board of boards)
      if (board.length < board.stock.size[board.axis]) packing.setLength(board, board.stock.size[board.axis]);
    if (packing.cost > mover.ceiling.cost) this.restock();
    const lossOf = ({ stock, partArea }: Board): number => (stock.cost / partArea) * (1 + 0.1 * random.fraction());
    while (boards.length > 0 && packing.cost > mover.ceiling.cost) {
      packing.takeOff(
        boards.reduce((a, b) => (lossOf(b) > lossOf(a) ? b : a)),
        0,
      );
      packing.commit();
    }
    while (boards.length > 0 && packing.capacity > mover.ceiling.capacity) {
      const last = boards.reduce((a, b) => (spareArea(b) > spareArea(a) ? b : a));
      const length = last.length - Math.ceil((packing.capacity - mover.ceiling.capacity) / last.nodes[ACROSS]);
      while (last.parts > 0 && last.reach > length) packing.takeOff(last, smallestStrip(last));
      packing.setLength(last, length);
      packing.commit();
    }
    packing.commit();
  }

  private restock(): void {
    const { mover, problem } = this;
    const { packing } = mover;
    const parts = packing.boards.reduce((sum, board) => sum + board.parts, 0);
    if (problem.stock.length < 2 || parts < tuning.LEAST_PARTS_TO_SWAP * packing.boards.length) return;
    const swap = drawSwap(packing, problem, mover.ceiling.cost, this.random);
    this.context.budget.spend(tuning.STEPS_PER_SWAP * tuning.SWAPS_DRAWN);
    if (!swap) return;
    for (const board of swap.out) packing.takeOff(board, 0);
    for (const stock of swap.into) mover.begin(stock);
    packing.commit();
  }

  /** While some part finds no place, value counts. Once all do, large parts are the hard ones to get back on. */
  private weigh(): void {
    const { mover, meanArea } = this;
    const { kinds, stock } = this.problem;
    const isWhole = this.record?.isWhole ?? this.problem.goal === "least-stock";
    const density =
      kinds.reduce((sum, { value }) => sum + value, 0) / kinds.reduce((sum, { area }) => sum + area, 0) || 1;
    kinds.forEach(({ area, value }, kind) => {
      mover.weights[kind] = isWhole
        ? area * roughPower(area / meanArea, tuning.SIZE_POWER)
        : value / density + 1e-9 * area;
    });
    const sheetArea = Math.max(...stock.map(({ area }) => area));
    const gapWeight = tuning.GAP_WEIGHT[isWhole && this.aim === "cost" ? "forCost" : "otherwise"];
    mover.worthRate = gapWeight / Math.sqrt(meanArea * sheetArea);
    const dearestRate = Math.max(...stock.map(({ cost, area }) => cost / area));
    mover.costRate = isWhole && stock.length > 1 && dearestRate > 0 ? tuning.COST_WEIGHT / dearestRate : 0;
  }
}

function smallestStrip({ nodes, end }: Board): number {
  let smallest = NODE;
  for (let node = NODE; node < end; node += NODE) {
    if (nodes[node + LEVEL] === 1 && nodes[node + ACROSS] < nodes[smallest + ACROSS]) smallest = node;
  }
  return smallest;
}
