import type { Budget } from "../runtime/budget.ts";
import type { Pausable } from "../method.ts";
import { Master, tariffOf, type Tariff, type Yield } from "../columns/master.ts";
import { wholeWeights } from "../columns/weight-table.ts";
import { groupBy } from "../shared/group-by.ts";
import { fitsIn } from "../model/kerfless.ts";
import { carries, cheapestChoice } from "./choice.ts";
import { exactPricing, type ExactPricing, type Pricer } from "./exact-pricing.ts";
import { mayHold, type Relaxation } from "./relaxation.ts";
import { boundBy, totalWeight, type DualWeights } from "./weights.ts";

const MOST_ROWS = 400;
const MOST_SIZES = 16;
/** The share of the programme's own prices in those that are tried, until that finds no pattern (Wentges 1997). */
const OWN_SHARES = [0.3, 1];
/** How far the centre of that smoothing moves towards the prices tried. */
const PULL = 0.7;
/** Quick pricing goes first while a round lowers the loss by this share. */
const LEAST_QUICK_GAIN = 1e-4;
const PATTERNS_PER_KIND = 8;
const NODES_PER_ROUND = 2000;
const NODES_AT_LAST = 400_000;
const NODES_PER_CHOICE = 50_000;
const MOST_CHOICES = 40;
/** Of the largest part: a choice of sheets that leaves less over is taken to hold the order. */
const LEAST_LEFT_OVER = 1e-4;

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
export function* proveByProgramme(
  relaxation: Relaxation,
  budget: Budget,
  prover: Prover,
  known: readonly DualWeights[],
): Pausable {
  const { kinds, stocks } = relaxation;
  if (kinds.length === 0 || kinds.length + stocks.length > MOST_ROWS) return;
  const shapes = stocks.map((stock) => [stock.size, kinds.map((kind) => Number(mayHold(stock, kind)))].join());
  const sizes = groupBy(stocks.keys(), (stock) => shapes[stock]);
  if (sizes.length > MOST_SIZES) return;
  const programme = new Programme(relaxation, budget, sizes);

  let best = null as DualWeights | null;
  let last = best;
  yield* programme.generate(
    tariffOf(relaxation),
    stocks.map(({ copies }) => copies),
    (loss) => prover.isDone || !mayGain(relaxation, loss, prover.bound),
    (dual) => {
      const before = prover.bound;
      prover.prove(boundBy(relaxation, (last = dual), NODES_PER_ROUND));
      budget.spend(3 * NODES_PER_ROUND);
      if (prover.bound !== before) best = dual;
    },
  );
  if (!last || prover.isDone) return;
  prover.prove(boundBy(relaxation, last, NODES_AT_LAST));
  yield* refuteChoices(relaxation, programme, budget, prover, [last, best ?? last, ...known]);
}

/**
 * On mixed stock, takes the cheapest choice of sheets that all weights allow, and looks for weights that it cannot
 * carry. Each success rules out that choice and others like it, as a cut does in Benders' method.
 */
function* refuteChoices(
  relaxation: Relaxation,
  programme: Programme,
  budget: Budget,
  prover: Prover,
  duals: DualWeights[],
): Pausable {
  const { kinds, stocks } = relaxation;
  const largest = Math.max(...kinds.map(({ area }) => area));
  const tariff = { costs: stocks.map(() => 0), fines: kinds.map(({ area }) => area / largest) };
  for (let tried = 0, isRefuted = true; isRefuted && tried < MOST_CHOICES; tried++) {
    const choice = cheapestChoice(relaxation, duals, NODES_PER_CHOICE);
    if (!choice) return;
    prover.prove(choice.cost);
    if (budget.spend(choice.nodes * duals.length)) yield;
    isRefuted = false;
    yield* programme.generate(
      tariff,
      choice.copies,
      (loss) => prover.isDone || isRefuted || loss < LEAST_LEFT_OVER,
      (dual) => {
        isRefuted = !carries(relaxation, choice.copies, dual);
        if (isRefuted) duals.push(dual);
      },
    );
  }
}

class Programme {
  private readonly relaxation: Relaxation;
  private readonly budget: Budget;
  /** The stocks that pricing cannot tell apart. */
  private readonly sizes: readonly (readonly number[])[];
  private readonly pricing: ExactPricing;
  private readonly demands: Float64Array;
  private patterns: Yield[];
  /** The prices that were tried, smoothed. Its scale does not matter. */
  private centre: Float64Array;

  constructor(relaxation: Relaxation, budget: Budget, sizes: readonly (readonly number[])[]) {
    const { kinds } = relaxation;
    this.relaxation = relaxation;
    this.budget = budget;
    this.sizes = sizes;
    this.pricing = exactPricing(relaxation, budget, sizes.length);
    this.demands = Float64Array.from(kinds, ({ demand }, kind) => (this.pricing.isIgnored[kind] ? 0 : demand));
    this.patterns = [...gridsOfOneKind(relaxation, sizes)];
    this.centre = this.demands.map((demand, kind) => (demand > 0 ? kinds[kind].area : 0));
  }

  /** Adds patterns for so many copies of each sheet, until none helps or `isOver` says so of the loss. */
  *generate(
    tariff: Tariff,
    copies: readonly number[],
    isOver: (loss: number) => boolean,
    onWeights: (dual: DualWeights) => void,
  ): Pausable {
    const { relaxation, budget, pricing } = this;
    const rest = { demands: this.demands, copies: Float64Array.from(copies) };
    const master = new Master<Yield>(tariff, rest, { countsSurplus: true });
    for (const pattern of this.patterns) master.add(pattern);
    budget.spend(25 * this.patterns.length);
    for (let isOpen = true; isOpen;) {
      const before = master.loss;
      yield* master.solve(budget);
      const own = master.prices();
      const total = totalWeight(relaxation, own);
      if (isOver(master.loss) || total === 0) break;
      const isGaining = before - master.loss > LEAST_QUICK_GAIN * before;
      const factor = total / totalWeight(relaxation, this.centre);
      for (const share of OWN_SHARES) {
        const prices = own.map((price, kind) => share * price + (1 - share) * factor * this.centre[kind]);
        const weights = wholeWeights(prices);
        if (share < 1)
          this.centre = prices.map((price, kind) => PULL * price + (1 - PULL) * factor * this.centre[kind]);
        isOpen = !!pricing.heavy && isGaining && (yield* this.price(master, pricing.heavy, weights)).isUseful;
        if (isOpen) break;
        const { capacities, isUseful } = yield* this.price(master, pricing.heaviest, weights);
        onWeights({ weights, capacities });
        if ((isOpen = isUseful) || isOver(master.loss)) break;
      }
    }
    const unused = this.patterns.filter(({ stock }) => copies[stock] === 0);
    this.patterns = [...unused, ...master.mostPromising(PATTERNS_PER_KIND * this.demands.length)];
  }

  private *price(
    master: Master<Yield>,
    pricer: Pricer,
    weights: Float64Array,
  ): Pausable<{ capacities: number[]; isUseful: boolean }> {
    const { kinds, stocks } = this.relaxation;
    const capacities = stocks.map(() => 0);
    let isUseful = false;
    for (const equal of this.sizes) {
      const sheet = stocks[equal[0]];
      const held = weights.map((weight, kind) => (mayHold(sheet, kinds[kind]) ? weight : 0));
      const { weight, yields } = yield* pricer(sheet.size, held);
      for (const stock of equal) {
        capacities[stock] = weight;
        for (const each of yields) if (master.addIfUseful({ ...each, stock })) isUseful = true;
      }
      if (this.budget.spend(20 * equal.length * yields.length)) yield;
    }
    return { capacities, isUseful };
  }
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
    const held = kinds.filter((kind) => mayHold(stocks[stock], kind)).flatMap(({ poses }) => poses);
    for (const { kind, size } of held.filter((pose) => fitsIn(pose.size, room))) {
      const copies = Math.floor(room[0] / size[0]) * Math.floor(room[1] / size[1]);
      yield { stock, kinds: [kind], counts: [Math.min(copies, kinds[kind].demand)] };
    }
  }
}
