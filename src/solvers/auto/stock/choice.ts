import type { Job } from "../../../core/job.ts";
import { unmarked } from "../../../core/offcuts.ts";
import type { Layout } from "../../../core/plan.ts";
import { searchByBeam } from "../../engines/beam/search.ts";
import { RUIN } from "../../engines/ruin/features.ts";
import { searchByRuin } from "../../engines/ruin/search.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import { takes } from "../../model/features.ts";
import { orderOf } from "../../model/order.ts";
import { problemOf } from "../../model/problem.ts";
import { Random } from "../../shared/random.ts";
import { briefly } from "../brief.ts";
import * as shares from "../shares.ts";
import type { Turn } from "../turns.ts";
import { setsBelow, type SheetSet } from "./sets.ts";
import * as tuning from "./tuning.ts";

interface Trial {
  /** The order on one set of sheets. */
  readonly job: Job;
  seconds: number;
  spent: number;
  /** The fullest plan so far, and the share of the order's area that it leaves out. */
  layouts?: readonly Layout[];
  missing: number;
}

export function hasChoiceOfStock(job: Job): boolean {
  const most = takes(RUIN, job) ? tuning.MOST_FREE_PARTS : tuning.MOST_PARTS;
  if (job.goal !== "least-stock" || job.rules.sheetsInOrder || orderOf(job).parts > most) return false;
  return problemOf(job).stock.length > 1;
}

/**
 * An engine opens one sheet at a time, and cannot see what the whole set will cost. So this gives it, in turn, each
 * set that would beat the best plan, and comes back most often to those that nearly held the order.
 */
export class StockChoice implements Turn {
  private readonly context: SearchContext;
  private readonly random: Random;
  private readonly ordered: number;
  private trials = new Map<string, Trial>();
  /** The cost that all the trials are below. */
  private limit = Infinity;

  constructor(context: SearchContext) {
    this.context = context;
    this.random = new Random(context.seed + 1, context.lane);
    this.ordered = orderOf(context.job).parts;
  }

  get share(): number {
    const best = this.context.best()?.measures;
    return best?.parts === this.ordered && (best.cost < this.limit || this.trials.size > 0) ? shares.STOCK : 0;
  }

  *take(): Pausable {
    const { context, random } = this;
    if (context.best()!.measures.cost < this.limit) this.listTrials();
    if (this.trials.size === 0) return;
    const dueOf = ({ spent, missing }: Trial): number => spent * (missing + tuning.PATIENCE) ** 2;
    const trial = [...this.trials.values()].reduce((first, each) => (dueOf(each) < dueOf(first) ? each : first));
    const { job, seconds, layouts: start } = trial;
    const searches = [searchByBeam, ...(takes(RUIN, job) ? [searchByRuin("cost", 1)] : [])];
    const { best, isPartial } = yield* briefly(context, random, { job, start, seconds, searches });
    trial.spent += seconds;
    trial.seconds = Math.min(tuning.MOST_SECONDS, tuning.LENGTHENING * seconds);
    trial.layouts = best?.layouts;
    trial.missing = 1 - (best?.measures.value ?? 0) / orderOf(job).value;
    if (best && !isPartial) context.offer(best.layouts.map(unmarked));
  }

  private listTrials(): void {
    const { job, budget, lane, lanes } = this.context;
    this.limit = this.context.best()!.measures.cost;
    const { sets, visits } = setsBelow(problemOf(job), this.limit);
    budget.spend(tuning.STEPS_PER_VISIT * visits);
    const roomiest = new Set(sets.toSorted((a, b) => b.area - a.area).slice(0, tuning.ROOMIEST_TRIED));
    const chosen = sets.filter((set, rank) => rank < tuning.CHEAPEST_TRIED || roomiest.has(set));
    // Every second lane begins at the dear end, where a small gain is likely.
    if (lanes > 1 && lane % 2 === 1) chosen.reverse();
    this.trials = new Map(
      chosen.map((set) => [set.counts.join(), this.trials.get(set.counts.join()) ?? this.trialOf(set)]),
    );
  }

  private trialOf({ counts }: SheetSet): Trial {
    const { job } = this.context;
    // Priced alike, the sheets are taken by how well they fill.
    const sheets = problemOf(job).stock.flatMap(({ sheet }, at) =>
      counts[at] ? [{ ...sheet, quantity: counts[at], cost: null }] : [],
    );
    const parts = job.parts.map((part) => ({ ...part, value: null }));
    return { job: { ...job, sheets, parts }, seconds: tuning.firstSeconds(this.ordered), spent: 0, missing: 0 };
  }
}
