import { compareFigures, measure, type Measures } from "../../../core/measures.ts";
import { markOffcuts } from "../../../core/offcuts.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import { orderOf } from "../../model/order.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";
import { hasStacks } from "../../shared/equal-sheets.ts";
import { Random } from "../../shared/random.ts";
import type { Turn } from "../turns.ts";
import { draftOf, withoutEmptySheets, type Draft } from "./draft.ts";
import { Moves } from "./moves.ts";
import * as tuning from "./tuning.ts";

/** Solves small parts of the best plan exactly, one in each turn. */
export class Rework implements Turn {
  private readonly context: SearchContext;
  private readonly fullShare: number;
  private readonly random: Random;
  private readonly moves: Moves;
  /** May be ahead of the best plan in a way that the job does not count: by where its waste lies. */
  private draft: Draft = [];
  /** Of the best plan, when the draft was last level with it. */
  private reached: Measures | null = null;
  /** Its own time since the last gain, whoever made that. */
  private idleSeconds = 0;

  constructor(context: SearchContext, share: number) {
    this.context = context;
    this.fullShare = share;
    this.random = new Random(context.seed + 2, context.lane);
    this.moves = new Moves(context, this.random);
  }

  get share(): number {
    const best = this.context.best()?.measures;
    if (!best || best.sheets === 0 || best.sheets > tuning.MOST_SHEETS || best.parts > tuning.MOST_PARTS) return 0;
    const idle = this.isBehind(best) ? 0 : this.idleSeconds;
    return this.fullShare / (1 + idle / (tuning.PATIENCE * this.context.budget.secondsAllowed + 1e-9));
  }

  *take(): Pausable {
    const { job, budget } = this.context;
    const { layouts, measures } = this.context.best()!;
    if (this.isBehind(measures)) [this.draft, this.reached, this.idleSeconds] = [draftOf(job, layouts), measures, 0];
    const [started, before] = [budget.secondsUsed, this.reached!];
    yield* this.improve(before);
    this.idleSeconds = this.reached === before ? this.idleSeconds + budget.secondsUsed - started : 0;
  }

  private isBehind(best: Measures): boolean {
    return !this.reached || this.isAhead(best, this.reached);
  }

  private *improve(before: Measures): Pausable {
    const { context, moves, random } = this;
    const { job, budget } = context;
    budget.spend(tuning.STEPS_PER_PART * (before.parts + 100));
    const isWhole = job.goal === "least-stock" && before.parts === orderOf(job).parts;
    const endChance = tuning.END_CHANCE[hasStacks(job) ? "stacked" : "free"];
    const move = !isWhole ? "enrich" : random.fraction() < endChance ? "shortenEnd" : "pullForward";
    const endSeconds = tuning.END_SECONDS + tuning.END_LENGTHENING * random.fraction() * this.idleSeconds;
    const changed = yield* moves[move](this.draft, endSeconds);
    const draft = changed && withoutEmptySheets(job, changed);
    if (!draft || !isValidOffer(job, draft)) return;
    budget.spend(10 * tuning.STEPS_PER_PART * before.parts);
    const reached = measure(job, markOffcuts(job, draft));
    if (compareFigures(reached.value, before.value) < 0) return;
    this.draft = draft;
    if (!this.isAhead(reached, before)) return;
    this.reached = reached;
    context.offer(draft);
  }

  /** Ties are no reason to give up a draft. */
  private isAhead(a: Measures, b: Measures): boolean {
    const { goal, rules } = this.context.job;
    const byValue = compareFigures(b.value, a.value);
    if (goal === "most-value") return byValue < 0;
    const byWaste = rules.offcuts === "last-strip" ? compareFigures(a.waste, b.waste, a.sheetArea) : 0;
    return (byValue || b.parts - a.parts || compareFigures(a.cost, b.cost) || byWaste) < 0;
  }
}
