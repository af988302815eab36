import { sheetCost } from "../../../core/job.ts";
import type { Tracer } from "../../../core/trace/events.ts";
import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import type { Random } from "../../shared/random.ts";
import { Filler, type Style } from "./filler.ts";
import type { Item, Problem } from "./problem.ts";
import { RoundWatcher } from "./round-watcher.ts";
import {
  compareSolutions,
  usageRates,
  usedAreaOf,
  costsPassedOver,
  type FilledPlate,
  type Solution,
} from "./solution.ts";
import { Stacks } from "./batch.ts";
import {
  STEPS_PER_ROUND,
  STEPS_PER_ITEM,
  EFFORT_GROWTH,
  LEAST_STEPS_PER_STRIP,
  MOST_STEPS_PER_STRIP,
} from "./tuning.ts";

/** The last plate that can hold each item; -1 for none. */
type LastPlates = ReadonlyMap<Item, number>;

/** Leaves out the items that no plate holds, so that they block no stack. */
export function* startRounds(whole: Problem, budget: Budget, random: Random, trace?: Tracer): Pausable<Rounds> {
  const filler = new Filler(whole, budget, random);
  const lastPlates = new Map<Item, number>();
  for (const item of new Set(whole.stacks.flat())) {
    let plate = whole.plates.length - 1;
    while (plate >= 0 && !(yield* filler.holds(whole.plates[plate], item))) plate--;
    lastPlates.set(item, plate);
    if (budget.spend(whole.plates.length - plate)) yield;
  }
  const stacks = whole.stacks.map((stack) => stack.filter((item) => lastPlates.get(item) !== -1));
  return new Rounds({ ...whole, stacks: stacks.filter(({ length }) => length > 0) }, lastPlates, budget, random, trace);
}

/** The thesis's main loop (algorithm 3-2) for one material. */
export class Rounds {
  readonly problem: Problem;
  best: Solution = { plates: [], items: 0, value: 0, cost: 0, usedArea: 0 };
  private readonly lastPlates: LastPlates;
  private readonly budget: Budget;
  private readonly filler: Filler;
  private readonly random: Random;
  /** By plate, the first generation for which it is no longer tabu. */
  private readonly freeFrom: number[] = [];
  private readonly stacks: Stacks;
  private readonly items: number;
  private readonly watcher: RoundWatcher | undefined;
  private generation = 0;

  constructor(problem: Problem, lastPlates: LastPlates, budget: Budget, random: Random, trace?: Tracer) {
    this.problem = problem;
    this.lastPlates = lastPlates;
    this.budget = budget;
    this.random = random;
    this.watcher = trace && new RoundWatcher(trace, problem);
    this.filler = new Filler(problem, budget, random, this.watcher?.strips);
    this.stacks = new Stacks(problem.stacks);
    this.items = this.stacks.itemsLeft;
  }

  /** True if the solution is better than the best. One that ties replaces it too, which keeps the search moving. */
  consider(solution: Solution): boolean {
    const order = compareSolutions(solution, this.best);
    if (order <= 0) this.best = solution;
    return order < 0;
  }

  /** Keeps the best solution's plates before the restart plate, and fills the rest anew. True if that is better. */
  *run(): Pausable<boolean> {
    const { problem, stacks, best, watcher } = this;
    const plates = best.plates.slice(0, this.restartPlate());
    watcher?.restarted(this.generation, best, plates.length, this.freeFrom);
    const style = this.nextStyle();
    if (this.budget.spend(STEPS_PER_ROUND + STEPS_PER_ITEM * this.items)) yield;
    stacks.reset();
    let usedArea = 0;
    for (const filled of plates) {
      usedArea += usedAreaOf(problem, filled, false);
      for (const { items } of filled.strips)
        for (const { stack, position } of items) stacks.takeThrough(stack, position);
    }

    let plate = plates.at(-1)?.plate ?? 0;
    let copy = (plates.at(-1)?.copy ?? -1) + 1;
    while (stacks.itemsLeft > 0 && plate < problem.plates.length) {
      if (best.items === this.items && usedArea + stacks.totalAreaLeft > best.usedArea) {
        watcher?.ended(plates, null, best);
        return false;
      }
      if (watcher) watcher.strips.sheetNumber = plates.length + 1;
      this.passOverHeadsBefore(plate);
      const isInStock = copy < (problem.plates[plate].sheet.quantity ?? Infinity);
      const filled = isInStock ? yield* this.filler.fill(plate, copy++, stacks, style) : null;
      if (filled?.strips.length) {
        plates.push(filled);
        usedArea += usedAreaOf(problem, filled, false);
      } else {
        [plate, copy] = [plate + 1, 0];
      }
    }
    const solution = this.solutionOf(plates);
    watcher?.ended(plates, solution, this.best);
    return this.consider(solution);
  }

  /** TabuBasedPerturbation (algorithm 3-5), both weights at 1: the worst-used plate that is not tabu, or the first. */
  private restartPlate(): number {
    const { freeFrom, generation } = this;
    const rates = usageRates(this.problem, this.best.plates);
    let [worst, worstRate] = [0, 1];
    rates.forEach((rate, plate) => {
      if (generation >= (freeFrom[plate] ?? 0) && rate < worstRate) [worst, worstRate] = [plate, rate];
    });
    freeFrom[worst] = generation + this.random.below(rates.length);
    return worst;
  }

  private nextStyle(): Style {
    const generation = this.generation++;
    const lastPlate = this.problem.plates.length - 1;
    const isScarce = (head: Item): boolean => this.lastPlates.get(head) !== lastPlate;
    const hurries =
      this.best.items < this.items && generation % 2 === 0 && this.problem.stacks.some((stack) => stack.some(isScarce));
    return {
      stepsPerStrip:
        generation === 0 ? 0 : Math.min(MOST_STEPS_PER_STRIP, LEAST_STEPS_PER_STRIP * EFFORT_GROWTH ** generation),
      isPerturbed: generation > 0,
      isUrgent: hurries ? isScarce : null,
    };
  }

  /** A head that none of the plates left can hold would block its stack. */
  private passOverHeadsBefore(plate: number): void {
    const { stacks } = this;
    this.budget.spend(stacks.count);
    for (let stack = 0; stack < stacks.count; stack++) {
      for (let head; (head = stacks.head(stack)) && this.lastPlates.get(head)! < plate;) {
        stacks.takeThrough(stack, stacks.position(stack));
      }
    }
  }

  private solutionOf(plates: readonly FilledPlate[]): Solution {
    const { problem } = this;
    const sum = { items: 0, value: 0, cost: 0, usedArea: 0 };
    plates.forEach((filled, index) => {
      sum.usedArea += usedAreaOf(problem, filled, index === plates.length - 1);
      sum.cost += sheetCost(problem.plates[filled.plate].sheet);
      for (const cost of costsPassedOver(problem, plates[index - 1], filled)) sum.cost += cost;
      for (const { items } of filled.strips) {
        sum.items += items.length;
        for (const { stack, position } of items) sum.value += problem.stacks[stack][position].value;
      }
    });
    return { plates, ...sum };
  }
}
