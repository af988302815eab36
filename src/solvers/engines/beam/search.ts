import type { Candidate, Pausable, SearchContext } from "../../method.ts";
import { Random } from "../../shared/random.ts";
import { roughExp, roughPower } from "../../shared/rough-math.ts";
import { Beam, type Pass, type PassResult } from "./beam.ts";
import { Exchange } from "./exchange.ts";
import { compileFitting } from "./fitting.ts";
import { Guide } from "./guide.ts";
import { layoutsOf, startsStrip } from "./layouts.ts";
import { beats, outcomeOf, type Outcome } from "./outcome.ts";
import type { BeamProblem } from "./problem.ts";
import { replay } from "./replay.ts";
import * as tuning from "./tuning.ts";

/** The anytime tree search, for a job of one material. It goes on from the best plan, whoever made that. */
export function* searchByBeam(context: SearchContext): Pausable {
  const problem = compileFitting(context.job);
  if (problem.pieces === 0) return context.offer([]);
  for (const pause of new Schedule(context, problem).run()) {
    if (context.isOptimal() && context.budget.secondsUsed > tuning.MOST_SECONDS_FOR_TIES) return;
    yield pause;
  }
}

type Route = Pick<Pass, "kept" | "follows" | "learns" | "exchange">;

/** Decides which passes to run, from where, how wide and with what aim. */
class Schedule {
  private readonly context: SearchContext;
  private readonly problem: BeamProblem;
  private readonly guide: Guide;
  private readonly beam: Beam;
  private readonly random: Random;
  private best: Outcome | null = null;
  /** The best that this lane has found itself. */
  private own: Outcome | null = null;
  /** The context's plan when it was last looked at. */
  private seen: Candidate | null = null;
  private secondsPerNode = 3e-6;
  private passes = 0;

  constructor(context: SearchContext, problem: BeamProblem) {
    this.context = context;
    this.problem = problem;
    this.guide = new Guide(problem);
    this.beam = new Beam(problem, this.guide, context.budget, context.lanes);
    this.adopt();
    // To go on from another plan with the same seed is to take another way.
    this.random = new Random(context.seed + this.fingerprint, context.lane);
  }

  *run(): Pausable {
    const { context, random } = this;
    const { budget } = context;
    const exchange = context.lanes >= tuning.LEAST_LANES_TO_MEET ? new Exchange(context) : undefined;
    const inHand = this.best;
    const laterStart = new Random(context.seed + this.fingerprint).fraction() * tuning.MOST_KEPT_SHARE;
    const isShort = this.problem.model.goal === "most-value" || this.problem.pieces <= tuning.LONGEST_ENDING;
    const begun = budget.secondsUsed;
    // The time allowed changes where other engines share the lane.
    const timeAt = (share: number): number => begun + share * (budget.secondsAllowed - begun);

    let width = 1;
    for (; width < this.beam.mostWidth; width = Math.ceil(width * tuning.WIDENING + 2)) {
      const seconds = width * this.layersAfter(0) * this.secondsPerNode;
      if (this.own && budget.secondsUsed + seconds > timeAt(tuning.WARM_UP_SHARE)) break;
      const { isExhaustive } = yield* this.pass(
        { kept: 0, learns: true, width: () => width },
        width > tuning.PRUNES_FROM_WIDTH,
      );
      if (isExhaustive || (width > 100 && context.isOptimal())) return;
    }
    if (inHand && inHand !== this.best && this.isWhole(inHand)) {
      // It may be behind only at its end.
      yield* this.pass({ kept: 0, follows: true, width: () => width * tuning.SECOND_CHANCE_WIDTH }, true, inHand);
    }
    const mends = inHand !== null && this.isOutOfReach(inHand);
    let long: Route = { kept: mends ? this.stripStartNear(laterStart) : 0, follows: mends, learns: true, exchange };
    let [start, end] = [tuning.WARM_UP_SHARE, tuning.LONG_PASS_END[isShort ? "short" : "long"]].map(timeAt);
    while (!context.isOptimal()) {
      const started = budget.secondsUsed;
      if ((yield* this.timedPass(long, start, end)).isExhaustive && long.kept === 0) return;
      const endings = Math.min(budget.secondsUsed - started, tuning.ENDINGS_SHARE * budget.secondsLeft);
      for (let ending = 0; ending < tuning.ENDINGS_PER_ROUND; ending++) {
        const now = budget.secondsUsed;
        yield* this.timedPass(
          { kept: this.startOfEnding(), follows: true },
          now,
          now + endings / tuning.ENDINGS_PER_ROUND,
        );
      }
      long = { kept: isShort ? 0 : this.stripStartNear(0.5 + 0.4 * random.fraction()), follows: true };
      [start, end] = [budget.secondsUsed, budget.secondsUsed + tuning.LATER_PASS_SHARE * budget.secondsLeft];
    }
  }

  private get fingerprint(): number {
    return (this.best?.used ?? 0) % 2 ** 30;
  }

  private isWhole(outcome = this.best): boolean {
    return this.problem.model.goal === "least-stock" && outcome?.pieces === this.problem.pieces;
  }

  /** Whether a long pass from the start is unlikely to beat this plan, to judge by the short ones. */
  private isOutOfReach(plan: Outcome): boolean {
    const { own, guide } = this;
    if (!own || !this.isWhole(plan) || !this.isWhole(own)) return false;
    return plan.used - guide.partArea < tuning.LONG_PASS_REACH * (own.used - guide.partArea);
  }

  private layersAfter(pieces: number): number {
    const { best, problem } = this;
    return Math.max(1, Math.min(problem.pieces, best ? 1.1 * best.pieces + 2 : Infinity) - pieces);
  }

  /** Sets each layer's width so as to keep to an even pace from `start` to `end`, as the other lanes do. */
  private timedPass(pass: Route, start: number, end: number): Pausable<PassResult> {
    const { budget } = this.context;
    const perLayer = (end - start) / this.layersAfter(pass.kept);
    let mark = { seconds: budget.secondsUsed, nodes: 0 };
    const width = (pieces: number, nodes: number): number => {
      const now = budget.secondsUsed;
      if (now - mark.seconds > 0.03 && nodes > mark.nodes) {
        this.secondsPerNode += 0.3 * ((now - mark.seconds) / (nodes - mark.nodes) - this.secondsPerNode);
        mark = { seconds: now, nodes };
      }
      const left = this.layersAfter(pieces);
      const spare =
        (Math.min(end - now, tuning.MOST_OF_TIME_LEFT * budget.secondsLeft) - left * perLayer) /
        Math.min(left, tuning.LAYERS_TO_CATCH_UP);
      return Math.max(perLayer / 8, Math.min(4 * perLayer, perLayer + spare)) / this.secondsPerNode;
    };
    let interval = tuning.LEAST_LAYERS_BETWEEN_MEETINGS;
    while (interval * perLayer < tuning.LEAST_SECONDS_BETWEEN_MEETINGS && interval < this.problem.pieces) interval *= 2;
    return this.pass({ ...pass, width, meetings: { interval, patience: tuning.PATIENCE * interval * perLayer } }, true);
  }

  private *pass(
    pass: Omit<Pass, "plan" | "target" | "isHasty">,
    prunes: boolean,
    from = this.best,
  ): Pausable<PassResult> {
    const { context, problem, best } = this;
    const { budget } = context;
    this.aim((pass.kept > 0 && !pass.learns) || this.passes > tuning.PLAIN_PASSES);
    const started = budget.secondsUsed;
    const target = prunes && this.isWhole() ? best : null;
    const result = yield* this.beam.run({ ...pass, plan: from?.steps ?? [], target, isHasty: !context.best() });
    const { outcome, nodes } = result;
    const seconds = budget.secondsUsed - started;
    if (seconds > 0.01 && nodes > 0) this.secondsPerNode = seconds / nodes;
    this.passes++;
    this.adopt();
    if (beats(outcome, this.own)) {
      this.own = outcome;
      if (beats(outcome, this.best)) this.best = outcome;
      // One that is behind on the last strip may yet have the better offcuts.
      if (this.best === outcome || !problem.model.keepsLastStrip) context.offer(layoutsOf(problem, outcome.steps));
      this.seen = context.best();
      yield;
    } else if (budget.spend(1000)) yield;
    this.adopt();
    return result;
  }

  /** Takes up a better plan from another lane, another engine or an earlier solve. */
  private adopt(): void {
    const { context, problem } = this;
    const candidate = context.best();
    if (!candidate || candidate === this.seen) return;
    this.seen = candidate;
    const steps = replay(problem, candidate.layouts);
    context.budget.spend(tuning.STEPS_PER_REPLAYED_PART * candidate.measures.parts);
    const outcome = steps && outcomeOf(problem, steps);
    if (outcome && beats(outcome, this.best)) this.best = outcome;
  }

  /** Lanes lean different ways, and later passes vary further, so that they do not find the same plans. */
  private aim(varies: boolean): void {
    const { context, problem, guide, random, best } = this;
    const lean = (): number => roughExp((varies ? 1.2 : context.lane > 0 ? 0.4 : 0.1) * (random.fraction() - 0.5));
    const isForValue =
      problem.model.goal === "most-value" || (best !== null && !this.isWhole() && this.passes % 2 === 1);
    if (isForValue) {
      const density = best?.value ? best.value / best.used : problem.values[0] / guide.areas[0] || 1;
      return guide.aimAtValue(density * (1 - 0.25 * random.fraction() * random.fraction() * lean()));
    }
    const wasteRate = best && this.isWhole() ? Math.min(0.3, Math.max(0.005, best.used / guide.partArea - 1)) : 0.1;
    const freedom = problem.partChains.starts.length / problem.parts.length;
    guide.aimAtAllParts({
      progress: tuning.PROGRESS * wasteRate * lean(),
      bulk: tuning.BULK * freedom * wasteRate * lean() * lean() * lean(),
      balance: tuning.BALANCE * lean(),
    });
  }

  private startOfEnding(): number {
    const steps = Math.max(1, this.best?.steps.length ?? 0);
    const longest = Math.max(tuning.SHORTEST_ENDING, Math.min(tuning.LONGEST_ENDING, steps));
    const length = tuning.SHORTEST_ENDING * roughPower(longest / tuning.SHORTEST_ENDING, this.random.fraction());
    return this.stripStartNear(1 - length / steps);
  }

  /** How many of the best plan's steps come before the strip that lies this far through it. */
  private stripStartNear(share: number): number {
    // A plan that passed over parts cannot be taken up again halfway.
    if (!this.best || (this.problem.model.goal === "least-stock" && !this.isWhole())) return 0;
    const { steps } = this.best;
    let kept = Math.max(0, Math.floor(share * steps.length));
    while (kept > 0 && !startsStrip(steps[kept], steps[kept - 1])) kept--;
    return kept;
  }
}
