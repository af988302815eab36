import { areaOf } from "../../../core/geometry.ts";
import { cutSize, partValue, sheetCost, type Job, type Part, type Rules, type Sheet } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import { LIMITS } from "../../../core/limits.ts";
import { groupBy } from "../../shared/group-by.ts";
import { greatestDivisor, kerflessSheet, otherAxis, waysOf, type Axis } from "../../model/kerfless.ts";
import { Random } from "../../shared/random.ts";
import { reachableSheets } from "../../model/stock.ts";
import { chainsOf, END, type Chains } from "./chains.ts";

/*
 * A sheet is cut into strips, a strip into rows, and a row into cells. The search always sees strips
 * side by side along x; a sheet whose first cut is horizontal is turned over its diagonal.
 * Lengths are kerfless, in grid steps. They are whole numbers held in doubles, so no grid is too fine.
 */

/** A sheet as the search sees it, for one direction of the first cut. */
export interface Frame {
  readonly sheet: Sheet;
  readonly axis: Axis;
  readonly width: number;
  readonly height: number;
  readonly cost: number;
  /** Left, bottom, right, top, and 1 if it must stay whole. Sorted by left. */
  readonly defects: Float64Array;
}

export const DEFECT_FIELDS = 5;

/** What one piece may be cut into at the next level. */
export type Division = "any" | "two-parts" | "part-and-waste" | "nothing";

export interface Limits {
  readonly minStrip: number;
  readonly maxStrip: number;
  readonly minRow: number;
  readonly minWaste: number;
  readonly strip: Division;
  readonly row: Division;
  readonly cell: Division;
}

/** The parts and sheets of one material. */
export interface BeamProblem {
  readonly job: Job;
  readonly step: Length;
  readonly limits: Limits;
  /** By entry. */
  readonly parts: readonly Part[];
  readonly partChains: Chains;
  /** At `2 * entry` upright and at `2 * entry + 1` turned: the size along x, or 0 if it may not lie so. */
  readonly widths: Float64Array;
  readonly heights: Float64Array;
  readonly values: Float64Array;
  readonly keys: Int32Array;
  /** By entry; infinite for `END`. */
  readonly sequences: Float64Array;
  /** Parts of equal sequence get a chain each, and then wait for their stack's other chains. */
  readonly siblings: readonly (readonly number[] | null)[];
  readonly pieces: number;
  /** Sheets that differ only in their defects share a rack. All do, if they must be taken in order. */
  readonly racks: Chains;
  /** At `2 * entry + axis`, where the rules allow that first cut. */
  readonly frames: readonly (Frame | null)[];
}

/** Leaves out the parts that `fits` refuses, and under most-value also those that wait for them. */
export function compileOrder(job: Job, fits: (part: Part) => boolean = () => true): BeamProblem {
  const { rules } = job;
  const sheets = reachableSheets(job);
  const step = gridStep(job);
  const stacks = stacksOf(job, fits);
  const chains = stacks.flat();
  const parts = chains.flat();
  const room = sheets.reduce((sum, sheet) => sum + (sheet.quantity ?? Infinity) * areaOf(sheet), 0);
  // One more than there is room for, so that a part without limit is never used up.
  const copiesOf = (part: Part): number => part.quantity ?? Math.floor(room / areaOf(cutSize(part))) + 1;
  const capped = (copies: number): number => Math.min(copies, LIMITS.pieces + 1);
  const partChains = chainsOf(chains.map((chain) => chain.map((part) => capped(copiesOf(part)))));
  const sizes = (axis: Axis): Float64Array =>
    Float64Array.from(
      parts.flatMap((part) => [0, 1].map((way) => (waysOf(part, rules.kerf)[way]?.size[axis] ?? 0) / step)),
    );

  const sequences = new Float64Array(END + 1).fill(Infinity);
  sequences.set(parts.map((part) => part.sequence));
  let firstChain = 0;
  const siblings = stacks.flatMap((stack) => {
    const own = stack.map((_, index) => firstChain + index);
    firstChain += stack.length;
    return own.map(() => (own.length > 1 && stack[0][0].stack !== null ? own : null));
  });
  const racks = rules.sheetsInOrder
    ? groupBy(sheets, () => 0)
    : groupBy(sheets, (sheet) => `${sheet.width} ${sheet.height} ${sheet.cost}`);
  // A sheet without limit would hide those behind it.
  const ordered = rules.sheetsInOrder
    ? racks
    : racks.flatMap((rack) => groupBy(rack, (sheet) => sheet.quantity === null && sheet));
  const random = new Random(1);
  return {
    ...{ job, step, parts, partChains, sequences, siblings, widths: sizes(0), heights: sizes(1) },
    limits: limitsOf(rules, step),
    values: Float64Array.from(parts, partValue),
    keys: Int32Array.from(parts, () => random.below(2 ** 32)),
    pieces: partChains.copies.reduce((sum, copies) => sum + copies, 0),
    racks: chainsOf(ordered.map((rack) => rack.map((sheet) => capped(sheet.quantity ?? Infinity)))),
    frames: ordered.flat().flatMap((sheet) => [frameOf(sheet, 0, rules, step), frameOf(sheet, 1, rules, step)]),
  };
}

function gridStep({ sheets, parts, rules }: Job): Length {
  const { kerf, minStrip, maxStrip, minSecond, minWaste } = rules;
  const ofSheets = sheets.map((sheet) => {
    const { size, blockers } = kerflessSheet(sheet, rules);
    const edges = [...size];
    for (const { low, high } of blockers) edges.push(low[0], low[1], high[0], high[1]);
    return greatestDivisor(edges);
  });
  const ofRules = [minStrip, maxStrip ?? 0, minSecond, minWaste].map((limit) => limit && limit + kerf);
  return greatestDivisor([...ofSheets, ...ofRules, ...parts.flatMap((part) => waysOf(part, kerf)[0].size)]) || 1;
}

/** Each stack as its chains. Free parts of one size and value share a chain, as their order makes no difference. */
function stacksOf({ parts, goal }: Job, fits: (part: Part) => boolean): Part[][][] {
  const wanted = parts.filter((part) => part.quantity !== 0);
  const stacks = groupBy(wanted, (part) => part.stack ?? part).map((stack) => {
    const waitsFor =
      goal === "most-value" ? Math.min(...stack.filter((part) => !fits(part)).map((part) => part.sequence)) : Infinity;
    const cuttable = stack.filter((part) => fits(part) && part.sequence <= waitsFor);
    return groupBy(
      cuttable.toSorted((a, b) => a.sequence - b.sequence),
      (part) => part.sequence,
    );
  });
  const free = stacks.filter((ties) => ties.length === 1).flat(2);
  const shapeOf = (part: Part): string => {
    const { width, height } = cutSize(part);
    return `${part.rotate ? [Math.min(width, height), Math.max(width, height)] : [width, height]} ${part.rotate} ${partValue(part)}`;
  };
  const chainsOfStack = (ties: Part[][]): Part[][] =>
    Array.from({ length: Math.max(...ties.map((tie) => tie.length)) }, (_, chain) =>
      ties.flatMap((tie) => tie.slice(chain, chain + 1)),
    );
  return [
    ...stacks.filter((ties) => ties.length > 1).map(chainsOfStack),
    ...groupBy(free, shapeOf).map((chain) => [chain]),
  ];
}

function limitsOf({ kerf, stages, extraCut, minStrip, maxStrip, minSecond, minWaste }: Rules, step: Length): Limits {
  const kerfless = (limit: Length): number => (limit > 0 ? (limit + kerf) / step : 0);
  const extra = ({ none: "nothing", trim: "part-and-waste", split: "two-parts" } as const)[extraCut];
  const divisionAt = (level: number): Division =>
    stages === null || level <= stages ? "any" : level === stages + 1 ? extra : "nothing";
  return {
    // Waste is held to its least size both ways, so a strip or row that may hold some is at least as large.
    minStrip: kerfless(Math.max(minStrip, minWaste)),
    maxStrip: maxStrip === null ? Infinity : kerfless(maxStrip),
    minRow: kerfless(Math.max(minSecond, minWaste)),
    minWaste: kerfless(minWaste),
    strip: divisionAt(2),
    row: divisionAt(3),
    cell: divisionAt(4) === "any" ? "two-parts" : divisionAt(4),
  };
}

function frameOf(sheet: Sheet, axis: Axis, rules: Rules, step: Length): Frame | null {
  const { size, blockers } = kerflessSheet(sheet, rules);
  if (rules.firstCut !== "any" && (rules.firstCut === "vertical") !== (axis === 0)) return null;
  const across = otherAxis(axis);
  const defects = new Float64Array(blockers.length * DEFECT_FIELDS);
  blockers
    .toSorted((a, b) => a.low[axis] - b.low[axis])
    .forEach(({ low, high, whole }, index) => {
      const fields = [low[axis] / step, low[across] / step, high[axis] / step, high[across] / step, Number(whole)];
      defects.set(fields, index * DEFECT_FIELDS);
    });
  return {
    sheet,
    axis,
    width: size[axis] / step,
    height: size[across] / step,
    cost: sheetCost(sheet),
    defects,
  };
}
