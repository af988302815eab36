import { partValue, type Job, type Part, type Rules, type Sheet } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import { groupBy } from "../../shared/group-by.ts";
import { greatestDivisor, kerflessSheet, otherAxis, waysOf, type Axis } from "../../model/kerfless.ts";
import { reachableSheets } from "../../model/stock.ts";

/*
 * Lengths here are kerfless, in grid steps. Strips always lie side by side along x: a job whose first cut is
 * horizontal is turned over its diagonal. As in the thesis, a part is an item and a sheet is a plate.
 */

export interface Flaw {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
  /** No cut may cross it. */
  readonly whole: boolean;
}

export interface Plate {
  readonly sheet: Sheet;
  readonly width: number;
  readonly height: number;
  readonly flaws: readonly Flaw[];
}

/** One way in which an item can lie. */
export interface Shape {
  readonly width: number;
  readonly height: number;
  readonly rotated: boolean;
}

export interface Item {
  readonly part: Part;
  readonly shapes: readonly Shape[];
  readonly area: number;
  readonly narrowest: number;
  readonly value: number;
}

export interface Limits {
  readonly minStrip: number;
  readonly maxStrip: number;
  readonly minRow: number;
  readonly minWaste: number;
}

/** The parts and sheets of one material. */
export interface Problem {
  readonly rules: Rules;
  readonly step: Length;
  /** The axis that the first cuts divide. */
  readonly axis: Axis;
  readonly limits: Limits;
  readonly plates: readonly Plate[];
  /** Every copy, in cutting order. A part without a stack makes its own. */
  readonly stacks: readonly (readonly Item[])[];
}

export function problemsOf(job: Job): Problem[] {
  const { sheets, parts, rules } = job;
  const wanted = parts.filter((part) => part.quantity !== 0);
  return groupBy(wanted, (part) => part.material).map((own) => {
    const stock = sheets.filter((sheet) => sheet.material === own[0].material);
    return problemOf(reachableSheets({ ...job, sheets: stock }), own, rules);
  });
}

function problemOf(sheets: readonly Sheet[], parts: readonly Part[], rules: Rules): Problem {
  const { kerf, minStrip, maxStrip, minSecond, minWaste } = rules;
  const axis = rules.firstCut === "horizontal" ? 1 : 0;
  const across = otherAxis(axis);
  const bare = sheets.map((sheet) => kerflessSheet(sheet, rules));
  const kerfless = (limit: Length): Length => (limit > 0 ? limit + kerf : 0);
  const step = greatestDivisor([
    ...bare.flatMap(({ size, blockers }) => [...size, ...blockers.flatMap(({ low, high }) => [...low, ...high])]),
    ...[minStrip, maxStrip ?? 0, minSecond, minWaste].map(kerfless),
    ...parts.flatMap((part) => waysOf(part, kerf)[0].size),
  ]);
  // Rounding changes no value, but lets the engine keep the result as a small integer.
  const steps = (length: Length): number => Math.round(length / step);

  const plates = bare.map(({ size, blockers }, index): Plate => {
    const flaws = blockers.map(({ low, high, whole }): Flaw => {
      const [left, bottom, right, top] = [low[axis], low[across], high[axis], high[across]].map(steps);
      return { left, bottom, right, top, whole };
    });
    return { sheet: sheets[index], width: steps(size[axis]), height: steps(size[across]), flaws };
  });
  const copiesOf = (part: Part): Item[] => {
    const shapes = waysOf(part, kerf).map(({ size, rotated }): Shape => ({
      width: steps(size[axis]),
      height: steps(size[across]),
      rotated,
    }));
    const area = shapes[0].width * shapes[0].height;
    const narrowest = Math.min(...shapes.map(({ width }) => width));
    return new Array<Item>(part.quantity ?? 0).fill({ part, shapes, area, narrowest, value: partValue(part) });
  };
  const stacks = groupBy(parts, (part) => part.stack ?? part).map((stack) =>
    stack.toSorted((a, b) => a.sequence - b.sequence).flatMap(copiesOf),
  );
  const limits: Limits = {
    // Waste is held to its least size both ways, so a strip or row that may hold some is at least as large.
    minStrip: steps(kerfless(Math.max(minStrip, minWaste))),
    maxStrip: maxStrip === null ? Math.max(0, ...plates.map(({ width }) => width)) : steps(kerfless(maxStrip)),
    minRow: steps(kerfless(Math.max(minSecond, minWaste))),
    minWaste: steps(kerfless(minWaste)),
  };
  return { rules, step, axis, limits, plates, stacks };
}
