import { hasExtras } from "../../../core/extras.ts";
import { unmarked } from "../../../core/offcuts.ts";
import type { Layout } from "../../../core/plan.ts";
import type { Candidate, Pausable, Proof, Search, SearchContext } from "../../method.ts";
import { WORK_PER_SECOND } from "../../runtime/budget.ts";
import { contextFor } from "../../runtime/context.ts";
import { Incumbent } from "../../runtime/incumbent.ts";
import { withEqualSheetsJoined } from "../../shared/equal-sheets.ts";
import { extrasLeft, Filler } from "./filler.ts";
import { orderAlone, orderIn, sharesBounds } from "./order.ts";
import { repacked } from "./repack.ts";
import {
  SECONDS_BETWEEN_OFFERS,
  LEAST_RESERVE_SECONDS,
  FILLING_SHARE,
  MOST_PARTS_TO_REPACK,
  MOST_RESERVE,
  REPACK,
} from "./tuning.ts";

/** Enough for the budget to read the clock. */
const STEPS_PER_SHEET = 20_000;

interface Note {
  readonly layouts?: readonly Layout[];
  readonly proof?: Proof;
  readonly note?: unknown;
}

/**
 * Leaves the order to `search`, which never sees an extra, and fills the sheets of its plans. Filling is not counted
 * against a work limit, so the order gets the very search that it would get alone.
 */
export function withExtras(search: Search): Search {
  return (context) => {
    const { job } = context;
    if (hasExtras(job)) return searchAndFill(context, search);
    // Under most-value the field means nothing, but a step may solve some of the parts as an order.
    return search(job.parts.some(({ extra }) => extra) ? { ...context, job: orderAlone(job) } : context);
  };
}

function* searchAndFill(context: SearchContext, search: Search): Pausable {
  const { job, budget } = context;
  const order = new Incumbent(orderAlone(job));
  const isBounded = sharesBounds(job, order.job);
  const filler = new Filler(job);
  const inbox: unknown[] = [];
  const share = (note: Note): void => context.share(note);
  const own = contextFor(order, context, {
    onBetter: (_, layouts) => share({ layouts }),
    onProof: (proof) => share({ proof }),
    share: (note) => share({ note }),
    inbox,
  });
  const seconds = { filling: 0, longest: 0 };
  let [offered, filled]: (Candidate | null)[] = [null, null];
  let hasFilledProven = false;

  const earlier = context.best()?.layouts;
  if (earlier) {
    const start = orderIn(order.job, earlier);
    if (start) order.considerOffer(start);
    yield* fill(earlier);
  }
  const steps = search({ ...own, offer: (layouts) => own.offer(withEqualSheetsJoined(order.job, layouts)) });
  for (;;) {
    const isOver = steps.next().done === true || budget.secondsLeft <= (order.best ? reserve() : -1);
    yield* report(isOver);
    if (isOver) break;
    yield;
    for (const { layouts, proof, note } of context.received() as Note[]) {
      if (layouts) order.considerOffer(layouts);
      if (proof) order.tighten(proof);
      if (note !== undefined) inbox.push(note);
    }
  }
  const hasMore = [...extrasLeft(job, context.best()?.layouts ?? []).values()].some((count) => count > 0);
  const work = repackSeconds() * WORK_PER_SECOND;
  const fuller = order.best && hasMore && work > 0 && repacked(job, order.best.layouts, search, work);
  if (fuller) yield* fill(fuller);

  function repackSeconds(): number {
    const isSmall = context.lane === 0 && !job.pins && (order.best?.measures.parts ?? 0) <= MOST_PARTS_TO_REPACK;
    return isSmall ? Math.min(REPACK.most, REPACK.share * budget.secondsAllowed) : 0;
  }

  /** The seconds that the last filling needs. */
  function reserve(): number {
    const needed = 2 * (seconds.longest + repackSeconds()) + LEAST_RESERVE_SECONDS;
    return budget.isTimed ? Math.min(MOST_RESERVE * budget.secondsAllowed, needed) : 0;
  }

  /** A proof can end the solve, so the plan that meets it is filled first. */
  function* report(isLast: boolean): Pausable {
    const { best, meetsBound, proof } = order;
    const isDue = isLast || seconds.filling <= FILLING_SHARE * budget.secondsUsed || (meetsBound && !hasFilledProven);
    if (best && best !== filled && isDue) {
      offered = filled = best;
      hasFilledProven = meetsBound;
      yield* fill(best.layouts);
    } else if (best && best !== offered) {
      offered = best;
      context.offer(best.layouts.map(unmarked));
    }
    // Extras lessen the waste, so the order's least is not the job's.
    if (isBounded) context.prove({ bound: proof.bound, fullest: proof.fullest });
  }

  function* fill(start: readonly Layout[]): Pausable {
    const clock = (): number => (budget.isTimed ? budget.secondsUsed : filler.work / WORK_PER_SECOND);
    const started = clock();
    let layouts: readonly Layout[] = start.map(unmarked);
    let sent = -Infinity;
    for (layouts of filler.fill(start)) {
      if (!budget.isTimed || !budget.spend(STEPS_PER_SHEET)) continue;
      // The solve may be stopped at any pause.
      if (clock() - sent > SECONDS_BETWEEN_OFFERS || budget.secondsLeft < reserve()) {
        context.offer(layouts);
        sent = clock();
      }
      yield;
    }
    context.offer(layouts);
    seconds.filling += clock() - started;
    seconds.longest = Math.max(seconds.longest, clock() - started);
  }
}
