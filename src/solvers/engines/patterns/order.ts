import { partValue, sheetCost, usableDefects, type Job, type Part } from "../../../core/job.ts";
import { LIMITS } from "../../../core/limits.ts";
import { groupBy } from "../../shared/group-by.ts";
import { firstAxes, fitsIn, kerflessSheet, waysOf, type Axis, type Pair } from "../../model/kerfless.ts";
import { reachableSheets, type Stock } from "../../model/stock.ts";

/** Parts that differ in nothing that matters to a plan. */
export interface Kind {
  readonly parts: readonly Part[];
  readonly demand: number;
  readonly value: number;
  readonly area: number;
  readonly poses: readonly Pose[];
}

/** One way for a kind to lie. */
export interface Pose {
  readonly kind: number;
  readonly size: Pair;
}

/** A job of one material as free parts and sound sheets, in kerfless lengths. */
export interface Order {
  readonly job: Job;
  readonly kinds: readonly Kind[];
  readonly stocks: readonly Stock[];
  /** The axes that first-level cuts may divide. */
  readonly axes: readonly Axis[];
  readonly stages: number;
  /** Whether one more cut may free a part at the level after the last. */
  readonly mayTrim: boolean;
}

/** Deeper levels would gain next to nothing. */
const MOST_STAGES = 8;

/** Whether the job's rules let any pattern be cut any number of times, at any point in the plan. */
export function suitsPatterns({ parts, rules }: Job): boolean {
  const hasLimits = rules.minWaste > 0 || rules.minStrip > 0 || rules.minSecond > 0 || rules.maxStrip !== null;
  return !hasLimits && rules.stages !== 1 && parts.every((part) => part.stack === null);
}

export function orderOf(job: Job): Order {
  const { rules } = job;
  const stocks = reachableSheets(job)
    .filter((sheet) => usableDefects(sheet, rules).length === 0)
    .map((sheet): Stock => {
      const { size } = kerflessSheet(sheet, rules);
      return { sheet, size, area: size[0] * size[1], cost: sheetCost(sheet), copies: sheet.quantity ?? Infinity };
    });
  const stages = Math.min(MOST_STAGES, rules.stages ?? Infinity);
  const mayTrim = rules.extraCut !== "none" || stages !== rules.stages;
  return { job, kinds: kindsOf(job, stocks), stocks, axes: firstAxes(job), stages, mayTrim };
}

/** The wanted parts that fit some sheet. Under most-value, no more of them than the sheets' area could hold. */
export function kindsOf({ parts, rules, goal }: Job, stocks: readonly Stock[]): Kind[] {
  const stockArea = stocks.reduce((sum, { area, copies }) => sum + area * copies, 0);
  const entries = parts
    .filter((part) => part.quantity !== 0 && (goal === "least-stock" || partValue(part) > 0))
    .map((part) => ({
      part,
      sizes: waysOf(part, rules.kerf)
        .map((way) => way.size)
        .filter((size) => stocks.some((stock) => fitsIn(size, stock.size)))
        .sort((a, b) => a[0] - b[0]),
    }))
    .filter(({ sizes }) => sizes.length > 0);
  return groupBy(entries, ({ part, sizes }) => `${sizes[0][0]} ${sizes[0][1]} ${sizes.length} ${partValue(part)}`).map(
    (group, kind) => {
      const [{ part, sizes }] = group;
      const area = sizes[0][0] * sizes[0][1];
      const wanted = group.reduce((sum, entry) => sum + (entry.part.quantity ?? Infinity), 0);
      return {
        parts: group.map((entry) => entry.part),
        demand: goal === "most-value" ? Math.min(wanted, Math.floor((stockArea / area) * (1 + 1e-12))) : wanted,
        value: partValue(part),
        area,
        poses: sizes.map((size) => ({ kind, size })),
      };
    },
  );
}

/** How many of each kind a plan may hold, kept to the most parts that a plan may have. */
export function demandsOf({ kinds }: Order): Float64Array {
  return Float64Array.from(kinds, ({ demand }) => Math.min(demand, LIMITS.pieces));
}
