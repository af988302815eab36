import { checkLayouts } from "../../../core/check.ts";
import { withGroups } from "../../../core/grain.ts";
import type { Job } from "../../../core/job.ts";
import { lastStripArea, unmarked } from "../../../core/offcuts.ts";
import { restAt } from "../../../core/pins/leftover.ts";
import { layoutsOfPins, withPins } from "../../../core/pins/match.ts";
import { barePinnedSheets, treesOf } from "../../../core/pins/trees.ts";
import type { Layout } from "../../../core/plan.ts";
import { searchForBound } from "../../bounds/index.ts";
import { EXACT } from "../../engines/exact/features.ts";
import type { Pausable, Search, SearchContext } from "../../method.ts";
import { takes } from "../../model/features.ts";
import { aside, within, type Aside } from "../../runtime/sub-search.ts";
import { Random } from "../../shared/random.ts";
import { headOf, type Recipe } from "./builder.ts";
import { inCuttingOrder, isOrdered, sheetsBeside } from "./order.ts";
import { reopened } from "./reopen.ts";
import * as tuning from "./tuning.ts";

/** Keeps the pins of a job of one material, and leaves all round them to `search`, which never sees a pin. */
export function aroundPins(search: Search): Search {
  // A material knows its share of the time only once its turn has come, so nothing is set up before that.
  return function* (context) {
    yield* context.job.pins ? searchAroundPins(context, search) : search(context);
  };
}

function* searchAroundPins(context: SearchContext, search: Search): Pausable {
  const { job } = context;
  const random = new Random(context.seed, context.lane);
  const pins = inCuttingOrder(job);
  const allSeconds = context.budget.secondsLeft;
  const roundSeconds = Math.min(tuning.MOST_ROUND_SECONDS, tuning.ROUND_SHARE * allSeconds);
  const ordered = job.parts.reduce((sum, { quantity }) => sum + (quantity ?? 0), 0);

  const afresh = { kept: [], pins, power: job.goal === "most-value" ? 0 : tuning.FIRST_POWER };
  const trees = Math.max(1, ...pins.map((pin) => treesOf(job, pin).bare.length));
  if (!context.best()) yield* build({ ...afresh, tree: 0, fillSeconds: null, isSparing: true }, 0);
  // Other materials are waiting for their first plan.
  yield;
  if (pins.some(({ cuts }) => cuts)) yield* build({ ...afresh, tree: "former", fillSeconds: 0 }, 0);
  yield;
  for (let tree = 0; tree < trees; tree++) yield* build({ ...afresh, tree, fillSeconds: 0 }, 0);
  if (context.lane === context.lanes - 1) yield* learnFromUnpinned();

  let idle = 0;
  for (let round = 0; !context.isOptimal() && context.budget.secondsLeft > 0; round++) {
    const before = context.best();
    if (idle++ > tuning.IDLE_ROUNDS + tuning.IDLE_ROUNDS_PER_PART * (before?.measures.parts ?? 0)) return;
    if (round % tuning.ROUNDS_PER_CYCLE === tuning.REST_ROUND)
      yield* improveRest(tuning.REST_SHARE * Math.min(allSeconds, 2 * context.budget.secondsLeft));
    else yield* tryChange(round);
    if (context.best() !== before) idle = 0;
    if (context.budget.spend(tuning.ROUND_STEPS)) yield;
  }

  /** Its bound holds for the job with pins too, and most of its sheets can stay as they are. */
  function* learnFromUnpinned(): Pausable {
    const alone = { ...context, lane: 0, lanes: 1 };
    const seconds = Math.max(tuning.UNPINNED_SHARE * allSeconds, 1e-4);
    const { best, proof } = yield* aside(alone, { job: withPins(job, []), seconds, search, onBetter: offer });
    context.prove(proof);
    if (!best || context.isOptimal()) return;
    const kept = sheetsBeside(job, best.layouts, barePinnedSheets(job));
    for (let tree = 0; tree < tuning.MOST_BARE_TREES; tree++)
      yield* build({ ...someChoices(), kept, pins, tree }, roundSeconds);
    if (context.isOptimal() || !context.best()) return;
    yield* within(
      { ...context, job: withGroups(withPins(job, []), []) },
      tuning.BOUND_SHARE * allSeconds,
      searchForBound,
    );
  }

  /** Plans a few sheets of the best plan afresh, or now and then all of them. */
  function* tryChange(round: number): Pausable {
    const best = context.best();
    const isWhole = !best || round % tuning.ROUNDS_PER_CYCLE === 0;
    const scope = isWhole ? { kept: [], pins } : reopened(job, best.layouts, pins, random);
    const seconds = roundSeconds * (isWhole || isOrdered(job) ? tuning.LONG_ROUND : 1);
    yield* build({ ...someChoices(), ...scope }, seconds);
  }

  /** Gives the sheets without pins, or those after the last pin, to the search as a job of their own. */
  function* improveRest(seconds: number): Pausable {
    const layouts = context.best()?.layouts;
    if (!layouts) return;
    const pinned = layoutsOfPins(job, layouts);
    const isKept = (index: number): boolean => (isOrdered(job) ? index <= Math.max(...pinned) : pinned.includes(index));
    const plain = layouts.map(unmarked);
    yield* finish(
      plain.filter((_, index) => isKept(index)),
      seconds,
      plain.filter((_, index) => !isKept(index)),
    );
  }

  function someChoices(): Omit<Recipe, "kept" | "pins"> {
    const isByValue =
      job.goal === "most-value" ||
      (context.best()?.measures.parts !== ordered && random.fraction() < tuning.CHANCES.byValue);
    return {
      tree: random.fraction() < tuning.CHANCES.formerTree ? "former" : random.below(tuning.TREE_CHOICES),
      power: isByValue ? 0 : 1 + random.fraction() * random.fraction(),
      fillSeconds: roundSeconds * tuning.FILL_SHARE * random.fraction(),
      isSparing: random.fraction() < tuning.CHANCES.sparing,
    };
  }

  function* build(recipe: Recipe, restSeconds: number): Pausable {
    const head = yield* headOf(job, recipe, solve);
    if (head) yield* finish(head, restSeconds);
  }

  function* finish(head: readonly Layout[], seconds: number, start?: readonly Layout[]): Pausable {
    const onBetter = (tail: readonly Layout[]): void => offer([...head, ...tail]);
    const tail = yield* solve(restAt(job, head, head.length), seconds, { start, onBetter });
    if (tail.length === 0) offer(head);
  }

  function* solve(
    sub: Job,
    seconds: number,
    more: Pick<Aside, "start" | "onBetter"> = {},
  ): Pausable<readonly Layout[]> {
    if (sub.parts.length === 0 || sub.sheets.length === 0) return [];
    // Each lane solves jobs of its own. The count of lanes only keeps a search to its share of the memory.
    const lanes = takes(EXACT, withGroups(sub, [])) ? 1 : context.lanes;
    const alone = { ...context, seed: random.below(2 ** 30), lane: 0, lanes };
    const incumbent = yield* aside(alone, { job: sub, seconds, search, ...more });
    if (context.budget.spend(tuning.SETUP_STEPS + tuning.SETUP_STEPS_PER_PART * job.parts.length)) yield;
    return incumbent.best?.layouts ?? [];
  }

  /** A recipe can fail, as when a stack's parts find no room before their pin. Such a plan is dropped. */
  function offer(offered: readonly Layout[]): void {
    let layouts = offered;
    if (job.rules.offcuts === "last-strip") {
      layouts = layouts.map(unmarked);
      if (!isOrdered(job)) layouts = withLongestStripLast(layouts);
    }
    if (checkLayouts(job, layouts).length === 0) context.offer(layouts);
  }
}

function withLongestStripLast(layouts: readonly Layout[]): readonly Layout[] {
  const strips = layouts.map(({ root }) => lastStripArea(root));
  const longest = strips.lastIndexOf(Math.max(...strips));
  return longest < 0 ? layouts : [...layouts.toSpliced(longest, 1), layouts[longest]];
}
