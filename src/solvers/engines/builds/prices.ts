import type { Pausable } from "../../method.ts";
import type { PartType, Problem } from "../../model/problem.ts";
import type { Budget } from "../../runtime/budget.ts";
import { overCopies } from "./aim.ts";
import type { Bin } from "./bins.ts";
import { uncappedInStages } from "./staged-surround.ts";
import { uncapped, type Filled, type Surround, type Uncapped } from "./surround.ts";
import * as tuning from "./tuning.ts";

/** No plan is worth more than its parts less their prices, plus the price of all the copies that the job allows. */
export interface Pricing {
  readonly prices: readonly number[];
  /** By `sizeKey`: the most that a sheet is worth at those prices, in all and round a build. Empty while not known. */
  readonly sheets: ReadonlyMap<string, { readonly worth: number; readonly surround: Surround }>;
  readonly bound: number;
}

export const sizeKey = ({ size }: Bin): string => `${size}`;

/** Raises the price of each part that the uncapped patterns have too many of, to lower the bound (Lagrangian relaxation). */
export class Pricer {
  pricing: Pricing;
  private readonly problem: Problem;
  private readonly parts: readonly PartType[];
  private readonly bins: readonly Bin[];
  private sheets: Map<string, Uncapped> | null = null;
  private prices: readonly number[];
  private pace = 1;
  private roundsLeft = tuning.PRICE_ROUNDS;
  private stepsPerRound: number;
  private spent = 0;

  constructor(problem: Problem, parts: readonly PartType[], bins: readonly Bin[]) {
    this.problem = problem;
    this.parts = parts;
    this.bins = bins;
    this.prices = parts.map(() => 0);
    this.pricing = { prices: this.prices, sheets: new Map(), bound: Infinity };
    const sides = bins.reduce((sum, { size }) => sum + size[0] + size[1], 0);
    this.stepsPerRound = sides > tuning.MOST_TABLE_STEPS ? Infinity : sides * parts.length;
  }

  /** Goes on for as many rounds as `allowance` steps pay for, with those that it has spent. */
  *improve(allowance: number, reached: number, budget: Budget): Pausable {
    const canAfford = (): boolean => this.roundsLeft > 0 && this.spent + 2 * this.stepsPerRound <= allowance;
    if (!canAfford()) return;
    const sheets = (this.sheets ??= this.measured());
    const { parts, bins } = this;
    let best = null;
    for (; canAfford(); this.roundsLeft--) {
      const [{ prices }, started] = [this, budget.steps];
      const worths = parts.map(({ value }, type) => value - prices[type]);
      const filled = new Map<string, Filled>();
      for (const [key, sheet] of sheets) filled.set(key, yield* sheet.fill(worths, budget));
      if (budget.spend(tuning.STEPS_PER_PRICING)) yield;
      this.spent += this.stepsPerRound = Math.min(
        this.stepsPerRound,
        budget.steps - started + tuning.STEPS_PER_PRICING,
      );
      const patterns = bins.map((bin) => filled.get(sizeKey(bin))!);
      const bound = patterns.reduce((sum, { worth }) => sum + worth, overCopies(parts, prices));
      if (bound < (best ?? this.pricing).bound) best = { prices, bound, filled };
      else this.pace *= tuning.PRICE_SLOWING;
      const excess = parts.map(({ copies }, type) => {
        const more = patterns.reduce((sum, pattern) => sum + pattern.copies[type], -copies);
        return prices[type] > 0 ? more : Math.max(0, more);
      });
      const step = (this.pace * (bound - reached)) / excess.reduce((sum, each) => sum + each * each, 0);
      if (!(step > 0 && step < Infinity)) this.roundsLeft = 0;
      else
        this.prices = parts.map(({ value }, type) => Math.min(value, Math.max(0, prices[type] + step * excess[type])));
    }
    if (!best) return;
    const priced = new Map<string, { worth: number; surround: Surround }>();
    for (const [key, { worth, surround }] of best.filled) {
      priced.set(key, { worth, surround: yield* surround() });
    }
    this.spent += this.stepsPerRound;
    this.pricing = { prices: best.prices, bound: best.bound, sheets: priced };
  }

  private measured(): Map<string, Uncapped> {
    const tableFor = this.problem.limits.stages <= tuning.MOST_TABLE_STAGES ? uncappedInStages : uncapped;
    const distinct = new Map(this.bins.map((bin) => [sizeKey(bin), bin.size]));
    const sheets = new Map([...distinct].map(([key, size]) => [key, tableFor(this.problem, this.parts, size)]));
    const cells = [...sheets.values()].reduce((sum, sheet) => sum + sheet.cells, 0);
    this.stepsPerRound =
      cells > tuning.MOST_TABLE_CELLS ? Infinity : tuning.STEPS_PER_PRICING + cells * tuning.STEPS_PER_CELL;
    return sheets;
  }
}
