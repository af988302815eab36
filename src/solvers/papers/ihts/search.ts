import type { Pausable, SearchContext } from "../../method.ts";
import { Random } from "../../shared/random.ts";
import { problemsOf } from "./problem.ts";
import { startRounds, type Rounds } from "./rounds.ts";
import { layoutsOf, type Solution } from "./solution.ts";
import { STEPS_PER_ITEM_OFFERED } from "./tuning.ts";

/** A lane's best solution for each material. */
type Note = readonly Solution[];

/** IHTS-P. Materials take turns, a round each, and every lane restarts from the best that any has found. */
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
