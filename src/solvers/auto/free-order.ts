import { searchByBeam } from "../engines/beam/search.ts";
import { searchForBound } from "../bounds/index.ts";
import type { Pausable, Search, SearchContext } from "../method.ts";
import { searchGreedyPatterns } from "../engines/patterns/first-plan.ts";
import { searchByPatterns } from "../engines/patterns/search.ts";
import { searchByRuin, searchGreedily } from "../engines/ruin/search.ts";
import { Random } from "../shared/random.ts";
import { withoutLastStrip } from "../../core/offcuts.ts";
import { remainderOf } from "../../core/remainder.ts";
import { flawedSheets } from "../model/stock.ts";
import { aside, within } from "../runtime/sub-search.ts";
import { Windows } from "./windows.ts";
import * as tuning from "./tuning.ts";

/** One way to spend a turn. Each gets time in proportion to its share. */
interface Turn {
  readonly share: number;
  readonly take: () => Pausable;
}

/** No engine wins on every order, and each improves on the others' plans, so they take turns. */
export function* searchFreeOrder(context: SearchContext): Pausable {
  yield* new FreeOrder(context).run();
}

class FreeOrder {
  private readonly context: SearchContext;
  private readonly random: Random;
  private readonly windows: Windows;
  private readonly seconds: number;
  private pieces: number;

  constructor(context: SearchContext) {
    this.context = context;
    this.random = new Random(context.seed, context.lane);
    this.windows = new Windows(context, this.random);
    this.seconds = context.budget.secondsLeft;
    this.pieces = context.job.parts.reduce((sum, { quantity }) => sum + (quantity ?? tuning.MOST_FOR_WHOLE), 0);
  }

  *run(): Pausable {
    const { context } = this;
    const { budget, job } = context;
    const isForValue = job.goal === "most-value";
    yield* (this.pieces > tuning.MOST_FOR_GREEDY ? searchGreedyPatterns : searchGreedily)(context);
    yield;
    yield* this.fillFlawedSheets();
    if (isForValue) this.pieces = context.best()?.measures.parts ?? 0;
    const isTiny = this.pieces < tuning.TINY_UNDER && !isForValue;
    const endsAt = budget.secondsUsed + (isTiny ? tuning.secondsForTiny(this.pieces) : Infinity);
    yield* this.open();

    const turns = this.turns();
    const spent = turns.map((_, index) => (1e-6 * ((index + context.lane) % turns.length)) / turns.length);
    while (!context.isOptimal() && budget.secondsUsed < endsAt && budget.secondsLeft > this.offerSeconds) {
      const next = spent.indexOf(Math.min(...spent));
      const started = budget.secondsUsed;
      yield* turns[next].take();
      spent[next] += Math.max(0.002, budget.secondsUsed - started) / turns[next].share;
      if (budget.spend(1000)) yield;
    }
    if (context.isOptimal() && !isForValue && this.pieces <= tuning.MOST_FOR_WHOLE) {
      yield* within(context, tuning.secondsForTies(this.pieces), searchByRuin("strip", 0.5));
    }
  }

  private get offerSeconds(): number {
    return tuning.OFFER_SECONDS_PER_PART * this.pieces;
  }

  /** The greedy plan leaves sheets with defects alone. They take what it could not place. */
  private *fillFlawedSheets(): Pausable {
    const { context } = this;
    if (flawedSheets(context.job).size === 0) return;
    const kept = (context.best()?.layouts ?? []).map(withoutLastStrip);
    const job = remainderOf(context.job, kept);
    if (job.parts.length === 0) return;
    yield* aside(context, {
      job,
      seconds: 0,
      search: searchByBeam,
      onBetter: (found) => context.offer([...kept, ...found]),
    });
  }

  /** What is done once: a quick try that ends an easy job, the bound, and patterns for large quantities. */
  private *open(): Pausable {
    const { context, pieces } = this;
    const { job, lane, lanes } = context;
    if (pieces <= tuning.MOST_FOR_QUICK_TRY)
      yield* this.whole(tuning.secondsForQuickTry(pieces), searchByRuin("cost", 1));
    if (lane === lanes - 1 || pieces < tuning.TINY_UNDER)
      yield* this.whole(tuning.FREE_BOUND_SHARE * this.seconds, searchForBound);
    const hasSeries =
      pieces >= tuning.LEAST_FOR_SERIES &&
      pieces / job.parts.length >= tuning.LEAST_MEAN_COPIES &&
      job.goal === "least-stock";
    if (hasSeries || pieces > tuning.MOST_FOR_WHOLE)
      yield* this.whole(tuning.PATTERNS_SHARE * this.seconds, searchByPatterns(finishRemainder));
  }

  private turns(): Turn[] {
    const { context, pieces, seconds, random, windows } = this;
    const { job, budget } = context;
    const scale = 1 + 10 * this.offerSeconds;
    const vary = (amount: number): number => amount * (0.5 + random.fraction());
    const isForCost = job.goal === "least-stock" && job.rules.offcuts !== "last-strip";
    const isLarge = pieces > tuning.LARGE_OVER;
    const shares =
      tuning.SHARES[job.goal === "most-value" ? "value" : isForCost && !isLarge ? "fewerSheets" : "lessWaste"];
    const whole = (share: number, search: () => Search): Pausable =>
      this.whole(Math.min(vary(share * seconds), tuning.longestTurn(pieces)), search());
    const ruin = (): Search => {
      const heat = tuning.LOW_HEAT + (isLarge ? 0 : random.fraction() * random.fraction());
      return searchByRuin(isForCost && random.fraction() < tuning.COST_AIM_CHANCE ? "cost" : "strip", heat);
    };
    const window = (size: typeof tuning.BEAM_WINDOW, search: Search): Pausable =>
      windows.improve(vary(size.parts * scale), Math.min(size.seconds * scale, budget.secondsLeft / 2), search);
    const ofWhole: Turn[] = [
      {
        share: shares.beam,
        take: () => whole(isLarge ? tuning.LARGE_BEAM_TURN : tuning.BEAM_TURN, () => searchByBeam),
      },
      { share: shares.ruin, take: () => whole(tuning.RUIN_TURN, ruin) },
    ];
    return [
      ...(pieces <= tuning.MOST_FOR_WHOLE ? ofWhole : []),
      { share: isLarge ? 2 : 1, take: () => window(tuning.BEAM_WINDOW, searchByBeam) },
      { share: 1, take: () => window(tuning.RUIN_WINDOW, searchByRuin("strip", 1)) },
    ];
  }

  /** Runs an engine on the whole job, with a new seed, until its time is up or the plan is proven. */
  private *whole(seconds: number, search: Search): Pausable {
    const { context } = this;
    // The other lanes are at other turns, and would not understand this engine's notes.
    const alone = { ...context, seed: this.random.below(2 ** 30), share: () => undefined, received: () => [] };
    for (const pause of within(alone, seconds, search)) {
      if (context.isOptimal()) return;
      yield pause;
    }
  }
}

function* finishRemainder(context: SearchContext): Pausable {
  const seconds = context.budget.secondsLeft;
  const isForStrip = context.job.rules.offcuts === "last-strip";
  yield* searchGreedily(context);
  if (isForStrip) yield* within(context, seconds / 2, searchByBeam);
  yield* searchByRuin(isForStrip ? "strip" : "cost", isForStrip ? 0.2 : 1)(context);
}
