import type { Pausable, SearchContext } from "../../method.ts";
import type { PartType, Problem } from "../../model/problem.ts";
import { areaOf, binOf, type Bin } from "./bins.ts";
import { worthPlacing } from "./parts.ts";
import { fillBins, type Pass } from "./pass.ts";
import { Pricer } from "./prices.ts";
import * as tuning from "./tuning.ts";
import { valueAim } from "./value-aim.ts";

/** Looks for more value among the builds that could be part of a better plan. Of too many sheets it takes one of each kind first. */
export class ValueSearch {
  private readonly context: SearchContext;
  private readonly problem: Problem;
  private readonly bins: readonly Bin[];
  private readonly parts: readonly PartType[];
  private readonly pricer: Pricer;
  private readonly canProve: boolean;
  /** Whether every plan's value is a whole number. */
  private readonly isWhole: boolean;
  private stepsInPasses = 0;

  constructor(context: SearchContext, problem: Problem) {
    const kinds = problem.stock.filter(({ area }) => area > 0).map((stock) => binOf(problem, stock));
    const copiesOf = (bin: Bin): Bin[] => Array<Bin>(Math.min(bin.stock.copies, tuning.MOST_SHEETS + 1)).fill(bin);
    const all = kinds.flatMap(copiesOf);
    const rankOf = (at: number): number => at - all.indexOf(all[at]);
    const byPromise = (a: number, b: number): number => rankOf(a) - rankOf(b) || areaOf(all[b]) - areaOf(all[a]);
    const taken = (problem.isInOrder ? [...all.keys()] : [...all.keys()].sort(byPromise)).slice(0, tuning.MOST_SHEETS);
    this.context = context;
    this.problem = problem;
    this.bins = all.filter((_, at) => taken.includes(at));
    this.parts = worthPlacing(problem, this.bins);
    this.pricer = new Pricer(problem, this.parts, this.bins);
    this.canProve = problem.goal === "most-value" && all.length === this.bins.length;
    this.isWhole = this.parts.every(({ value }) => Number.isInteger(value));
  }

  private get reached(): number {
    return this.context.best()?.measures.value ?? 0;
  }

  /** Returns whether a wider pass could find more. */
  *run(pass: Pass): Pausable<boolean> {
    const { context, problem, parts, pricer } = this;
    const { budget } = context;
    if (parts.length === 0) return (this.prove(0), false);
    yield* pricer.improve(tuning.PRICING_SHARE * this.stepsInPasses, this.reached, budget);
    const { pricing } = pricer;
    this.prove(pricing.bound);
    if (context.isOptimal()) return false;

    const leastGain = (): number => {
      const { reached } = this;
      return reached + Math.max(reached * tuning.VALUE_SLACK, this.isWhole ? 0.999 : Number.MIN_VALUE);
    };
    const aimAt = (bins: readonly Bin[]) =>
      valueAim(parts, bins, { pricing, leastGain, mayPassOver: problem.goal === "least-stock" });
    const started = budget.steps;
    const { leastDropped, mostMissed, mayWiden } = yield* fillBins(problem, this.bins, aimAt, pass);
    this.stepsInPasses += budget.steps - started;
    const bound = Math.max(mostMissed, aimAt(this.bins).valueAt(leastDropped));
    this.prove(bound);
    return mayWiden && bound >= leastGain();
  }

  private prove(bound: number): void {
    if (!this.canProve || bound === Infinity) return;
    const safe = Math.max(0, bound) * (1 + tuning.SLACK);
    this.context.prove({ bound: Math.max(this.reached, this.isWhole ? Math.floor(safe + 1e-6) : safe) });
  }
}
