import type { Pausable, SearchContext } from "../../method.ts";
import type { Box } from "../../model/kerfless.ts";
import { Random } from "../../shared/random.ts";
import { layoutsOf } from "../../single-sheet/pattern.ts";
import { CleanPatterns } from "../../single-sheet/clean-patterns.ts";
import type { CleanTable } from "../../single-sheet/clean-table.ts";
import { leafOf, patternOf, piecesOf, replaced, type Partition } from "./partition.ts";
import { partitionOfLayout } from "./plan-in-hand.ts";
import type { Team } from "./team.ts";
import { PAUSED, ThresholdSearch } from "./threshold-search.ts";
import { WindowSearch } from "./window-search.ts";
import * as tuning from "./tuning.ts";

const STEPS_PER_QUESTION = 300;

/** What lanes tell each other: a better plan, or findings about pieces. */
type Note = Partition | Float64Array;

interface Searches {
  readonly windows: WindowSearch;
  readonly thresholds: ThresholdSearch;
}

/** Takes turns between looking for better plans and proving that there are none. */
export class SheetSolver {
  private readonly context: SearchContext;
  private readonly table: CleanTable;
  private readonly team: Team;
  private readonly patterns: CleanPatterns;
  private readonly sheet: Box;
  private readonly searches: Searches | null = null;
  private current: Partition;
  private anchor: Partition;
  private best: Partition;
  private offered: Partition | null = null;
  private ceiling: number;
  private descent = 1e-4;
  private idleWindows = 0;
  private idleShakes = 0;

  constructor(context: SearchContext, table: CleanTable, team: Team) {
    this.context = context;
    this.table = table;
    this.team = team;
    this.patterns = new CleanPatterns(table);
    this.sheet = { low: [0, 0], high: table.problem.size };
    this.best = leafOf(table, this.sheet);
    this.ceiling = table.valueOf(...table.problem.size);
    if (this.best.value < this.ceiling) {
      const primes = table.primes();
      const windows = new WindowSearch(table, primes, new Random(context.seed, context.lane), context.budget);
      this.searches = { windows, thresholds: new ThresholdSearch(table, primes, context.budget, team) };
      this.best = windows.start(this.sheet);
      for (const layout of context.best()?.layouts ?? []) {
        const inHand = partitionOfLayout(table, layout);
        if (inHand.value > this.best.value) this.best = inHand;
      }
      this.ceiling = this.searches.thresholds.ceilingOf(this.sheet);
    }
    this.anchor = this.current = this.best;
  }

  *solve(): Pausable {
    const { searches } = this;
    const { lane, lanes } = this.team;
    const defects = this.table.problem.blockers.length;
    const improving = Math.min(tuning.MOST_IMPROVING_SHARE, tuning.IMPROVING_SHARE_PER_DEFECT * defects);
    this.report();
    for (
      let steps = tuning.FIRST_TURN_STEPS;
      searches && !this.isSettled;
      steps = Math.min(tuning.TURN_GROWTH * steps, tuning.LONGEST_TURN_STEPS)
    ) {
      yield* this.prove(searches.thresholds, steps * (1 - improving));
      yield* this.improve(searches.windows, steps * improving);
      if (lane === lanes - 1) yield* this.lowerCeiling(searches.thresholds, steps * tuning.BOUNDING_SHARE);
    }
    this.report();
  }

  private get isSettled(): boolean {
    return this.best.value >= this.ceiling || this.context.isOptimal();
  }

  /** Climbs by windows. When that stalls it shakes the best recent climb, and now and then starts afresh. */
  private *improve(windows: WindowSearch, steps: number): Pausable {
    const { budget } = this.context;
    const patience = tuning.WINDOWS_PER_DEFECT * this.table.problem.blockers.length;
    for (const end = budget.steps + steps; budget.steps < end && !this.isSettled;) {
      const next = windows.improve(this.current);
      this.idleWindows = next.value > this.current.value ? 0 : this.idleWindows + 1;
      this.current = next;
      if (next.value > this.best.value) this.best = next;
      if (this.idleWindows >= patience) {
        this.idleWindows = 0;
        this.idleShakes = next.value > this.anchor.value ? 0 : this.idleShakes + 1;
        if (next.value >= this.anchor.value) this.anchor = next;
        if (this.idleShakes >= tuning.SHAKES_BEFORE_A_RESTART) this.anchor = windows.start(this.sheet);
        this.current = windows.improve(this.anchor, true);
      }
      if (budget.spend(0)) yield* this.pause();
    }
  }

  /** Settles the best plan's pieces from the smallest up, which improves the plan on the way to a proof. */
  private *prove(thresholds: ThresholdSearch, steps: number): Pausable {
    const { budget } = this.context;
    for (const end = budget.steps + steps; budget.steps < end && !this.isSettled && !thresholds.hasGivenUp;) {
      const piece = piecesOf(this.best)
        .filter((open) => open.value < thresholds.ceilingOf(open))
        .reduce((least, open) => (open.value < least.value ? open : least), this.best);
      thresholds.fitMeshTo(this.best.value);
      thresholds.beat(piece, piece.value);
      this.learn(thresholds, piece);
      if (budget.spend(STEPS_PER_QUESTION)) yield* this.pause();
    }
  }

  /** Refutes ever lower values of the whole sheet, so that there is a good bound even without a proof. */
  private *lowerCeiling(thresholds: ThresholdSearch, steps: number): Pausable {
    const { budget } = this.context;
    for (const end = budget.steps + steps; budget.steps < end && !this.isSettled && !thresholds.hasGivenUp;) {
      const threshold = Math.max(this.best.value, Math.floor(this.ceiling * (1 - this.descent)));
      if (thresholds.beat(this.sheet, threshold) !== PAUSED) this.descent *= 1.3;
      this.learn(thresholds, this.best);
      if (budget.spend(STEPS_PER_QUESTION)) yield* this.pause();
    }
  }

  private learn(thresholds: ThresholdSearch, piece: Partition): void {
    const found = thresholds.partitionAbove(piece, piece.value);
    if (found) this.anchor = this.current = this.best = replaced(this.best, piece, found);
    this.ceiling = Math.min(this.ceiling, thresholds.ceilingOf(this.sheet));
  }

  private *pause(): Pausable {
    if (this.best !== this.offered) this.context.share(this.best);
    const findings = this.team.takeFindings();
    if (findings.length > 0) this.context.share(findings);
    this.report();
    yield;
    for (const note of this.context.received() as Note[]) {
      if (note instanceof Float64Array) this.searches?.thresholds.hear(note);
      else if (note.value > this.best.value) this.best = this.offered = note;
    }
  }

  report(): void {
    const { context, best } = this;
    const { problem } = this.table;
    if (best !== this.offered) context.offer(layoutsOf(problem, patternOf(best, this.patterns)));
    this.offered = best;
    if (!problem.isRounded) context.prove({ bound: this.ceiling * problem.valueUnit });
  }
}
