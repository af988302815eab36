import type { Master, Rest } from "../../columns/master.ts";
import type { Pausable } from "../../method.ts";
import type { Budget } from "../../runtime/budget.ts";
import type { Random } from "../../shared/random.ts";
import type { Order } from "./order.ts";
import type { Pattern } from "./pattern.ts";
import { Pricer } from "./pricer.ts";
import { TablePricer } from "./table-pricer.ts";
import * as tuning from "./tuning.ts";

/** How hard to look for patterns. */
export interface Effort {
  /** The share of the programme's own prices in those that are tried, in turn until a pattern is found. */
  readonly ownShares: readonly number[];
  /** Along a side of the table. */
  readonly marks: number;
  isEnough(rounds: number): boolean;
}

/** Column generation. Strips are quick and mind quantities well. The table is asked now and then, and when they fail. */
export class PatternGenerator {
  /** The patterns that were of use, the latest last. */
  found: Pattern[] = [];
  private readonly order: Order;
  private readonly budget: Budget;
  private readonly strips: Pricer;
  private readonly table: TablePricer;
  private turn = 0;

  constructor(order: Order, budget: Budget, random: Random) {
    this.order = order;
    this.budget = budget;
    this.strips = new Pricer(order, budget);
    this.table = new TablePricer(order, budget, random);
  }

  /** True if no useful pattern is left to find. */
  *generate(master: Master<Pattern>, rest: Rest, { ownShares, marks, isEnough }: Effort): Pausable<boolean> {
    const { budget } = this;
    yield* master.solve(budget);
    let centre = this.pricesByArea(master.prices(), rest);
    for (let round = 0; !isEnough(round); round++) {
      const own = master.prices();
      let isOpen = false;
      for (const share of ownShares) {
        const prices = own.map((price, kind) => share * price + (1 - share) * centre[kind]);
        isOpen = yield* this.onSomeSizes(master, rest, (stock) => this.inStrips(stock, prices, rest));
        if ((!isOpen && share === 1) || (round + 1) % tuning.ROUNDS_PER_TABLE === 0) {
          const byTable = (stock: number): Pausable<Pattern[]> => this.table.price(stock, prices, rest.demands, marks);
          if (yield* this.onSomeSizes(master, rest, byTable)) isOpen = true;
        }
        centre = centre.map((price, kind) => price + 0.1 * (prices[kind] - price));
        if (isOpen) break;
      }
      if (!isOpen) return true;
      yield* master.solve(budget);
    }
    return false;
  }

  /** Goes on from the size that was last tried. True if a pattern was added. */
  private *onSomeSizes(
    master: Master<Pattern>,
    rest: Rest,
    price: (stock: number) => Pausable<Pattern[]>,
  ): Pausable<boolean> {
    const stocks = [...this.order.stocks.keys()].filter((stock) => rest.copies[stock] > 0);
    let isAdded = false;
    for (let tried = 0; tried < stocks.length && (tried < tuning.SIZES_PER_ROUND || !isAdded); tried++) {
      const useful = (yield* price(stocks[this.turn++ % stocks.length])).filter((each) => master.addIfUseful(each));
      this.found.push(...useful);
      isAdded ||= useful.length > 0;
    }
    return isAdded;
  }

  private *inStrips(stock: number, prices: Float64Array, { demands }: Rest): Pausable<Pattern[]> {
    const patterns: Pattern[] = [];
    for (const axis of this.order.stocks[stock].axes)
      patterns.push(yield* this.strips.price(stock, axis, prices, demands));
    return patterns;
  }

  /** The same total, shared out by area. Prices end up near these where parts are small. */
  private pricesByArea(prices: Float64Array, { demands }: Rest): Float64Array {
    const { kinds } = this.order;
    const total = demands.reduce((sum, demand, kind) => sum + demand * prices[kind], 0);
    const area = demands.reduce((sum, demand, kind) => sum + demand * kinds[kind].area, 0);
    return prices.map((_, kind) => (total * kinds[kind].area) / area);
  }
}
