import { axisAt, weightTable, type Pricing, type WeightTable } from "../../columns/weight-table.ts";
import type { Pausable } from "../../method.ts";
import { fitsIn, otherAxis, type Axis, type Pair } from "../../model/kerfless.ts";
import type { PartType, Problem } from "../../model/problem.ts";
import type { Budget } from "../../runtime/budget.ts";
import { levelsOf } from "./levels.ts";
import { marksHolding, sheetFor, type Filled, type Surround, type Uncapped } from "./surround.ts";

interface Staged {
  readonly pricing: Pricing;
  readonly table: WeightTable;
}

/** The most that lies outside a run of siblings of one level, by its marks along x and y. */
interface Layer {
  readonly level: number;
  readonly axis: Axis;
  readonly outside: Float64Array;
}

/** The same as `uncapped`, in a few stages. A split cut counts as one more, and any part may be trimmed. */
export function uncappedInStages(problem: Problem, parts: readonly PartType[], size: Pair): Uncapped {
  const { job, axes, limits } = problem;
  const { sheet, rulers } = sheetFor(problem, parts, size);
  const levels = limits.stages + Number(limits.extraCut === "split");
  const [columns, rows] = rulers.map(({ marks }) => marks.length);
  const poses = parts.flatMap(({ ways }, kind) => ways.map((way) => ({ kind, size: way.size })));
  const fitting = poses.filter((pose) => fitsIn(pose.size, size));

  function* fill(worths: readonly number[], budget: Budget): Pausable<Filled> {
    const weights = Float64Array.from(worths, (worth) => Math.ceil(worth / sheet.valueUnit));
    const all: Staged[] = [];
    for (const axis of axes) {
      const pricing = { job, size, poses: fitting, weights, step: [1, 1] as const, axis, levels, mostMarks: Infinity };
      all.push({ pricing, table: yield* weightTable(pricing, budget) });
    }
    const best = all.reduce((most, each) => (weightOf(each) > weightOf(most) ? each : most));
    return { worth: weightOf(best) * sheet.valueUnit, copies: copiesIn(best), surround: () => surround(all, budget) };
  }

  function* surround(all: readonly Staged[], budget: Budget): Pausable<Surround> {
    const layers: Layer[] = [];
    for (const staged of all) {
      for (let level = 1; level <= limits.stages + Number(limits.extraCut !== "none"); level++) {
        layers.push(yield* layerOf(staged, level, layers.at(-1), budget));
      }
    }
    const most = new Float64Array(columns * rows);
    for (const { outside } of layers) outside.forEach((worth, cell) => (most[cell] = Math.max(most[cell], worth)));
    const [xs, ys] = marksHolding(sheet, rulers);
    // A build that is yet to be padded does not know all its levels.
    const knowsLevels = limits.minStrip === 0 && limits.minSecond === 0;
    return (width, height, build) => {
      const cell = xs[width] * rows + ys[height];
      if (!build || !knowsLevels) return most[cell] * sheet.valueUnit;
      let worth = 0;
      for (const { level, axis, outside } of layers) {
        const mayStand = level > limits.stages ? !build.first : levelsOf(build, axis, true) & (1 << (level - 1));
        if (mayStand) worth = Math.max(worth, outside[cell]);
      }
      return worth * sheet.valueUnit;
    };
  }
  return { cells: columns * rows * levels * axes.length, fill };
}

const lastMark = ({ rulers }: WeightTable, axis: Axis): number => rulers[axis].marks.length - 1;

function weightOf({ table, pricing: { axis } }: Staged): number {
  return table.at(1, lastMark(table, axis), lastMark(table, otherAxis(axis)));
}

/** How many of each part a best pattern has. */
function copiesIn({ pricing, table }: Staged): number[] {
  const { poses, weights, levels } = pricing;
  const copies = Array.from(weights, () => 0);
  function read(level: number, along: number, across: number): void {
    const axis = axisAt(pricing, level);
    const { marks, floor } = table.rulers[axis];
    if (level > levels) {
      const [weight, side] = [table.at(level, along, across), table.rulers[otherAxis(axis)].marks[across]];
      const room: Pair = axis === 0 ? [marks[along], side] : [side, marks[along]];
      return void copies[poses.find(({ kind, size }) => weights[kind] === weight && fitsIn(size, room))!.kind]++;
    }
    for (let left = along, first = 1; table.at(level, left, across) > 0 && first <= left;) {
      const [own, rest] = [table.at(level + 1, across, first), floor[marks[left] - marks[first]]];
      if (own > 0 && own + table.at(level, rest, across) === table.at(level, left, across)) {
        read(level + 1, across, first);
        [left, first] = [rest, 1];
      } else {
        first++;
      }
    }
  }
  read(1, lastMark(table, pricing.axis), lastMark(table, otherAxis(pricing.axis)));
  return copies;
}

/** Outside a run lie its siblings, and what lies outside the piece that they share: a run of one, a level up. */
function* layerOf(
  { pricing, table }: Staged,
  level: number,
  above: Layer | undefined,
  budget: Budget,
): Pausable<Layer> {
  const axis = axisAt(pricing, level);
  const { marks, floor } = table.rulers[axis];
  const [last, lastLine, rows] = [lastMark(table, axis), lastMark(table, otherAxis(axis)), lastMark(table, 1) + 1];
  const [step, lineStep] = axis === 0 ? [rows, 1] : [1, rows];
  const outside = new Float64Array((last + 1) * (lastLine + 1));
  const [siblings, own] = [new Float64Array(last + 1), new Float64Array(last + 1)];
  for (let line = lastLine; line >= 0; line--) {
    let sums = 0;
    if (level > 1 || line === lastLine) {
      for (let at = 0; at <= last; at++) siblings[at] = table.at(level, at, line);
      for (let length = last, reached = -1; length >= 0; length--) {
        const round = level > 1 ? above!.outside[line * lineStep + length * step] : 0;
        if (round <= reached) continue;
        reached = round;
        sums += length;
        for (let at = 0; at <= length; at++) {
          const sum = round + siblings[floor[marks[length] - marks[at]]];
          if (sum > own[at]) own[at] = sum;
        }
      }
    }
    for (let at = 0; at <= last; at++) outside[line * lineStep + at * step] = own[at];
    if (budget.spend(last + (sums >> 2))) yield;
  }
  return { level, axis, outside };
}
