import { compareFigures } from "../../../core/measures.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import { Random } from "../../shared/random.ts";
import { roughExp, roughPower } from "../../shared/rough-math.ts";
import { Beam, type Outcome, type PassResult } from "./beam.ts";
import { compileFitting } from "./fitting.ts";
import { Guide } from "./guide.ts";
import { layoutsOf, startsStrip } from "./layouts.ts";
import type { BeamProblem } from "./problem.ts";
import type { Step } from "./trail.ts";
import * as tuning from "./tuning.ts";

/** The anytime tree search, for a job of one material. */
export function* searchByBeam(context: SearchContext): Pausable {
  const problem = compileFitting(context.job);
  if (problem.pieces === 0) context.offer([]);
  else yield* schedule(context, problem);
}

/** Decides which passes to run, how wide and with what aim. */
function* schedule(context: SearchContext, problem: BeamProblem): Pausable {
  const { budget } = context;
  const guide = new Guide(problem);
  const beam = new Beam(problem, guide, budget, context.lanes);
  const random = new Random(context.seed, context.lane);
  let best = null as Outcome | null;
  let secondsPerNode = 3e-6;
  let passes = 0;

  const warmUpEnd = budget.secondsUsed + tuning.WARM_UP_SHARE * budget.secondsLeft;
  for (let width = 1; width < beam.mostWidth; width = Math.ceil(width * tuning.WIDENING + 2)) {
    const seconds = width * layersAfter(0) * secondsPerNode;
    if (best && budget.secondsUsed + seconds > warmUpEnd) break;
    const { isExhaustive } = yield* pass([], () => width, width > tuning.PRUNES_FROM_WIDTH);
    if (isExhaustive || (width > 100 && context.isOptimal())) return;
  }
  while (!context.isOptimal()) {
    const started = budget.secondsUsed;
    if ((yield* timedPass([], tuning.LONG_PASS_SHARE * budget.secondsLeft)).isExhaustive) return;
    const seconds =
      Math.min(budget.secondsUsed - started, tuning.ENDINGS_SHARE * budget.secondsLeft) / tuning.ENDINGS_PER_ROUND;
    for (let ending = 0; ending < tuning.ENDINGS_PER_ROUND; ending++) yield* timedPass(bestWithoutEnding(), seconds);
  }

  function isWhole(): boolean {
    return problem.model.goal === "least-stock" && best?.pieces === problem.pieces;
  }

  function layersAfter(pieces: number): number {
    const total = best ? Math.min(problem.pieces, 1.1 * best.pieces + 2) : problem.pieces;
    return Math.max(1, total - pieces);
  }

  /** Sets each layer's width so that the pass ends on time. */
  function* timedPass(prefix: readonly Step[], seconds: number): Pausable<PassResult> {
    const end = budget.secondsUsed + seconds;
    let mark = { seconds: budget.secondsUsed, nodes: 0 };
    let evenWidth = 0;
    const width = (pieces: number, nodes: number): number => {
      const now = budget.secondsUsed;
      if (now - mark.seconds > 0.03 && nodes > mark.nodes) {
        secondsPerNode += 0.3 * ((now - mark.seconds) / (nodes - mark.nodes) - secondsPerNode);
        mark = { seconds: now, nodes };
      }
      const affordable = (end - now) / layersAfter(pieces) / secondsPerNode;
      evenWidth ||= Math.max(1, affordable);
      return Math.max(evenWidth / 8, Math.min(4 * evenWidth, affordable));
    };
    return yield* pass(prefix, width, true);
  }

  function* pass(
    prefix: readonly Step[],
    width: (pieces: number, nodes: number) => number,
    prunes: boolean,
  ): Pausable<PassResult> {
    aim(prefix.length > 0 || passes > tuning.PLAIN_PASSES);
    const started = budget.secondsUsed;
    const result = yield* beam.run({
      prefix,
      width,
      isHasty: !context.best(),
      target: prunes && isWhole() ? best : null,
    });
    const seconds = budget.secondsUsed - started;
    if (seconds > 0.01 && result.nodes > 0) secondsPerNode = seconds / result.nodes;
    passes++;
    if (keep(result.outcome)) {
      context.offer(layoutsOf(problem, result.outcome.steps));
      context.share(result.outcome);
      yield;
    } else if (budget.spend(1000)) yield;
    for (const outcome of context.received() as Outcome[]) keep(outcome);
    return result;
  }

  function keep(outcome: Outcome): boolean {
    const isBetter =
      !best ||
      (compareFigures(best.value, outcome.value) ||
        best.pieces - outcome.pieces ||
        compareFigures(outcome.cost, best.cost) ||
        outcome.used - best.used) < 0;
    if (isBetter) best = outcome;
    return isBetter;
  }

  /** Lanes lean different ways, and later passes vary further, so that they do not find the same plans. */
  function aim(varies: boolean): void {
    const lean = (): number => roughExp((varies ? 1.2 : context.lane > 0 ? 0.4 : 0.1) * (random.fraction() - 0.5));
    const isForValue = problem.model.goal === "most-value" || (best !== null && !isWhole() && passes % 2 === 1);
    if (isForValue) {
      const density = best?.value ? best.value / best.used : problem.values[0] / guide.areas[0] || 1;
      return guide.aimAtValue(density * (1 - 0.25 * random.fraction() * random.fraction() * lean()));
    }
    const wasteRate = isWhole() && best ? Math.min(0.3, Math.max(0.005, best.used / guide.partArea - 1)) : 0.1;
    const freedom = problem.partChains.starts.length / problem.parts.length;
    guide.aimAtAllParts({
      progress: tuning.PROGRESS * wasteRate * lean(),
      bulk: tuning.BULK * freedom * wasteRate * lean() * lean() * lean(),
      balance: tuning.BALANCE * lean(),
    });
  }

  /** The best plan up to the start of one of its last strips. */
  function bestWithoutEnding(): readonly Step[] {
    // A plan that passed over parts cannot be taken up again halfway.
    if (!best || (problem.model.goal === "least-stock" && !isWhole())) return [];
    const { steps } = best;
    const longest = Math.max(tuning.SHORTEST_ENDING, Math.min(tuning.LONGEST_ENDING, steps.length));
    let kept =
      steps.length -
      Math.round(tuning.SHORTEST_ENDING * roughPower(longest / tuning.SHORTEST_ENDING, random.fraction()));
    while (kept > 0 && !startsStrip(steps[kept], steps[kept - 1])) kept--;
    return steps.slice(0, Math.max(0, kept));
  }
}
