import type { Budget } from "../runtime/budget.ts";
import type { Pausable } from "../method.ts";
import { Master, tariffOf, worthOf, type Yield } from "../columns/master.ts";
import { groupBy } from "../shared/group-by.ts";
import { fitsIn } from "../model/kerfless.ts";
import { exactPricing } from "./exact-pricing.ts";
import type { Relaxation } from "./relaxation.ts";
import { boundBy, type DualWeights } from "./weights.ts";

const MOST_ROWS = 400;
const MOST_SIZES = 16;
/** The heaviest kind's weight. A sheet's sum of such whole numbers is exact. */
const TOP_WEIGHT = 2 ** 27;
const OWN_SHARES = [0.3, 1];
const NODES_PER_ROUND = 2000;
const NODES_AT_LAST = 400_000;

export interface Prover {
  /** The tightest bound so far. */
  readonly bound: number;
  readonly isDone: boolean;
  prove(bound: number): void;
}

/**
 * Column generation for a bound (Farley 1990). Any prices are dual weights, once exact pricing has found
 * what each sheet can carry of them. So the programme only suggests weights, and its errors cannot reach the bound.
 */
export function* proveByProgramme(relaxation: Relaxation, budget: Budget, prover: Prover): Pausable {
  const { kinds, stocks } = relaxation;
  const sizes = groupBy(stocks.keys(), (stock) => stocks[stock].size.join());
  if (kinds.length === 0 || kinds.length + stocks.length > MOST_ROWS || sizes.length > MOST_SIZES) return;
  const pricing = exactPricing(relaxation, budget);
  const demands = Float64Array.from(kinds, ({ demand }, kind) => (pricing.isIgnored[kind] ? 0 : demand));
  const rest = { demands, copies: Float64Array.from(stocks, ({ copies }) => copies) };
  const master = new Master<Yield>(tariffOf(relaxation), rest, { countsSurplus: true });
  for (const grid of gridsOfOneKind(relaxation, sizes)) master.add(grid);

  let centre = demands.map((demand, kind) => (demand > 0 ? kinds[kind].area : 0));
  let last: DualWeights | null = null;
  for (let isOpen = true; isOpen && !prover.isDone;) {
    yield* master.solve(budget);
    if (!mayGain(relaxation, master.loss, prover.bound)) return;
    const own = master.prices();
    const totalOf = (prices: Float64Array): number =>
      demands.reduce((sum, demand, kind) => sum + demand * prices[kind], 0);
    if (totalOf(own) === 0) break;
    const factor = totalOf(own) / totalOf(centre);
    isOpen = false;
    for (const share of OWN_SHARES) {
      const prices = own.map((price, kind) => share * price + (1 - share) * factor * centre[kind]);
      const top = Math.max(...prices);
      const weights = prices.map((price) => Math.floor((price / top) * TOP_WEIGHT));
      const capacities = stocks.map(() => 0);
      for (const equal of sizes) {
        for (const tally of yield* pricing.heaviest(stocks[equal[0]].size, weights)) {
          for (const stock of equal) {
            const pattern = { stock, kinds: [...tally.keys()], counts: [...tally.values()] };
            capacities[stock] = Math.max(
              capacities[stock],
              worthOf(pattern, (kind) => weights[kind]),
            );
            if (master.addIfUseful(pattern)) isOpen = true;
          }
        }
      }
      last = { weights, capacities };
      prover.prove(boundBy(relaxation, last, NODES_PER_ROUND));
      if (budget.spend(3 * NODES_PER_ROUND)) yield;
      if (share < 1) centre = prices.map((price, kind) => 0.2 * price + 0.8 * factor * centre[kind]);
      if (isOpen) break;
    }
  }
  if (last) prover.prove(boundBy(relaxation, last, NODES_AT_LAST));
}

/** The programme's loss only falls, and so limits the bound that it can end with. */
function mayGain(relaxation: Relaxation, loss: number, bound: number): boolean {
  const { problem, kinds, stocks } = relaxation;
  if (problem.goal === "most-value") {
    const values = kinds.reduce((sum, { value, demand }) => sum + value * demand, 0);
    return values - loss * Math.max(...kinds.map(({ value }) => value)) < bound;
  }
  const dearest = Math.max(...stocks.map(({ cost }) => cost));
  const isEven = stocks.every(({ cost }) => cost === dearest);
  return problem.isInOrder || (loss + (isEven ? 0 : 1)) * dearest > bound;
}

function* gridsOfOneKind({ kinds, stocks }: Relaxation, sizes: readonly (readonly number[])[]): Generator<Yield> {
  for (const [stock] of sizes) {
    const room = stocks[stock].size;
    for (const { kind, size } of kinds.flatMap(({ poses }) => poses).filter((pose) => fitsIn(pose.size, room))) {
      const copies = Math.floor(room[0] / size[0]) * Math.floor(room[1] / size[1]);
      yield { stock, kinds: [kind], counts: [Math.min(copies, kinds[kind].demand)] };
    }
  }
}
