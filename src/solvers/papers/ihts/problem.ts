import { usableRect, type Job, type Part, type Sheet } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import { onGrid } from "../../model/grid.ts";
import { otherAxis, type Axis } from "../../model/kerfless.ts";
import { jobsByMaterial } from "../../model/materials.ts";
import { problemOf, stacksOf, type PartType, type Problem as Model } from "../../model/problem.ts";
import type { Rect } from "../../../core/geometry.ts";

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
  readonly model: Model;

  /** The axis that the first cuts divide. */
  readonly axis: Axis;
  readonly limits: Limits;
  readonly plates: readonly Plate[];
  /** Every copy, in cutting order. A part without a stack makes its own. */
  readonly stacks: readonly (readonly Item[])[];
}

export function problemsOf(job: Job): Problem[] {
  const wanted = job.parts.filter((part) => part.quantity !== 0);
  return jobsByMaterial({ ...job, parts: wanted }).map((own) => packed(onGrid(problemOf(own))));
}

function packed(model: Model): Problem {
  const { minStrip, maxStrip, minSecond, minWaste } = model.limits;
  const [axis] = model.axes;
  const across = otherAxis(axis);
  const plates = model.stock
    .filter(({ isReachable }) => isReachable)
    .map(({ sheet, size, blockers }): Plate => {
      const flaws = blockers.map(({ low, high, whole }): Flaw => {
        return { left: low[axis], bottom: low[across], right: high[axis], top: high[across], whole };
      });
      return { sheet, width: size[axis], height: size[across], flaws };
    });
  const copiesOf = ({ part, ways, value, copies }: PartType): Item[] => {
    const shapes = ways.map(({ size, rotated }): Shape => ({ width: size[axis], height: size[across], rotated }));
    const area = shapes[0].width * shapes[0].height;
    const narrowest = Math.min(...shapes.map(({ width }) => width));
    return new Array<Item>(copies).fill({ part, shapes, area, narrowest, value });
  };
  const stacks = stacksOf(model).map((stack) => stack.flatMap(copiesOf));
  // Rounding changes no value, but lets the engine keep the result as a small integer.
  const limits: Limits = {
    // Waste is held to its least size both ways, so a strip or row that may hold some is at least as large.
    minStrip: Math.round(Math.max(minStrip, minWaste)),
    maxStrip: Math.round(maxStrip === Infinity ? Math.max(0, ...plates.map(({ width }) => width)) : maxStrip),
    minRow: Math.round(Math.max(minSecond, minWaste)),
    minWaste: Math.round(minWaste),
  };
  return { model, axis, limits, plates, stacks };
}

/** Takes a place on a plate back to the real sheet, with its kerf and trim, and the right way round. */
export function realRect({ model, axis }: Problem, { sheet }: Plate, [left, bottom, right, top]: Edges): Rect {
  const { step, job } = model;
  const origin = usableRect(sheet, job.rules);
  const [x, y, xEnd, yEnd] = axis === 0 ? [left, bottom, right, top] : [bottom, left, top, right];
  const extent = (steps: number): Length => Math.max(0, steps * step - job.rules.kerf);
  return { x: origin.x + x * step, y: origin.y + y * step, width: extent(xEnd - x), height: extent(yEnd - y) };
}

export type Edges = readonly [left: number, bottom: number, right: number, top: number];
