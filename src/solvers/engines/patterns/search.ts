import type { Job } from "../../../core/job.ts";
import { measure } from "../../../core/measures.ts";
import type { Layout } from "../../../core/plan.ts";
import type { Candidate, Pausable, Search, SearchContext } from "../../method.ts";
import { worthOf } from "../../columns/master.ts";
import { groupBy } from "../../shared/group-by.ts";
import { Random } from "../../shared/random.ts";
import { remainderOf } from "../../../core/remainder.ts";
import { onFlawedSheets } from "../../model/stock.ts";
import { behind } from "../../runtime/sub-search.ts";
import { Diver, type Descent, type Relaxed } from "./diver.ts";
import { searchGreedyPatterns } from "./first-plan.ts";
import { orderOf, type Order } from "./order.ts";
import { layoutsOf, runsOf, type Run } from "./pattern.ts";
import * as tuning from "./tuning.ts";

const LEAST_GAIN = 1e-5;

/** Column generation and diving for large quantities. `finish` is given what rounding leaves, as a small job. */
export function searchByPatterns(finish: Search): Search {
  return function* (context) {
    const { job } = context;
    if (!context.best()) yield* searchGreedyPatterns(context);
    const fixed = onFlawedSheets(job, context.best()?.layouts);
    const order = orderOf(remainderOf(job, fixed));
    const rows = order.kinds.length + order.stocks.filter(({ copies }) => copies < Infinity).length;
    if (order.kinds.length > 0 && rows <= tuning.MOST_ROWS) yield* improve(context, order, fixed, finish);
  };
}

/** `fixed` are the layouts on sheets with defects, which stay as they were found. */
function* improve(context: SearchContext, order: Order, fixed: readonly Layout[], finish: Search): Pausable {
  const random = new Random(context.seed, context.lane);
  const diver = new Diver(order, context.budget, random);
  let plan: readonly Run[] = [];
  let planLoss = Infinity;
  let trail: readonly Run[] = [];
  let adopted: Candidate | null = null;

  const { budget } = context;
  const after = (share: number): number => budget.secondsUsed + share * budget.secondsLeft;
  adoptBest();
  if (context.isOptimal()) return;
  const step = leastStep();
  /** Whether a better plan is one with fewer sheets. */
  const savesSheets = (): boolean =>
    !order.problem.keepsLastStrip &&
    step > 20 * LEAST_GAIN &&
    diver.restAfter(plan).demands.every((left) => left === 0);
  const relax = (until: number): Pausable<Relaxed> => diver.relax(until, savesSheets() ? planLoss - step : 0);
  let root = yield* relax(after(tuning.RELAXING_SHARE));
  const mayGain = (): boolean => root.loss < planLoss - step + 10 * LEAST_GAIN;
  // Lanes start differently: every other one leaves the rounding and the plain first dive to its neighbour.
  const isRounding = context.lane % 2 === 0 || !savesSheets() || !mayGain();
  if (isRounding) yield* finishAfter(root.whole, tuning.ROUNDING_SHARE * budget.secondsLeft);
  const deadline = after(tuning.DIVING_SHARE);
  if (isRounding)
    keep(yield* diver.dive({ kept: [], cutoff: planLoss + LEAST_GAIN, noise: context.lane > 0 ? 0.2 : 0, deadline }));

  for (let idle = 0; idle < tuning.MOST_IDLE_DIVES && budget.secondsUsed < deadline; idle++) {
    const before = planLoss;
    adoptBest();
    if (context.isOptimal()) break;
    if (savesSheets() && !root.isSolved && !mayGain()) root = yield* relax((budget.secondsUsed + deadline) / 2);
    if (root.isSolved && !mayGain()) break;
    yield* savesSheets() && mayGain() ? diveForFewerSheets() : diveNearPlan();
    if (planLoss < before - LEAST_GAIN) [idle, trail] = [0, []];
    if (budget.spend(200)) yield;
  }
  for (const pieces of tuning.FINISH_PIECES) yield* finishEmptiest(pieces, tuning.FINISHING_SHARE * budget.secondsLeft);

  function* diveNearPlan(): Pausable {
    const isFresh = random.below(4) === 0;
    // A part of the plan may be swapped for an equal one, so that later dives start from elsewhere.
    const cutoff = planLoss + (isFresh ? -LEAST_GAIN * 10 : LEAST_GAIN);
    keep(yield* diver.dive({ kept: isFresh ? [] : ruined(), cutoff, noise: random.fraction(), deadline }));
  }

  /**
   * Fixes sheets only while the programme still saves a whole one. Where that ends, the other engines try the last
   * few sheets, and the next dive goes back some way along the trail.
   */
  function* diveForFewerSheets(): Pausable {
    const undone = tuning.SHEETS_UNDONE.least + random.below(tuning.SHEETS_UNDONE.spread);
    const kept = random.fraction() < tuning.RESTART_CHANCE ? [] : withoutLast(trail, undone);
    const isFirst = trail.length === 0;
    const cutoff = Math.min(planLoss - step, isFirst ? Math.ceil(root.loss) : Infinity) + 10 * LEAST_GAIN;
    const noise = isFirst && context.lane < 2 ? 0 : random.fraction() / 2;
    const descent = yield* diver.dive({ kept, cutoff, insists: true, noise, deadline });
    trail = descent.runs;
    if (descent.isDone) return keep(descent);
    const head = withoutLast(trail, tuning.SHEETS_UNDONE.forFinish);
    const pieces = diver.restAfter(head).demands.reduce((sum, left) => sum + left, 0);
    if (pieces <= tuning.MOST_PIECES_AFTER_DIVE) yield* finishAfter(head, pieces * tuning.SECONDS_PER_PIECE_AFTER_DIVE);
  }

  /** The least by which one plan can beat another, where that is plain. */
  function leastStep(): number {
    const { costs } = diver.tariff;
    return Math.max(20 * LEAST_GAIN, costs.every((cost) => cost === costs[0]) ? costs[0] : 0);
  }

  function adoptBest(): void {
    const best = context.best();
    if (!best || best === adopted) return;
    adopted = best;
    const runs = runsOf(order, best.layouts);
    const loss = diver.lossOf(runs);
    diver.learn(runs);
    if (loss < planLoss - LEAST_GAIN) [plan, planLoss] = [runs, loss];
  }

  function keep({ runs: found, isDone }: Descent): void {
    const loss = diver.lossOf(found);
    if (!isDone || loss > planLoss + LEAST_GAIN) return;
    const isBetter = loss < planLoss - LEAST_GAIN;
    const { kinds, stocks } = order;
    const fill = ({ pattern }: Run): number =>
      worthOf(pattern, (kind) => kinds[kind].area) / stocks[pattern.stock].area;
    plan = groupBy(found, ({ pattern }) => pattern)
      .map((equal) => ({ pattern: equal[0].pattern, count: equal.reduce((sum, { count }) => sum + count, 0) }))
      .sort((a, b) => fill(b) - fill(a));
    planLoss = Math.min(loss, planLoss);
    if (isBetter) context.offer([...fixed, ...layoutsOf(order, plan)]);
  }

  /** The plan less a few sheets, most often the emptier ones. */
  function ruined(): Run[] {
    const counts = plan.map(({ count }) => count);
    for (let taken = 4 + random.below(36); taken > 0 && plan.length > 0; taken--) {
      const fromEnd = random.fraction() * (taken % 3 === 0 ? random.fraction() * random.fraction() : 1);
      counts[plan.length - 1 - Math.floor(fromEnd * plan.length)]--;
    }
    return plan.map(({ pattern }, index) => ({ pattern, count: counts[index] })).filter(({ count }) => count > 0);
  }

  function* finishAfter(runs: readonly Run[], mostSeconds: number): Pausable {
    const kept = layoutsOf(order, runs);
    context.offer([...fixed, ...kept]);
    if (kept.length > 0) yield* finishRest(kept, undefined, mostSeconds);
  }

  function* finishEmptiest(pieces: number, mostSeconds: number): Pausable {
    const { kept, freed } = splitOffEmptiest(order.problem.job, layoutsOf(order, plan), pieces);
    context.offer([...fixed, ...kept, ...freed]);
    if (freed.length > 0) yield* finishRest(kept, freed, mostSeconds);
  }

  function* finishRest(kept: readonly Layout[], start: readonly Layout[] | undefined, mostSeconds: number): Pausable {
    const job = remainderOf(order.problem.job, kept);
    const pieces = job.parts.reduce((sum, { quantity }) => sum + (quantity ?? Infinity), 0);
    if (!context.isOptimal() && pieces > 0 && job.sheets.length > 0) {
      const seconds = Math.min(mostSeconds, pieces / tuning.PIECES_FINISHED_PER_SECOND);
      yield* behind(context, [...fixed, ...kept], { job, seconds, search: finish, start });
    }
    adoptBest();
  }
}

function withoutLast(runs: readonly Run[], sheets: number): Run[] {
  const kept = [...runs];
  for (let left = sheets; left > 0 && kept.length > 0; left--) {
    const { pattern, count } = kept.pop()!;
    if (count > 1) kept.push({ pattern, count: count - 1 });
  }
  return kept;
}

/** Frees one sheet of each layout, the emptiest first, until they hold so many parts. The emptiest comes last. */
function splitOffEmptiest(job: Job, layouts: readonly Layout[], pieces: number): { kept: Layout[]; freed: Layout[] } {
  const ranked = layouts
    .map((layout) => ({ layout, measures: measure(job, [{ ...layout, count: 1 }]) }))
    .sort((a, b) => a.measures.partArea / a.measures.sheetArea - b.measures.partArea / b.measures.sheetArea);
  const kept: Layout[] = [];
  const freed: Layout[] = [];
  let room = pieces;
  for (const { layout, measures } of ranked) {
    const taken = room > 0 ? 1 : 0;
    room -= measures.parts;
    if (taken > 0) freed.push({ ...layout, count: taken });
    if (layout.count > taken) kept.push({ ...layout, count: layout.count - taken });
  }
  return { kept: kept.reverse(), freed: freed.reverse() };
}
