import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import type { Random } from "../../shared/random.ts";
import { Master, tariffOf, type Rest, type Tariff } from "../../columns/master.ts";
import { demandsOf, type Order } from "./order.ts";
import type { Pattern, Run } from "./pattern.ts";
import { Pricer } from "./pricer.ts";
import * as tuning from "./tuning.ts";

export interface Relaxed {
  /** The least loss that these patterns allow, or 0 if time ran out. It is no bound. */
  readonly least: number;
  /** The solution rounded down. */
  readonly whole: readonly Run[];
}

export interface Dive {
  /** Runs that stay as they are. */
  readonly kept: readonly Run[];
  /** The dive is given up once it cannot end below this loss. */
  readonly cutoff: number;
  /** From 0, which rounds as the programme suggests, to about 1. */
  readonly noise: number;
  /** On the budget's clock. Past it, no new patterns are sought. */
  readonly deadline: number;
}

const NEARLY_WHOLE = 1e-3;

/** Turns the linear programme into plans: fixes some sheets, solves what is left again, and so on. */
export class Diver {
  readonly tariff: Tariff;
  private readonly order: Order;
  private readonly budget: Budget;
  private readonly random: Random;
  private readonly pricer: Pricer;
  private pool: Pattern[] = [];
  private found: Pattern[] = [];
  private readonly poolSize: number;
  private turn = 0;

  constructor(order: Order, budget: Budget, random: Random) {
    this.order = order;
    this.budget = budget;
    this.random = random;
    this.tariff = tariffOf(order);
    this.pricer = new Pricer(order, budget);
    this.poolSize = 200 + 10 * order.kinds.length;
  }

  learn(runs: readonly Run[]): void {
    for (const { pattern } of runs) this.found.push(pattern);
  }

  /** Solves the whole order's programme, and keeps its best patterns. */
  *relax(deadline: number): Pausable<Relaxed> {
    const rest = this.restAfter([]);
    const master = this.masterOf(rest, [...this.pool, ...this.found], null);
    const isSolved = yield* this.generate(master, rest, Infinity, deadline);
    this.pool = master.mostPromising(this.poolSize);
    this.found = [];
    const whole = master
      .solution()
      .map(({ pattern, level }) => ({ pattern, count: Math.floor(level + NEARLY_WHOLE) }))
      .filter(({ count }) => count > 0);
    const isInStock = this.restAfter(whole).copies.every((copies) => copies >= 0);
    return { least: isSolved ? master.loss : 0, whole: isInStock ? whole : [] };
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

  *dive({ kept, cutoff, noise, deadline }: Dive): Pausable<Run[] | null> {
    const { random } = this;
    const runs = [...kept];
    const rest = this.restAfter(kept);
    if (this.found.length > 2 * this.poolSize) this.found = this.found.slice(-this.poolSize);
    let patterns = [...this.pool, ...this.found];
    let sheets: number | null = null;
    let settlesCount =
      noise > 0 && this.order.stocks.length > 1 && this.order.problem.goal === "least-stock" && random.below(4) > 0;
    for (let isFirst = true; rest.demands.some((left) => left > 0);) {
      const master = this.masterOf(rest, patterns, sheets);
      yield* this.generate(master, rest, tuning.ROUNDS_PER_STEP, deadline);
      if (this.costOf(runs) + master.loss >= cutoff) return null;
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
      if (fixed.length === 0) return null;
      runs.push(...fixed);
      if (sheets !== null)
        sheets = Math.max(
          0,
          fixed.reduce((left, { count }) => left - count, sheets),
        );
      isFirst = false;
    }
    return rest.copies.every((copies) => copies >= 0) && this.lossOf(runs) < cutoff ? runs : null;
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

  /** Column generation. True if no useful pattern is left to find. */
  private *generate(master: Master<Pattern>, rest: Rest, rounds: number, deadline: number): Pausable<boolean> {
    const { order, budget } = this;
    const stocks = [...order.stocks.keys()].filter((stock) => rest.copies[stock] > 0);
    yield* master.solve(budget);
    let centre = this.pricesByArea(master.prices(), rest);
    for (let round = 0; round < rounds && budget.secondsUsed < deadline; round++) {
      const own = master.prices();
      let added = 0;
      for (const share of rounds === Infinity ? tuning.OWN_SHARES : [1]) {
        const prices = own.map((price, kind) => share * price + (1 - share) * centre[kind]);
        for (let tried = 0; tried < stocks.length && (tried < tuning.SIZES_PER_ROUND || added === 0); tried++) {
          const stock = stocks[this.turn++ % stocks.length];
          for (const axis of order.stocks[stock].axes) {
            const pattern = yield* this.pricer.price(stock, axis, prices, rest.demands);
            if (!master.addIfUseful(pattern)) continue;
            this.found.push(pattern);
            added++;
          }
        }
        centre = centre.map((price, kind) => price + 0.1 * (prices[kind] - price));
        if (added > 0) break;
      }
      if (added === 0) return true;
      yield* master.solve(budget);
    }
    return false;
  }

  /** The same total, shared out by area. Prices end up near these where parts are small. */
  private pricesByArea(prices: Float64Array, { demands }: Rest): Float64Array {
    const { kinds } = this.order;
    const total = demands.reduce((sum, demand, kind) => sum + demand * prices[kind], 0);
    const area = demands.reduce((sum, demand, kind) => sum + demand * kinds[kind].area, 0);
    return prices.map((_, kind) => (total * kinds[kind].area) / area);
  }
}

function cut({ demands, copies }: Rest, { pattern: { stock, kinds, counts }, count }: Run): void {
  copies[stock] -= count;
  kinds.forEach((kind, at) => (demands[kind] = Math.max(0, demands[kind] - count * counts[at])));
}
