import { withGroups } from "../../../core/grain.ts";
import type { Job, Pin } from "../../../core/job.ts";
import { lastStripArea, unmarked } from "../../../core/offcuts.ts";
import { restAt } from "../../../core/pins/leftover.ts";
import { layoutsOfPins, withPins } from "../../../core/pins/match.ts";
import { treesOf } from "../../../core/pins/trees.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { remainderOf } from "../../../core/remainder.ts";
import { ruleBookOf } from "../../../core/rules/rule-book.ts";
import { quickProof, searchForBound } from "../../bounds/index.ts";
import { BUILDS } from "../../engines/builds/features.ts";
import { EXACT } from "../../engines/exact/features.ts";
import type { Pausable, Search, SearchContext } from "../../method.ts";
import { takes } from "../../model/features.ts";
import { orderOf } from "../../model/order.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";
import { aside, type Aside } from "../../runtime/sub-search.ts";
import { Random } from "../../shared/random.ts";
import { roughPower } from "../../shared/rough-math.ts";
import { headOf, type Recipe } from "./builder.ts";
import { inCuttingOrder, isOrdered } from "./order.ts";
import { pinsAsDefects, withoutPins, type Relaxed } from "./relaxed.ts";
import { reopened } from "./reopen.ts";
import { bareTree, formerTree, withSomeStrips } from "./trees.ts";
import * as tuning from "./tuning.ts";

/** Keeps the pins of a job of one material, and leaves all round them to `search`, which never sees a pin. */
export function aroundPins(search: Search): Search {
  // A material knows its share of the time only once its turn has come, so nothing is set up before that.
  return function* (context) {
    yield* context.job.pins ? searchAroundPins(context, search) : search(context);
  };
}

function* searchAroundPins(context: SearchContext, search: Search): Pausable {
  const { job, budget } = context;
  const random = new Random(context.seed, context.lane);
  const pins = inCuttingOrder(job);
  const allSeconds = budget.secondsLeft;
  const kind = isOrdered(job) ? "ordered" : "free";
  const ordered = orderOf(job).parts;
  const hasFormer = pins.some((pin) => treesOf(job, pin).former);
  const power = job.goal === "most-value" ? 0 : tuning.FIRST_POWER;
  const bare = { kept: [], pins, power, urgency: tuning.URGENCY.firm, treeOf: (pin: Pin) => bareTree(job, pin) };
  const former = { ...bare, treeOf: (pin: Pin) => formerTree(job, pin) };

  const hadPlan = context.best() !== null;
  if (!hadPlan) yield* build({ ...bare, sheetSeconds: 0, leavesEmpty: true, isSparing: true });
  // Other materials are waiting for their first plan.
  yield;
  context.prove(quickProof(withoutPins(job).job));
  if (hasFormer) yield* build({ ...former, sheetSeconds: 0, leavesEmpty: true });
  if (!context.isOptimal()) yield* build({ ...bare, sheetSeconds: 0 });
  if (context.lane === context.lanes - 1) yield* seekProof();

  // Sheets as they were when they were pinned are known to go with a good plan. In order, they leave no play between them.
  const firstRecipes = !hasFormer
    ? [bare]
    : kind === "free"
      ? [{ ...former, leavesEmpty: true }, bare]
      : [bare, former];
  let settledRest: readonly Layout[] | undefined;
  const turns = [
    { name: "whole" as const, run: planAfresh, spent: 0 },
    { name: "rest" as const, run: improveRest, spent: 0 },
    { name: "few" as const, run: reopenFew, spent: 0 },
  ];
  if (hadPlan) turns.reverse();
  while (!context.isOptimal() && budget.secondsLeft > 0) {
    const turn = turns.reduce((least, each) => (each.spent < least.spent ? each : least));
    const started = budget.secondsUsed;
    const longest = tuning.longestTurn(context.best()?.measures.parts ?? ordered);
    yield* turn.run(Math.min(tuning.TURNS[kind][turn.name] * allSeconds, longest, 0.7 * budget.secondsLeft));
    if (budget.spend(tuning.ROUND_STEPS)) yield;
    turn.spent += (budget.secondsUsed - started + 1e-4) / tuning.SHARES[kind][turn.name];
  }

  /** Without its pins, which may cost nothing, and with defects in their place. Only a small job is solved so. */
  function* seekProof(): Pausable {
    const relaxations = [withoutPins(job), ...(job.grainGroups ? [] : [pinsAsDefects(job)])];
    for (const relaxed of relaxations) yield* learnFrom(relaxed, searchForBound, tuning.BOUND_SHARE[kind]);
    for (const [index, relaxed] of relaxations.entries()) {
      if (takes(EXACT, relaxed.job) || takes(BUILDS, relaxed.job))
        yield* learnFrom(relaxed, search, tuning.RELAXED_SHARES[index]);
    }
  }

  function* learnFrom(relaxed: Relaxed, method: Search, share: number): Pausable {
    const best = context.best();
    const start = best ? relaxed.relaxed(best.layouts) : [];
    const isStart = best && isValidOffer(relaxed.job, start);
    if (context.isOptimal() || relaxed.job.parts.length === 0) return;
    const { proof } = yield* aside(
      { ...context, lane: 0, lanes: 1 },
      {
        ...{ job: relaxed.job, seconds: share * allSeconds, search: method, ...(isStart && { start }) },
        onBetter: (layouts) => offer(relaxed.pinned(layouts)),
      },
    );
    context.prove(relaxed.proofOf(proof));
  }

  function* planAfresh(seconds: number): Pausable {
    const sheetSeconds = seconds / Math.max(1, context.best()?.measures.sheets ?? pins.length);
    const first = firstRecipes.shift();
    yield* build(
      first
        ? { ...first, urgency: tuning.URGENCY.usual, sheetSeconds }
        : { ...someChoices(), kept: [], pins, sheetSeconds },
    );
  }

  /** Plans a few sheets of the best plan afresh, and all that follow them where order matters. */
  function* reopenFew(seconds: number): Pausable {
    const best = context.best();
    if (!best) return yield* planAfresh(seconds);
    const scope = reopened(job, best.layouts, pins, random);
    const isExact = kind === "free" && !job.grainGroups && !ruleBookOf(job.rules).countsLevels;
    if (isExact && random.fraction() < tuning.CHANCES.asDefects) {
      const few = pinsAsDefects(withPins(remainderOf(job, scope.kept), scope.pins));
      const found = few.pinned(yield* solve(few.job, seconds));
      return offer(found && [...scope.kept, ...found]);
    }
    const sheets = scope.kept.reduce((left, { count }) => left - count, best.measures.sheets);
    yield* build({ ...someChoices(), ...scope, sheetSeconds: seconds / Math.max(1, sheets) });
  }

  /** Gives the sheets without pins, or those after the last pin, to the search as a job of their own. */
  function* improveRest(seconds: number): Pausable {
    const layouts = context.best()?.layouts;
    if (!layouts || layouts === settledRest) return yield* reopenFew(seconds * tuning.TURNS.free.few);
    const pinned = layoutsOfPins(job, layouts);
    const copiesKept = (index: number): number =>
      kind === "ordered"
        ? Number(index <= Math.max(...pinned)) * layouts[index].count
        : pinned.filter((each) => each === index).length;
    const [head, tail] = [copiesKept, (index: number) => layouts[index].count - copiesKept(index)].map((countOf) =>
      layouts.flatMap((layout, index) => (countOf(index) > 0 ? [{ ...unmarked(layout), count: countOf(index) }] : [])),
    );
    const started = budget.secondsUsed;
    yield* finish(head, seconds, tail);
    // Only a proof ends a search early.
    if (budget.secondsUsed - started < seconds) settledRest = context.best()?.layouts;
  }

  function lacksParts(): boolean {
    return !context.best() || (job.goal === "least-stock" && context.best()!.measures.parts < ordered);
  }

  function someChoices(): Omit<Recipe, "kept" | "pins" | "sheetSeconds"> {
    const happens = (chance: keyof typeof tuning.CHANCES): boolean => random.fraction() < tuning.CHANCES[chance];
    const layouts = context.best()?.layouts ?? [];
    const found = layoutsOfPins(job, layouts);
    const [isFormer, isSome] = [happens("formerTree") && hasFormer, happens("someStrips")];
    const treeOf = (pin: Pin): PlanNode => {
      const root = isFormer ? formerTree(job, pin) : layouts[found[job.pins!.indexOf(pin)]]?.root;
      if (root && isSome) return withSomeStrips(job, pin, root, random);
      return isFormer ? root : bareTree(job, pin, random.below(2 ** 30));
    };
    const isByValue = job.goal === "most-value" || (lacksParts() && happens("byValue"));
    return {
      treeOf,
      power: isByValue ? 0 : 1 + 0.6 * random.fraction() * random.fraction(),
      urgency: roughPower(tuning.URGENCY.firm, random.fraction() * (lacksParts() ? 1 : random.fraction())),
      isSparing: happens("sparing"),
    };
  }

  function* build(recipe: Recipe): Pausable {
    const head = yield* headOf(job, recipe, solve);
    if (!head) return;
    const sheets = head.reduce((left, { count }) => left - count, context.best()?.measures.sheets ?? 0);
    yield* finish(head, recipe.sheetSeconds * Math.max(1, sheets));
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
  function offer(offered: readonly Layout[] | null): void {
    if (!offered) return;
    let layouts: readonly Layout[] = offered.map(unmarked);
    if (job.rules.offcuts === "last-strip" && kind === "free") layouts = withLongestStripLast(layouts);
    if (isValidOffer(job, layouts)) context.offer(layouts);
  }
}

function withLongestStripLast(layouts: readonly Layout[]): readonly Layout[] {
  const strips = layouts.map(({ root }) => lastStripArea(root));
  const longest = strips.lastIndexOf(Math.max(...strips));
  return longest < 0 ? layouts : [...layouts.toSpliced(longest, 1), layouts[longest]];
}
