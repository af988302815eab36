import { sheetCost } from "../../../core/job.ts";
import type { Tracer } from "../../../core/trace/events.ts";
import type { Budget } from "../../runtime/budget.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import { Random } from "../../shared/random.ts";
import { fillerOf, type Style } from "./filler.ts";
import { problemsOf, type Item, type Problem } from "./problem.ts";
import { restartPlate } from "./tabu.ts";
import { roundWatcherOf } from "./watchers.ts";
import { compareSolutions, usageRates, usedAreaOf, costsPassedOver, layoutsOf } from "./solution.ts";
import type { FilledPlate, Solution } from "./solution.ts";
import { Stacks } from "./batch.ts";
import { STEPS_PER_ROUND, STEPS_PER_ITEM, EFFORT_GROWTH } from "./tuning.ts";
import { LEAST_STEPS_PER_STRIP, MOST_STEPS_PER_STRIP, STEPS_PER_ITEM_OFFERED } from "./tuning.ts";

/** The last plate that can hold each item; -1 for none. */
type LastPlates = ReadonlyMap<Item, number>;

export type Rounds = ReturnType<typeof roundsOf>;

/** Leaves out the items that no plate holds, so that they block no stack. */
export function* startRounds(whole: Problem, budget: Budget, random: Random, trace?: Tracer): Pausable<Rounds> {
  const filler = fillerOf(whole, budget, random);
  const lastPlates = new Map<Item, number>();
  for (const item of new Set(whole.stacks.flat())) {
    let plate = whole.plates.length - 1;
    while (plate >= 0 && !(yield* filler.holds(whole.plates[plate], item))) plate--;
    lastPlates.set(item, plate);
    if (budget.spend(whole.plates.length - plate)) yield;
  }
  const stacks = whole.stacks.map((stack) => stack.filter((item) => lastPlates.get(item) !== -1));
  return roundsOf({ ...whole, stacks: stacks.filter(({ length }) => length > 0) }, lastPlates, budget, random, trace);
}

/** The thesis's main loop (algorithm 3-2) for one material. */
function roundsOf(problem: Problem, lastPlates: LastPlates, budget: Budget, random: Random, trace?: Tracer) {
  const watcher = trace && roundWatcherOf(trace, problem);
  const filler = fillerOf(problem, budget, random, watcher?.strips);
  const stacks = new Stacks(problem.stacks);
  const itemCount = stacks.itemsLeft;
  /** By plate, the first generation for which it is no longer tabu. */
  const freeFrom: number[] = [];
  let best: Solution = { plates: [], items: 0, value: 0, cost: 0, usedArea: 0 };
  /** The thesis's S: what the last round made, be it better than the best or not. */
  let current = best;
  let generation = 0;

  /** Takes up a solution that is better than the best, and says whether it is. */
  function consider(solution: Solution): boolean {
    const isBetter = compareSolutions(solution, best) < 0;
    if (isBetter) best = current = solution;
    return isBetter;
  }

  /** Keeps the current solution's plates before the restart plate, and fills the rest anew. True if that is the best yet. */
  function* run(): Pausable<boolean> {
    const restart = restartPlate(usageRates(problem, current.plates), freeFrom, generation, random);
    const plates = current.plates.slice(0, restart);
    watcher?.restarted(generation, current, restart, freeFrom);
    const style = nextStyle();
    generation++;
    if (budget.spend(STEPS_PER_ROUND + STEPS_PER_ITEM * itemCount)) yield;
    stacks.reset();
    for (const { strips } of plates) {
      for (const { items } of strips) for (const { stack, position } of items) stacks.takeThrough(stack, position);
    }

    let plate = plates.at(-1)?.plate ?? 0;
    let copy = (plates.at(-1)?.copy ?? -1) + 1;
    while (stacks.itemsLeft > 0 && plate < problem.plates.length) {
      if (watcher) watcher.strips.sheetNumber = plates.length + 1;
      passOverHeadsBefore(plate);
      const isInStock = copy < (problem.plates[plate].sheet.quantity ?? Infinity);
      const filled = isInStock ? yield* filler.fill(plate, copy++, stacks, style) : null;
      if (filled?.strips.length) plates.push(filled);
      else [plate, copy] = [plate + 1, 0];
    }
    current = solutionOf(plates);
    watcher?.ended(current, best);
    return consider(current);
  }

  function nextStyle(): Style {
    const lastPlate = problem.plates.length - 1;
    const isScarce = (head: Item): boolean => lastPlates.get(head) !== lastPlate;
    const hurries =
      best.items < itemCount && generation % 2 === 0 && problem.stacks.some((stack) => stack.some(isScarce));
    return {
      stepsPerStrip:
        generation === 0 ? 0 : Math.min(MOST_STEPS_PER_STRIP, LEAST_STEPS_PER_STRIP * EFFORT_GROWTH ** generation),
      isPerturbed: generation > 0,
      isUrgent: hurries ? isScarce : null,
    };
  }

  /** A head that none of the plates left can hold would block its stack. */
  function passOverHeadsBefore(plate: number): void {
    budget.spend(stacks.count);
    for (let stack = 0; stack < stacks.count; stack++) {
      for (let head; (head = stacks.head(stack)) && lastPlates.get(head)! < plate;) {
        stacks.takeThrough(stack, stacks.position(stack));
      }
    }
  }

  function solutionOf(plates: readonly FilledPlate[]): Solution {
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

  return { problem, run, consider, best: () => best };
}

/** A lane's best solution for each material. */
type Note = readonly Solution[];

/** IHTS-P. Materials take turns, a round each, and a lane goes on from a better solution that another has found. */
export function* searchIhts(context: SearchContext): Pausable {
  const { job, budget } = context;
  const random = new Random(context.seed, context.lane);
  const materials: Rounds[] = [];
  for (const problem of problemsOf(job)) {
    const rounds = yield* startRounds(problem, budget, random, context.trace);
    if (rounds.problem.stacks.length > 0) materials.push(rounds);
  }
  if (materials.length === 0) return context.offer([]);

  for (;;) {
    let isBetter = false;
    for (const rounds of materials) if (yield* rounds.run()) isBetter = true;
    for (const note of context.received() as Note[]) {
      const gains = materials.filter((rounds, index) => rounds.consider(note[index]));
      // The best of each material from two lanes can make a plan that neither has offered.
      if (gains.length > 0 && materials.length > 1) isBetter = true;
    }
    if (isBetter) {
      const note: Note = materials.map(({ best }) => best());
      context.offer(materials.flatMap(({ problem, best }) => layoutsOf(problem, best())));
      context.share(note);
      if (budget.spend(STEPS_PER_ITEM_OFFERED * note.reduce((sum, { items }) => sum + items, 0))) yield;
    }
  }
}
