import { areaOf } from "../../../core/geometry.ts";
import { cutSize } from "../../../core/job.ts";
import { LIMITS } from "../../../core/limits.ts";
import { AXES, otherAxis, type Axis } from "../../model/kerfless.ts";
import { stacksOf, type PartType, type Problem, type Stock } from "../../model/problem.ts";
import { groupBy } from "../../shared/group-by.ts";
import { Random } from "../../shared/random.ts";
import { chainsOf, END, type Chains } from "./chains.ts";
import * as tuning from "./tuning.ts";

/*
 * A sheet is cut into strips, a strip into rows, and a row into cells. The search always sees strips
 * side by side along x; a sheet whose first cut is horizontal is turned over its diagonal.
 * Lengths are kerfless, in grid steps. They are whole numbers held in doubles, so no grid is too fine.
 */

/** A sheet as the search sees it, for one direction of the first cut. */
export interface Frame {
  readonly stock: Stock;
  readonly axis: Axis;
  readonly width: number;
  readonly height: number;
  readonly cost: number;
  /** Left, bottom, right, top, and 1 if it must stay whole. Sorted by left. */
  readonly defects: Float64Array;
  /** How many the score takes it to have. */
  readonly countedDefects: number;
}

export const DEFECT_FIELDS = 5;

/** What one piece may be cut into at the next level. */
export type Division = "any" | "two-parts" | "part-and-waste" | "nothing";

export interface Limits {
  readonly minStrip: number;
  readonly maxStrip: number;
  readonly minRow: number;
  readonly minWaste: number;
  readonly maxCut: number;
  readonly strip: Division;
  readonly row: Division;
  readonly cell: Division;
}

/** The problem as the search reads it. */
export interface BeamProblem {
  readonly model: Problem;
  readonly limits: Limits;
  /** By entry. */
  readonly parts: readonly PartType[];
  readonly partChains: Chains;
  /** At `2 * entry` upright and at `2 * entry + 1` turned: the size along x, or 0 if it may not lie so. */
  readonly widths: Float64Array;
  readonly heights: Float64Array;
  readonly values: Float64Array;
  readonly keys: Int32Array;
  /** By entry: how many copies of one size come in a row, from its first. */
  readonly runs: Int32Array;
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
export function packed(model: Problem, fits: (part: PartType) => boolean = () => true): BeamProblem {
  const sheets = model.stock.filter(({ isReachable }) => isReachable);
  const stacks = chainedStacks(model, fits);
  const chains = stacks.flat();
  const parts = chains.flat();
  const room = sheets.reduce((sum, { sheet, copies }) => sum + copies * areaOf(sheet), 0);
  // One more than there is room for, so that a part without limit is never used up.
  const copiesOf = ({ part }: PartType): number => part.quantity ?? Math.floor(room / areaOf(cutSize(part))) + 1;
  const capped = (copies: number): number => Math.min(copies, LIMITS.pieces + 1);
  const partChains = chainsOf(chains.map((chain) => chain.map((part) => capped(copiesOf(part)))));
  const [widths, heights] = AXES.map((axis) =>
    Float64Array.from(parts.flatMap(({ ways }) => [ways[0].size[axis], ways[1]?.size[axis] ?? 0])),
  );

  const runs = partChains.copies.slice();
  for (let entry = parts.length - 2; entry >= 0; entry--) {
    const isTwin = [2 * entry + 2, 2 * entry + 3].some(
      (pick) => widths[pick] === widths[2 * entry] && heights[pick] === heights[2 * entry],
    );
    if (isTwin && partChains.next[entry] !== END) runs[entry] += runs[entry + 1];
  }

  const sequences = new Float64Array(END + 1).fill(Infinity);
  sequences.set(parts.map(({ part }) => part.sequence));
  let firstChain = 0;
  const siblings = stacks.flatMap((stack) => {
    const own = stack.map((_, index) => firstChain + index);
    firstChain += stack.length;
    return own.map(() => (own.length > 1 && stack[0][0].part.stack !== null ? own : null));
  });
  const alike = groupBy(sheets, ({ sheet }) => model.isInOrder || `${sheet.width} ${sheet.height} ${sheet.cost}`);
  // A sheet without limit would hide those behind it.
  const racks = model.isInOrder
    ? alike
    : alike.flatMap((rack) => groupBy(rack, (each) => each.copies < Infinity || each));
  const random = new Random(1);
  return {
    ...{ model, parts, partChains, sequences, siblings, widths, heights, runs },
    limits: limitsOf(model),
    values: Float64Array.from(parts, ({ value }) => value),
    keys: Int32Array.from(parts, () => random.below(2 ** 32)),
    pieces: partChains.copies.reduce((sum, copies) => sum + copies, 0),
    racks: chainsOf(racks.map((rack) => rack.map(({ copies }) => capped(copies)))),
    frames: racks
      .flat()
      .flatMap((each) => AXES.map((axis) => (isWorthTrying(model, each, axis) ? frameOf(each, axis) : null))),
  };
}

/** Each stack as its chains. Free parts of one size and value share a chain, as their order makes no difference. */
function chainedStacks(model: Problem, fits: (part: PartType) => boolean): PartType[][][] {
  const stacks = stacksOf(model).map((stack) => {
    const waitsFor =
      (model.goal === "most-value" ? stack.find((type) => !fits(type))?.part.sequence : null) ?? Infinity;
    const cuttable = stack.filter((type) => fits(type) && type.part.sequence <= waitsFor);
    return groupBy(cuttable, ({ part }) => part.sequence);
  });
  const free = stacks.filter((ties) => ties.length === 1).flat(2);
  const shapeOf = ({ part, ways, value }: PartType): string =>
    `${ways.map(({ size }) => size.join()).sort()} ${part.rotate} ${value}`;
  const chainsOfStack = (ties: PartType[][]): PartType[][] =>
    Array.from({ length: Math.max(...ties.map((tie) => tie.length)) }, (_, chain) =>
      ties.flatMap((tie) => tie.slice(chain, chain + 1)),
    );
  return [
    ...stacks.filter((ties) => ties.length > 1).map(chainsOfStack),
    ...groupBy(free, shapeOf).map((chain) => [chain]),
  ];
}

function limitsOf({ limits }: Problem): Limits {
  const { stages, extraCut, minStrip, maxStrip, minSecond, minWaste, maxCut } = limits;
  const extra = ({ none: "nothing", trim: "part-and-waste", split: "two-parts" } as const)[extraCut];
  const divisionAt = (level: number): Division => (level <= stages ? "any" : level === stages + 1 ? extra : "nothing");
  return {
    minStrip,
    maxStrip,
    minRow: minSecond,
    minWaste,
    maxCut,
    strip: divisionAt(2),
    row: divisionAt(3),
    cell: divisionAt(4) === "any" ? "two-parts" : divisionAt(4),
  };
}

/** First cuts that are too long can only be passed. To start the other way does as much, unless levels have limits. */
function isWorthTrying({ axes, limits }: Problem, stock: Stock, axis: Axis): boolean {
  const hasLevelLimits = limits.minStrip > 0 || limits.minSecond > 0 || limits.maxStrip < Infinity;
  return (hasLevelLimits || stock.axes.length === 0 ? axes : stock.axes).includes(axis);
}

function frameOf(stock: Stock, axis: Axis): Frame {
  const { size, blockers, cost } = stock;
  const across = otherAxis(axis);
  const fields = blockers
    .toSorted((a, b) => a.low[axis] - b.low[axis])
    .flatMap(({ low, high, whole }) => [low[axis], low[across], high[axis], high[across], Number(whole)]);
  const countedDefects = Math.min(blockers.length, tuning.MOST_COUNTED_DEFECTS);
  return {
    stock,
    axis,
    width: size[axis],
    height: size[across],
    cost,
    defects: Float64Array.from(fields),
    countedDefects,
  };
}
