import { compareFigures, measure, type Measures } from "../../../core/measures.ts";
import { markOffcuts } from "../../../core/offcuts.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import { orderOf } from "../../model/order.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";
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

  constructor(context: SearchContext, share: number) {
    this.context = context;
    this.fullShare = share;
    this.random = new Random(context.seed + 2, context.lane);
    this.moves = new Moves(context, this.random);
  }

  get share(): number {
    const { sheets = 0, parts = 0 } = this.context.best()?.measures ?? {};
    return sheets > 0 && sheets <= tuning.MOST_SHEETS && parts <= tuning.MOST_PARTS ? this.fullShare : 0;
  }

  *take(): Pausable {
    const { context, moves, random } = this;
    const { job, budget } = context;
    const { layouts, measures } = context.best()!;
    if (!this.reached || this.isAhead(measures, this.reached))
      [this.draft, this.reached] = [draftOf(job, layouts), measures];
    budget.spend(tuning.STEPS_PER_PART * (measures.parts + 100));
    const isWhole = job.goal === "least-stock" && this.reached.parts === orderOf(job).parts;
    const move = !isWhole ? "enrich" : random.fraction() < tuning.END_CHANCE ? "shortenEnd" : "pullForward";
    const changed = yield* moves[move](this.draft);
    const draft = changed && withoutEmptySheets(job, changed);
    if (!draft || !isValidOffer(job, draft)) return;
    budget.spend(10 * tuning.STEPS_PER_PART * measures.parts);
    const reached = measure(job, markOffcuts(job, draft));
    if (compareFigures(reached.value, this.reached.value) < 0) return;
    this.draft = draft;
    if (!this.isAhead(reached, this.reached)) return;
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
