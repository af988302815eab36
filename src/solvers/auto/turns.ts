import type { Pausable, Search, SearchContext } from "../method.ts";
import { budgetOn } from "../runtime/sub-search.ts";

const STEPS_PER_TURN = 1000;
/** Under a work limit a lane pauses too seldom for turns to be fair. */
const MOST_STEPS_PER_SLICE = 1_000_000;
/** A turn may be too short for the clock. */
const LEAST_SECONDS = 0.001;

/** One way to spend a lane's time. */
export interface Turn {
  /** It gets time in proportion to this, which is read before every turn. At 0 it is passed over. */
  readonly share: number;
  /** `portion` is its share as a fraction of them all. */
  take(portion: number): Pausable;
}

/** Gives each turn its share of the time, until the plan is proven or only `spareSeconds` are left. */
export function* takeTurns(context: SearchContext, turns: readonly Turn[], spareSeconds = 0): Pausable {
  const { budget, lane } = context;
  // Each lane begins with another turn.
  const accounts = turns.map((turn, index) => ({ turn, spent: 1e-9 * ((index + lane) % turns.length) }));
  let pace = 0;
  while (!context.isOptimal() && budget.secondsLeft > spareSeconds) {
    const open = accounts.filter(({ turn }) => turn.share > 0);
    if (open.length === 0) return;
    const next = open.reduce((least, each) => (each.spent < least.spent ? each : least));
    const { share } = next.turn;
    const started = budget.secondsUsed;
    yield* next.turn.take(share / open.reduce((sum, { turn }) => sum + turn.share, 0));
    // A turn that was passed over has not saved up that time.
    pace = Math.max(pace, next.spent);
    next.spent = pace + Math.max(LEAST_SECONDS, budget.secondsUsed - started) / share;
    if (budget.spend(STEPS_PER_TURN)) yield;
  }
}

/** A long search, of which each turn is one slice. Its clock stands still between them, so it can pace itself. */
export class Resumed implements Turn {
  share: number;
  private readonly context: SearchContext;
  private readonly steps: Pausable;
  private portion: number;
  private secondsUsed = 0;
  private sliceStart = 0;
  private lastStep = 0;

  /** Until its first turn, `share` is also its portion. */
  constructor(context: SearchContext, share: number, search: Search) {
    this.context = context;
    this.share = this.portion = share;
    const used = (): number => this.secondsUsed + context.budget.secondsUsed - this.sliceStart;
    const budget = budgetOn(context.budget, used, () => used() + this.portion * context.budget.secondsLeft);
    budget.spend = (steps) => context.budget.spend(steps) || context.budget.steps >= this.lastStep;
    this.steps = search({ ...context, budget });
  }

  get isDone(): boolean {
    return this.share === 0;
  }

  *take(portion = this.portion): Pausable {
    const { budget } = this.context;
    this.portion = portion;
    this.sliceStart = budget.secondsUsed;
    this.lastStep = budget.steps + MOST_STEPS_PER_SLICE;
    if (this.steps.next().done) this.share = 0;
    this.secondsUsed += budget.secondsUsed - this.sliceStart;
    if (!this.isDone && (budget.steps < this.lastStep || budget.spend(0))) yield;
  }
}
