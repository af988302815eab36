import type { Pausable, SearchContext } from "../method.ts";
import type { Box } from "../shared/kerfless.ts";
import { Random } from "../shared/random.ts";
import { layoutsOf } from "../single-sheet/pattern.ts";
import { CleanPatterns } from "./clean-patterns.ts";
import type { CleanTable } from "./clean-table.ts";
import { leafOf, patternOf, type Partition } from "./partition.ts";
import { PAUSED, ThresholdSearch } from "./threshold-search.ts";
import { WindowSearch } from "./window-search.ts";

const FIRST_TURN_STEPS = 400_000;
const WINDOWS_BEFORE_A_SHAKE = 60;

interface Searches {
  readonly windows: WindowSearch;
  readonly thresholds: ThresholdSearch;
}

/** Takes turns between looking for better plans and proving that there are none. */
export class SheetSolver {
  private readonly context: SearchContext;
  private readonly table: CleanTable;
  private readonly patterns: CleanPatterns;
  private readonly sheet: Box;
  private readonly searches: Searches | null = null;
  private current: Partition;
  private best: Partition;
  private offered: Partition | null = null;
  private ceiling: number;
  private idleWindows = 0;

  constructor(context: SearchContext, table: CleanTable) {
    this.context = context;
    this.table = table;
    this.patterns = new CleanPatterns(table);
    this.sheet = { low: [0, 0], high: table.problem.size };
    this.best = leafOf(table, this.sheet);
    this.ceiling = table.valueOf(...table.problem.size);
    if (this.best.value < this.ceiling) {
      const primes = table.primes();
      const windows = new WindowSearch(table, primes, new Random(context.seed, context.lane), context.meter);
      this.searches = { windows, thresholds: new ThresholdSearch(table, primes, context.meter) };
      this.best = windows.start(this.sheet);
      this.ceiling = this.searches.thresholds.ceilingOf(this.sheet);
    }
    this.current = this.best;
  }

  *solve(): Pausable {
    const { searches, context } = this;
    this.report();
    for (let steps = FIRST_TURN_STEPS; searches && !this.isSettled; steps *= 1.5) {
      const share = context.lanes === 1 ? 0.4 : context.lane === 0 ? 0.15 : 0.85;
      yield* this.improve(searches.windows, steps * share);
      // With two lanes, the second lowers the bound bit by bit while the first goes for the proof.
      const isForBound = context.lane > 0 || (context.lanes === 1 && steps > 100 * FIRST_TURN_STEPS);
      if (isForBound) yield* this.prove(searches.thresholds, steps * 0.15, 0.9);
      if (context.lane === 0) yield* this.prove(searches.thresholds, steps * (1 - share), 0);
    }
    this.report();
  }

  /** The best value of any lane, in the table's whole numbers. */
  private get reached(): number {
    const { valueUnit } = this.table.problem;
    const shared = Math.floor(((this.context.best()?.measures.value ?? 0) / valueUnit) * (1 + 1e-13));
    return Math.max(this.best.value, shared);
  }

  private get isSettled(): boolean {
    return this.reached >= this.ceiling || this.context.isOptimal();
  }

  private *improve(windows: WindowSearch, steps: number): Pausable {
    const { meter } = this.context;
    let anchor = this.current;
    for (const end = meter.steps + steps; meter.steps < end && !this.isSettled;) {
      const shakes = this.idleWindows >= WINDOWS_BEFORE_A_SHAKE;
      if (shakes && this.current.value >= anchor.value) anchor = this.current;
      const next = windows.improve(shakes ? anchor : this.current, shakes);
      this.idleWindows = shakes || next.value > this.current.value ? 0 : this.idleWindows + 1;
      this.current = next;
      if (next.value > this.best.value) this.best = next;
      if (meter.spend(0)) yield* this.pause();
    }
    if (anchor.value > this.current.value) this.current = anchor;
  }

  /** Asks whether the sheet beats thresholds that lie this fraction of the way from the best plan to the ceiling. */
  private *prove(thresholds: ThresholdSearch, steps: number, fraction: number): Pausable {
    const { meter } = this.context;
    for (const end = meter.steps + steps; meter.steps < end && !this.isSettled && !thresholds.hasGivenUp;) {
      const { reached } = this;
      const answer = thresholds.beat(this.sheet, reached + Math.floor((this.ceiling - reached) * fraction));
      const found = thresholds.partitionOf(this.sheet);
      if (found.value > this.best.value) this.current = this.best = found;
      if (answer !== PAUSED) this.ceiling = Math.min(this.ceiling, answer);
      if (meter.spend(100)) yield* this.pause();
    }
  }

  private *pause(): Pausable {
    this.report();
    yield;
  }

  report(): void {
    const { context, best } = this;
    const { problem } = this.table;
    if (best !== this.offered) context.offer(layoutsOf(problem, patternOf(best, this.patterns)));
    this.offered = best;
    if (!problem.isRounded) context.prove({ bound: this.ceiling * problem.valueUnit });
  }
}
