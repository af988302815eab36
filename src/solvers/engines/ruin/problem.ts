import { partValue, sheetCost, type Job, type Part } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import { firstAxes, greatestDivisor, kerflessSheet, waysOf, type Axis, type Pair } from "../../model/kerfless.ts";
import { reachableSheets, type Stock } from "../../model/stock.ts";

export interface Kind {
  readonly part: Part;
  /** Upright, kerfless, in grid steps. */
  readonly size: Pair;
  readonly mayTurn: boolean;
  readonly area: number;
  readonly value: number;
  readonly copies: number;
}

/** Free parts on sound sheets of one material. */
export interface RuinProblem {
  readonly job: Job;
  readonly step: Length;
  /** Only those that fit on some sheet. */
  readonly kinds: readonly Kind[];
  readonly stock: readonly Stock[];
  /** The axes that a sheet's first cuts may divide. */
  readonly axes: readonly Axis[];
  /** The deepest level at which a part may lie. */
  readonly depth: number;
  /** Parts at that level must fill their piece, as no cut is left to trim them. */
  readonly mustFill: boolean;
}

/** Deeper patterns save next to nothing, and are tiresome to saw. */
const DEEPEST = 7;

export function compileFreeOrder(job: Job): RuinProblem {
  const { rules } = job;
  const sheets = reachableSheets(job);
  const step = greatestDivisor(job.parts.flatMap((part) => waysOf(part, rules.kerf)[0].size)) || 1;
  const inSteps = (size: Pair): Pair => [Math.floor(size[0] / step), Math.floor(size[1] / step)];
  const stock = sheets.map((sheet): Stock => {
    const size = inSteps(kerflessSheet(sheet, rules).size);
    return { sheet, size, area: size[0] * size[1], cost: sheetCost(sheet), copies: sheet.quantity ?? Infinity };
  });
  const room = stock.reduce((sum, { area, copies }) => sum + (area && area * copies), 0);
  const kinds = job.parts
    .map((part): Kind => {
      const ways = waysOf(part, rules.kerf);
      const size = inSteps(ways[0].size);
      const area = size[0] * size[1];
      return {
        part,
        size,
        area,
        mayTurn: ways.length > 1,
        value: partValue(part),
        copies: part.quantity ?? Math.ceil(room / area),
      };
    })
    .filter((kind) => kind.copies > 0 && stock.some((each) => fitsOn(kind, each)));
  const depth = Math.min(rules.stages ?? DEEPEST, DEEPEST);
  const axes = firstAxes(job);
  return { job, step, kinds, stock, axes, depth, mustFill: depth === rules.stages && rules.extraCut === "none" };
}

export function fitsOn({ size, mayTurn }: Kind, { size: room }: Stock): boolean {
  return (size[0] <= room[0] && size[1] <= room[1]) || (mayTurn && size[1] <= room[0] && size[0] <= room[1]);
}
