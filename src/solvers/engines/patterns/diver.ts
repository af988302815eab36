import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import type { Random } from "../../shared/random.ts";
import { Master, tariffOf, type Rest, type Tariff } from "../../columns/master.ts";
import { PatternGenerator } from "./generator.ts";
import { demandsOf, type Order } from "./order.ts";
import type { Pattern, Run } from "./pattern.ts";
import * as tuning from "./tuning.ts";

export interface Relaxed {
  readonly loss: number;
  /** Whether no pattern was found that would lower that. It is no bound even then. */
  readonly isSolved: boolean;
  /** The solution rounded down. */
  readonly whole: readonly Run[];
}

export interface Dive {
  /** Runs that stay as they are. */
  readonly kept: readonly Run[];
  /** The dive is given up once it cannot end below this loss. */
  readonly cutoff: number;
  /** Whether to look harder for patterns before that. */
  readonly insists?: boolean;
  /** From 0, which rounds as the programme suggests, to about 1. */
  readonly noise: number;
  /** On the budget's clock. Past it, no new patterns are sought. */
  readonly deadline: number;
}

export interface Descent {
  /** In the order in which they were fixed. */
  readonly runs: readonly Run[];
  /** False if the dive was given up. */
  readonly isDone: boolean;
}

const NEARLY_WHOLE = 1e-3;

/** Turns the linear programme into plans: fixes some sheets, solves what is left again, and so on. */
export class Diver {
  readonly tariff: Tariff;
  private readonly order: Order;
  private readonly budget: Budget;
  private readonly random: Random;
  private readonly generator: PatternGenerator;
  private pool: Pattern[] = [];
  private readonly poolSize: number;

  constructor(order: Order, budget: Budget, random: Random) {
    this.order = order;
    this.budget = budget;
    this.random = random;
    this.tariff = tariffOf(order);
    this.generator = new PatternGenerator(order, budget, random);
    this.poolSize = 200 + 10 * order.kinds.length;
  }

  learn(runs: readonly Run[]): void {
    for (const { pattern } of runs) this.generator.found.push(pattern);
  }

  /** Solves the whole order's programme, and keeps its best patterns. Below the loss `enough`, slow gains end it. */
  *relax(deadline: number, enough: number): Pausable<Relaxed> {
    const rest = this.restAfter([]);
    const master = this.masterOf(rest, [...this.pool, ...this.generator.found], null);
    const losses: number[] = [];
    const isEnough = (rounds: number): boolean => {
      losses[rounds] = master.loss;
      const isStalled = losses[rounds - tuning.STALL.rounds] - master.loss < tuning.STALL.gain;
      return this.budget.secondsUsed >= deadline || (isStalled && master.loss < enough);
    };
    const isSolved = yield* this.generator.generate(master, rest, { ...tuning.RELAXING, isEnough });
    this.pool = master.mostPromising(this.poolSize);
    this.generator.found = [];
    const whole = master
      .solution()
      .map(({ pattern, level }) => ({ pattern, count: Math.floor(level + NEARLY_WHOLE) }))
      .filter(({ count }) => count > 0);
    const isInStock = this.restAfter(whole).copies.every((copies) => copies >= 0);
    return { loss: master.loss, isSolved, whole: isInStock ? whole : [] };
  }

  restAfter(runs: readonly Run[]): Rest {
    const rest = {
      demands: demandsOf(this.order),
      copies: Float64Array.from(this.order.stocks, ({ copies }) => copies),
    };
    for (const run of runs) cut(rest, run);
    return rest;
  }

  lossOf(runs: readonly Run[]): number {
    return this.restAfter(runs).demands.reduce(
      (sum, left, kind) => sum + left * this.tariff.fines[kind],
      this.costOf(runs),
    );
  }

  *dive({ kept, cutoff, insists, noise, deadline }: Dive): Pausable<Descent> {
    const { random } = this;
    const runs = [...kept];
    const rest = this.restAfter(kept);
    if (this.generator.found.length > 2 * this.poolSize)
      this.generator.found = this.generator.found.slice(-this.poolSize);
    let patterns = [...this.pool, ...this.generator.found];
    let sheets: number | null = null;
    let settlesCount =
      noise > 0 && this.order.stocks.length > 1 && this.order.problem.goal === "least-stock" && random.below(4) > 0;
    for (let isFirst = true; rest.demands.some((left) => left > 0);) {
      const master = this.masterOf(rest, patterns, sheets);
      const room = cutoff - this.costOf(runs);
      const effort = insists ? tuning.INSISTING : tuning.DIVING;
      const isEnough = (rounds: number): boolean =>
        this.budget.secondsUsed >= deadline || rounds >= (master.loss < room ? effort.rounds : effort.mostRounds);
      yield* this.generator.generate(master, rest, { ...effort, isEnough });
      if (master.loss >= room) return { runs, isDone: false };
      const solution = master.solution();
      if (solution.length === 0) break;
      const total = solution.reduce((sum, { level }) => sum + level, 0);
      patterns = master.mostPromising(60 + 8 * solution.length);
      if (settlesCount) {
        // With a whole number of sheets, the programme picks the mix of sizes that a plan will need.
        sheets = Math.max(1, Math.floor(total + 0.3 + random.fraction()));
        settlesCount = false;
        continue;
      }
      const heldBack = (): number => (isFirst && random.fraction() < noise / 2 ? 1 : 0);
      let fixed = solution
        .map(({ pattern, level }) => ({ pattern, count: Math.floor(level + NEARLY_WHOLE) - heldBack() }))
        .filter(({ count }) => count > 0);
      for (const run of fixed) cut(rest, run);
      if (fixed.length === 0) {
        const share = this.budget.secondsUsed > deadline ? 3 : tuning.STEPS_PER_DIVE;
        fixed = this.roundUp(solution, rest, Math.max(1, Math.floor(total / share)), noise);
      }
      if (fixed.length === 0) return { runs, isDone: false };
      runs.push(...fixed);
      if (sheets !== null)
        sheets = Math.max(
          0,
          fixed.reduce((left, { count }) => left - count, sheets),
        );
      isFirst = false;
    }
    return { runs, isDone: rest.copies.every((copies) => copies >= 0) && this.lossOf(runs) < cutoff };
  }

  /** Cuts one sheet each of the patterns that are most in use, while they do not compete for parts. */
  private roundUp(
    solution: readonly { pattern: Pattern; level: number }[],
    rest: Rest,
    most: number,
    noise: number,
  ): Run[] {
    const wanted = rest.demands.slice();
    const ranked = solution
      .map(({ pattern, level }) => ({ pattern, rank: level + noise * this.random.fraction() }))
      .sort((a, b) => b.rank - a.rank);
    const runs: Run[] = [];
    for (const { pattern } of ranked.slice(0, most)) {
      const competes = pattern.kinds.some(
        (kind, at) => rest.demands[kind] < Math.min(wanted[kind], pattern.counts[at]),
      );
      if (competes || rest.copies[pattern.stock] < 1) continue;
      runs.push({ pattern, count: 1 });
      cut(rest, { pattern, count: 1 });
    }
    return runs;
  }

  private costOf(runs: readonly Run[]): number {
    return runs.reduce((sum, { pattern, count }) => sum + count * this.tariff.costs[pattern.stock], 0);
  }

  private masterOf(rest: Rest, patterns: readonly Pattern[], sheets: number | null): Master<Pattern> {
    const master = new Master<Pattern>(this.tariff, rest, { sheets });
    for (const pattern of patterns) master.add(pattern);
    this.budget.spend(1000 + 25 * patterns.length);
    return master;
  }
}

function cut({ demands, copies }: Rest, { pattern: { stock, kinds, counts }, count }: Run): void {
  copies[stock] -= count;
  kinds.forEach((kind, at) => (demands[kind] = Math.max(0, demands[kind] - count * counts[at])));
}
