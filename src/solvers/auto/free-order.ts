import type { Job } from "../../core/job.ts";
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

/** Past these numbers of parts, an engine that places them one by one is too slow for the whole job. */
const MOST_FOR_GREEDY = 3000;
const MOST_FOR_WHOLE = 6000;
/** Below this quantity per part, patterns lose to the tree search. */
const LEAST_MEAN_COPIES = 9;
/** What is spent on ties once the cost is proven. */
const TIE_SECONDS = 0.25;

/** One way to spend a turn. Each gets time in proportion to its share. */
interface Turn {
  readonly share: number;
  readonly take: () => Pausable;
}

/** Whether parts may go in any order, pieces may have any size, and some sheet is sound. */
export function isFreeOrder(job: Job): boolean {
  const { parts, sheets, rules } = job;
  if (flawedSheets(job).size === sheets.length) return false;
  const hasSizeRules = rules.minWaste > 0 || rules.minStrip > 0 || rules.minSecond > 0 || rules.maxStrip !== null;
  const isInOrder = rules.sheetsInOrder && sheets.length > 1;
  return !hasSizeRules && !isInOrder && rules.stages !== 1 && parts.every(({ stack }) => stack === null);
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
    this.pieces = context.job.parts.reduce((sum, { quantity }) => sum + (quantity ?? MOST_FOR_WHOLE), 0);
  }

  *run(): Pausable {
    const { context } = this;
    const { budget, job } = context;
    const isForValue = job.goal === "most-value";
    yield* (this.pieces > MOST_FOR_GREEDY ? searchGreedyPatterns : searchGreedily)(context);
    yield;
    yield* this.fillFlawedSheets();
    if (isForValue) this.pieces = context.best()?.measures.parts ?? 0;
    // A small order has soon been tried every way.
    const endsAt = budget.secondsUsed + (this.pieces < 20 && !isForValue ? 0.2 + 0.005 * this.pieces ** 2 : Infinity);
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
    if (context.isOptimal() && !isForValue && this.pieces <= MOST_FOR_WHOLE) {
      yield* within(context, Math.min(TIE_SECONDS, 0.004 * this.pieces), searchByRuin("strip", 0.5));
    }
  }

  /** About how long it takes to tidy, check and pass on a plan of this size. */
  private get offerSeconds(): number {
    return 5e-6 * this.pieces;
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
    if (pieces <= 300) yield* this.whole(Math.min(0.05, 0.001 * pieces), searchByRuin("cost", 1));
    if (lane === lanes - 1 || pieces < 20) yield* this.whole(0.08 * this.seconds, searchForBound);
    const hasSeries = pieces >= 150 && pieces / job.parts.length >= LEAST_MEAN_COPIES && job.goal === "least-stock";
    if (hasSeries || pieces > MOST_FOR_WHOLE) yield* this.whole(0.7 * this.seconds, searchByPatterns(finishRemainder));
  }

  private turns(): Turn[] {
    const { context, pieces, seconds, random, windows } = this;
    const { job, budget } = context;
    const scale = 1 + 10 * this.offerSeconds;
    const vary = (amount: number): number => amount * (0.5 + random.fraction());
    const isForCost = job.goal === "least-stock" && job.rules.offcuts !== "last-strip";
    const isWhole = pieces <= MOST_FOR_WHOLE;
    const isLarge = pieces > 130;
    const wholeSeconds = (share: number): number => Math.min(vary(share * seconds), 0.002 * pieces ** 2 + 0.02);
    const ruin = (heat: number): Search => searchByRuin(isForCost && random.fraction() < 0.85 ? "cost" : "strip", heat);
    const turns: Turn[] = [
      {
        share: isWhole ? (job.goal === "most-value" ? 8 : isForCost && !isLarge ? 1 : 4) : 0,
        take: () => this.whole(wholeSeconds(isLarge ? 0.3 : 0.12), searchByBeam),
      },
      {
        share: isWhole ? (isForCost && !isLarge ? 8 : 2) : 0,
        take: () => this.whole(wholeSeconds(0.08), ruin(isLarge ? 0.15 : 0.15 + random.fraction() * random.fraction())),
      },
      {
        share: isLarge ? 2 : 1,
        take: () => windows.improve(vary(55 * scale), Math.min(0.06 * scale, budget.secondsLeft / 2), searchByBeam),
      },
      {
        share: 1,
        take: () =>
          windows.improve(vary(50 * scale), Math.min(0.04 * scale, budget.secondsLeft / 2), searchByRuin("strip", 1)),
      },
    ];
    return turns.filter(({ share }) => share > 0);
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
