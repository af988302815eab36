import { partValue, sheetCost, type ExtraCut, type Goal, type Job, type Part, type Sheet } from "../../core/job.ts";
import type { Length } from "../../core/length.ts";
import { ruleBookOf } from "../../core/rules/rule-book.ts";
import { groupBy } from "../shared/group-by.ts";
import { axisOf, kerflessSheet, otherAxis, waysOf, type Axis, type KerflessSheet, type Way } from "./kerfless.ts";
import { reachableSheets } from "./stock.ts";

/** A job of one material in whole numbers, with the kerf and the trim compiled away. Every solver starts here. */
export interface Problem {
  readonly job: Job;
  readonly goal: Goal;
  /** What 1 is in the lengths below. `onGrid` makes it coarser. */
  readonly step: Length;
  /** What 1 is in the parts' values. `withWholeValues` changes it. */
  readonly valueUnit: number;
  /** Those that are wanted, in the job's order, whether they fit or not. */
  readonly parts: readonly PartType[];
  /** Every sheet that a plan could list, in the job's order. */
  readonly stock: readonly Stock[];
  readonly isInOrder: boolean;
  readonly keepsLastStrip: boolean;
  /** The axes that a sheet's first cuts may divide. */
  readonly axes: readonly Axis[];
  readonly limits: Limits;
}

export interface PartType {
  readonly part: Part;
  /** Upright, and then turned if it may be. */
  readonly ways: readonly Way[];
  readonly value: number;
  /** Infinite for no limit. */
  readonly copies: number;
}

export interface Stock extends KerflessSheet {
  readonly sheet: Sheet;
  readonly area: number;
  readonly cost: number;
  /** Infinite for no limit. */
  readonly copies: number;
  /** See `reachableSheets`. A search may leave the others alone, but a proof has to count them. */
  readonly isReachable: boolean;
  /** Those of the problem's axes whose first cuts are no longer than `maxCut`. */
  readonly axes: readonly Axis[];
}

/** The rules of the same names. One that is not set is 0 or infinite. */
export interface Limits {
  readonly stages: number;
  readonly extraCut: ExtraCut;
  readonly minStrip: number;
  readonly maxStrip: number;
  readonly minSecond: number;
  readonly minWaste: number;
  readonly maxCut: number;
}

const problems = new WeakMap<Job, Problem>();

/** With a step of 1, so that nothing is rounded. Compiled once, as jobs never change. */
export function problemOf(job: Job): Problem {
  if (!problems.has(job)) problems.set(job, compile(job));
  return problems.get(job)!;
}

function compile(job: Job): Problem {
  const { goal, rules } = job;
  const { kerf } = rules;
  const kerfless = (limit: Length): number => limit && limit + kerf;
  const maxCut = kerfless(rules.maxCut ?? Infinity);
  const firstAxes = ruleBookOf(rules).firstCuts.map(axisOf);
  const listed = job.sheets.filter(({ quantity }) => quantity !== 0);
  const endless = rules.sheetsInOrder ? listed.findIndex(({ quantity }) => quantity === null) : -1;
  const reachable = new Set(reachableSheets(job));
  const stock = (endless < 0 ? listed : listed.slice(0, endless + 1)).map((sheet): Stock => {
    const { size, blockers } = kerflessSheet(sheet, rules);
    const [area, cost, copies] = [size[0] * size[1], sheetCost(sheet), sheet.quantity ?? Infinity];
    const axes = firstAxes.filter((axis) => size[otherAxis(axis)] <= maxCut);
    return { sheet, size, blockers, area, cost, copies, axes, isReachable: reachable.has(sheet) };
  });
  const parts = job.parts
    .filter(({ quantity }) => quantity !== 0)
    .map((part) => ({ part, ways: waysOf(part, kerf), value: partValue(part), copies: part.quantity ?? Infinity }));
  return {
    ...{ job, goal, step: 1, valueUnit: 1, parts, stock },
    isInOrder: rules.sheetsInOrder,
    keepsLastStrip: rules.offcuts === "last-strip",
    axes: firstAxes,
    limits: {
      stages: rules.stages ?? Infinity,
      extraCut: rules.extraCut,
      minStrip: kerfless(rules.minStrip),
      maxStrip: kerfless(rules.maxStrip ?? Infinity),
      minSecond: kerfless(rules.minSecond),
      minWaste: kerfless(rules.minWaste),
      maxCut,
    },
  };
}

/** Each stack in rising sequence. A part without a stack makes its own. */
export function stacksOf({ parts }: Problem): PartType[][] {
  const stacks = groupBy(parts, ({ part }) => part.stack ?? part);
  return stacks.map((stack) => stack.sort((a, b) => a.part.sequence - b.part.sequence));
}
