import type { Tracer } from "../../../core/trace/events.ts";
import type { RatedSheet } from "../../../core/trace/strip-events.ts";
import type { Problem } from "./problem.ts";
import { compareSolutions, usageRates, type FilledPlate, type Solution } from "./solution.ts";
import { ROUNDS_OUTLINED, StripWatcher, tracedSheet } from "./strip-watcher.ts";

const MOST_SHEETS_SHOWN = 9;

/** Tells a tracer where each round restarts, and how it ends. */
export class RoundWatcher {
  readonly strips: StripWatcher;
  private readonly trace: Tracer;
  private readonly problem: Problem;

  private from = 0;
  /** By plate, as it stood before this round's restart. */
  private freeFrom: readonly number[] = [];

  constructor(trace: Tracer, problem: Problem) {
    this.trace = trace;
    this.problem = problem;

    this.strips = new StripWatcher(trace, problem);
  }

  restarted(generation: number, { plates }: Solution, from: number, freeFrom: readonly number[]): void {
    const round = (this.strips.round = generation + 1);
    const before = this.freeFrom;
    this.freeFrom = [...freeFrom];
    this.from = from;
    if (plates.length === 0 || !this.trace.wants("restart", round <= ROUNDS_OUTLINED)) return;
    const rates = usageRates(this.problem, plates);
    const worst = rates.reduce((least, rate, index) => (rate < rates[least] ? index : least), from);
    const isTabu = (index: number): boolean => generation < (before[index] ?? 0);
    this.trace.record({
      ...{ kind: "restart", round, from: from + 1, sheetCount: plates.length },
      sheets: this.rated(plates),
      spared: isTabu(worst) && worst !== from ? worst + 1 : null,
      wasTabu: isTabu(from),
    });
  }

  /** With no solution, the round was given up after these plates. */
  ended(plates: readonly FilledPlate[], solution: Solution | null, best: Solution): void {
    const { round } = this.strips;
    const order = solution ? compareSolutions(solution, best) : 1;
    if (!this.trace.wants("round", order < 0 || round <= ROUNDS_OUTLINED)) return;
    const outcome = !solution ? "abandoned" : order < 0 ? "better" : order > 0 ? "worse" : "equal";
    const sheets = this.rated(plates, solution !== null);
    this.trace.record({ kind: "round", round, outcome, sheets, sheetCount: plates.length });
  }

  private rated(plates: readonly FilledPlate[], isComplete = true): RatedSheet[] {
    const { problem } = this;
    const rates = usageRates(problem, plates, isComplete);
    const first = Math.max(0, Math.min(this.from - (MOST_SHEETS_SHOWN >> 1), plates.length - MOST_SHEETS_SHOWN));
    return plates.slice(first, first + MOST_SHEETS_SHOWN).map(({ plate, strips }, offset) => {
      const index = first + offset;
      const freeRound = (this.freeFrom[index] ?? 0) + 1;
      return {
        ...tracedSheet(problem, problem.plates[plate], index + 1, strips),
        utilisation: rates[index],
        tabuUntil: freeRound > this.strips.round ? freeRound : null,
      };
    });
  }
}
