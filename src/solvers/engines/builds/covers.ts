import type { Pausable } from "../../method.ts";
import type { Budget } from "../../runtime/budget.ts";
import { overCopies, type Aim } from "./aim.ts";
import { areaOf, type Bin } from "./bins.ts";
import { Build, isWaste, sizeOf } from "./build.ts";
import { hashOf, isSame, sumOf, type Counts } from "./counts.ts";
import type { LevelRules } from "./levels.ts";
import type { Offer } from "./plans.ts";
import * as tuning from "./tuning.ts";

/** Builds of the same parts that could each be all that a bin holds. For an empty bin, it is one with no part. */
export type Filling = readonly Build[];

/** Of those that gain `leastGain`, the most gainful first. */
export function fillingsOf(aim: Aim, rules: LevelRules, bin: Bin, builds: Build[], leastGain: number): Filling[] {
  const leastWorth = areaOf(bin) - aim.mostLoss();
  const isEnough = ({ gain, worth }: Build): boolean => gain >= leastGain && worth >= leastWorth;
  const [axis] = bin.axes;
  const sorted = builds
    .filter((build) => isEnough(build) && rules.mayFill(build, bin))
    .sort((a, b) => b.gain - a.gain || sizeOf(a, axis) - sizeOf(b, axis));
  const byHash = new Map<number, Build[]>();
  const fillings: Build[][] = [];
  for (const build of sorted) {
    const same = byHash.get(hashOf(build.counts));
    if (same && isSame(same[0].counts, build.counts)) {
      if (same.length < tuning.MOST_VARIANTS) same.push(build);
    } else {
      fillings.push([build]);
      byHash.set(hashOf(build.counts), fillings[fillings.length - 1]);
    }
  }
  const empty = new Build();
  empty.counts = aim.packing.of(() => 0);
  return isEnough(empty) ? [...fillings, [empty]] : fillings;
}

/** Offers each way to take one filling for each bin that keeps the caps and gains enough. */
export class Covers {
  /** The most that a cover gains which could be valid and was not taken. Infinite if some were not looked at. */
  mostMissed = -Infinity;
  private readonly aim: Aim;
  private readonly rules: LevelRules;
  private readonly offer: Offer;
  private readonly budget: Budget;
  private readonly allGain: number;
  private readonly chosen: Filling[] = [];
  private lists: readonly (readonly Filling[])[] = [];
  private refusals = 0;
  private steps = 0;
  private stepsLeft = 0;

  constructor(aim: Aim, rules: LevelRules, offer: Offer, budget: Budget) {
    this.aim = aim;
    this.rules = rules;
    this.offer = offer;
    this.budget = budget;
    this.allGain = overCopies(aim.parts, aim.gains) * (1 + tuning.SLACK);
  }

  /** `lists` has the fillings of each bin. */
  *search(lists: readonly (readonly Filling[])[], mostSteps: number): Pausable {
    if (lists.some((list) => list.length === 0)) return;
    [this.lists, this.stepsLeft, this.refusals] = [lists, mostSteps, 0];
    const none = this.aim.packing.of(() => 0);
    if (lists.length === 1) this.finish(none, 0, 0, 0);
    else yield* this.extend(0, none, 0, 0, 0);
    if (this.mustPause()) yield;
  }

  /** Copies of a bin take their fillings in the list's order, which leaves out the covers that only swap them. */
  private *extend(at: number, counts: Counts, gain: number, loss: number, from: number): Pausable {
    const { aim, lists, chosen } = this;
    const list = lists[at];
    const area = areaOf(aim.bins[at]);
    const copies = lists.slice(at).filter((each) => each === list).length;
    const others = lists.slice(at).reduce((sum, each) => sum + (each === list ? 0 : each[0][0].gain), 0);
    for (let index = from; index < list.length; index++) {
      const build = list[index][0];
      if (gain + copies * build.gain + others < aim.leastGain()) return;
      if (this.stepsLeft < 0) return void (this.mostMissed = Infinity);
      this.steps += 2;
      if (this.steps > tuning.STEPS_BETWEEN_LOOKS && this.mustPause()) yield;
      const lost = loss + area - build.worth;
      if (!aim.packing.allows(counts, build.counts) || lost > aim.mostLoss() || this.clashes(build, at)) continue;
      chosen[at] = list[index];
      this.steps += tuning.STEPS_PER_LOOKUP;
      const next = lists[at + 1] === list ? index : 0;
      if (at + 2 === lists.length) this.finish(sumOf(counts, build.counts), gain + build.gain, lost, next);
      else yield* this.extend(at + 1, sumOf(counts, build.counts), gain + build.gain, lost, next);
    }
  }

  private finish(counts: Counts, gain: number, loss: number, from: number): void {
    const { aim, lists, chosen, rules } = this;
    const at = lists.length - 1;
    const list = lists[at];
    let index = from;
    for (let past = list.length; index < past;) {
      const middle = (index + past) >> 1;
      if (gain + list[middle][0].gain > this.allGain) index = middle + 1;
      else past = middle;
    }
    const leastWorth = loss + areaOf(aim.bins[at]) - aim.mostLoss();
    for (let least = aim.leastGain(); index < list.length && gain + list[index][0].gain >= least; index++) {
      const build = list[index][0];
      this.steps++;
      if (build.worth < leastWorth || !aim.packing.allows(counts, build.counts) || this.clashes(build, at)) continue;
      chosen[at] = list[index];
      if (this.passesOver()) continue;
      const sheets = chosen.map((builds, place) => ({ bin: aim.bins[place], rules, builds }));
      const isTried = this.refusals < tuning.MOST_REFUSALS;
      const verdict = isTried ? this.offer(sheets.filter(({ builds }) => !isWaste(builds[0]))) : "refused";
      if (verdict === "refused") this.mostMissed = Math.max(this.mostMissed, gain + build.gain);
      if (!isTried) return;
      this.refusals += Number(verdict === "refused");
      this.steps += verdict === "barred" ? tuning.STEPS_PER_BARRED : tuning.STEPS_PER_CHECK;
      least = aim.leastGain();
    }
  }

  /** Whether it would have to come off both before and after one of the fillings chosen so far. */
  private clashes({ earlier, stacked }: Build, count: number): boolean {
    for (let at = 0; at < count && earlier !== 0; at++) {
      const other = this.chosen[at][0];
      if (earlier & other.stacked && other.earlier & stacked) return true;
    }
    return false;
  }

  private passesOver(): boolean {
    const earlier = this.chosen.reduce((bits, [build]) => bits | build.earlier, 0);
    const stacked = this.chosen.reduce((bits, [build]) => bits | build.stacked, 0);
    return (earlier & ~stacked) !== 0 && !this.aim.mayPassOver;
  }

  private mustPause(): boolean {
    const { steps } = this;
    this.steps = 0;
    this.stepsLeft -= steps;
    return this.budget.spend(steps);
  }
}
