import type { Pausable } from "../../method.ts";
import type { Limits, Problem } from "../../model/problem.ts";
import { overCopies, type Aim } from "./aim.ts";
import { withWholeDefects, type Bin } from "./bins.ts";
import { Builder, type Breadth } from "./builder.ts";
import { Covers, fillingsOf } from "./covers.ts";
import { beforeFarEnd, behindFirstSheet, type FollowUp } from "./follow-ups.ts";
import { LevelRules } from "./levels.ts";
import type { Offer } from "./plans.ts";
import * as tuning from "./tuning.ts";

export interface Pass extends Breadth {
  readonly offer: Offer;
}

/** Every plan that is worth having and was not taken loses `leastDropped` or more, or gains `mostMissed` or less. */
export interface Outcome {
  readonly leastDropped: number;
  readonly mostMissed: number;
  /** Whether a wider pass could find more. */
  readonly mayWiden: boolean;
}

export const isRefuted = ({ leastDropped, mostMissed }: Outcome): boolean =>
  leastDropped === Infinity && mostMissed === -Infinity;

/**
 * Fills the bins with builds. These admit every valid plan, and so can prove; where they admit too much to find one
 * quickly, builds that keep the least waste and all defects whole go first.
 */
export function* fillBins(
  problem: Problem,
  bins: readonly Bin[],
  aimAt: (bins: readonly Bin[]) => Aim,
  pass: Pass,
): Pausable<Outcome> {
  const { limits } = problem;
  let mayWiden = false;
  if (limits.minWaste > 0 || bins.some(({ blockers }) => blockers.some(({ whole }) => !whole))) {
    const strict = new Map(bins.map((bin) => [bin, withWholeDefects(problem, bin)]));
    ({ mayWiden } = yield* fill(aimAt(bins.map((bin) => strict.get(bin)!)), limits, pass));
  }
  const outcome = yield* fill(aimAt(bins), { ...limits, minWaste: 0 }, pass);
  return { ...outcome, mayWiden: mayWiden || outcome.mayWiden };
}

function* fill(aim: Aim, limits: Limits, pass: Pass, isFollowUp = false): Pausable<Outcome> {
  const { bins } = aim;
  const { width, budget, offer } = pass;
  const isHopeless = (): boolean => aim.mostLoss() < 0 || aim.leastGain() > overCopies(aim.parts, aim.gains);
  const nothingLeft = { leastDropped: Infinity, mostMissed: -Infinity, mayWiden: false };
  if (budget.spend(tuning.STEPS_PER_PASS)) yield;
  if (isHopeless()) return nothingLeft;
  const rules = new LevelRules(limits, bins);
  const builder = new Builder(aim, rules, pass);
  const covers = new Covers(aim, rules, offer, budget);
  while (!builder.isDone) {
    const count = yield* builder.grow();
    if (bins.length === 1) {
      const builds = builder.buildsFor(bins[0], Math.max(1, count));
      yield* covers.search([fillingsOf(aim, rules, bins[0], builds, aim.leastGain())], Infinity);
    }
    if (isHopeless()) return nothingLeft;
  }
  const { leastDropped, isCramped } = builder;
  // The beams favour the same easy parts everywhere. So fill one sheet or one end well, and build anew for what is left.
  let followUps: FollowUp[] = [];
  if (bins.length > 1) {
    const lists = new Map(
      [...new Set(bins)].map((bin) => [bin, fillingsOf(aim, rules, bin, builder.buildsFor(bin), 0)]),
    );
    yield* covers.search(
      bins.map((bin) => lists.get(bin)!),
      width * tuning.COVER_STEPS_PER_WIDTH,
    );
    const isOpen = leastDropped < Infinity || covers.mostMissed > -Infinity;
    if (isOpen) followUps = behindFirstSheet(aim, rules, lists.get(bins[0])!, pass);
  } else if (aim.isByShare && !isFollowUp && leastDropped < Infinity) {
    if (budget.spend(tuning.STEPS_PER_LOOKUP * builder.kept)) yield;
    followUps = beforeFarEnd(aim, rules, builder.families.all, pass);
  }
  for (const { placed, rest, ...narrower } of followUps) {
    if (isHopeless()) return nothingLeft;
    yield* fill(aim.after(placed, rest), limits, { ...pass, ...narrower }, true);
  }
  const { mostMissed } = covers;
  return { leastDropped, mostMissed, mayWiden: !isCramped && (leastDropped < Infinity || mostMissed === Infinity) };
}
