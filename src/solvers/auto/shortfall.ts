import type { Job } from "../../core/job.ts";
import { compareFigures } from "../../core/measures.ts";
import { unmarked } from "../../core/offcuts.ts";
import { partsMade } from "../../core/remainder.ts";
import { quickProof, searchForBound } from "../bounds/index.ts";
import { BUILDS } from "../engines/builds/features.ts";
import { searchByBuilds } from "../engines/builds/search.ts";
import type { Candidate, Pausable, SearchContext } from "../method.ts";
import { takes } from "../model/features.ts";
import { orderOf } from "../model/order.ts";
import { isValidOffer, type Incumbent } from "../runtime/incumbent.ts";
import { Random } from "../shared/random.ts";
import { briefly } from "./brief.ts";
import * as shares from "./shares.ts";
import type { Turn } from "./turns.ts";

/** Where the stock runs out, seeks a proof that no plan is worth more, and that none cuts the same parts for less. */
export class Shortfall implements Turn {
  private readonly context: SearchContext;
  private readonly random: Random;
  private readonly ordered: number;
  private tried: Candidate | null = null;

  constructor(context: SearchContext) {
    this.context = context;
    this.random = new Random(context.seed);
    this.ordered = orderOf(context.job).parts;
  }

  get share(): number {
    const best = this.context.best();
    return best && best !== this.tried && best.measures.parts < this.ordered ? shares.SHORTFALL : 0;
  }

  *take(): Pausable {
    const { context, ordered } = this;
    const { job } = context;
    const { proof } = yield* this.prove({
      ...job,
      goal: "most-value",
      // Under most-value no part of a stack may be passed over, and here any may.
      parts: job.parts.map((part) => ({ ...part, stack: null })),
      sheets: job.sheets.map((sheet) => ({ ...sheet, quantity: sheet.quantity ?? ordered })),
    });
    const { layouts, measures } = (this.tried = context.best()!);
    const { value, parts } = measures;
    if (compareFigures(value, proof.bound ?? orderOf(job).value) < 0 || compareFigures(value, orderOf(job).value) >= 0)
      return;
    const made = partsMade(layouts);
    const placed = job.parts.flatMap((part) => (made.has(part.id) ? [{ ...part, quantity: made.of(part.id) }] : []));
    const least = parts > 0 ? (yield* this.prove({ ...job, parts: placed })).proof : { bound: 0 };
    context.prove({ ...least, fullest: { value, parts } });
  }

  private *prove(job: Job): Pausable<Incumbent> {
    const { context } = this;
    const start = context.best()!.layouts;
    const found = yield* briefly(context, this.random, {
      job,
      start: isValidOffer(job, start) ? start : undefined,
      seconds: shares.SHORTFALL * context.budget.secondsLeft,
      searches: takes(BUILDS, job) ? [searchForBound, searchByBuilds] : [searchForBound],
    });
    found.tighten(quickProof(job));
    const layouts = found.best?.layouts.map(unmarked);
    if (layouts && isValidOffer(context.job, layouts)) context.offer(layouts);
    return found;
  }
}
