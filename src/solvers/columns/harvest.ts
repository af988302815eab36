import type { Pausable } from "../method.ts";
import { otherAxis, type Axis } from "../model/kerfless.ts";
import type { Pose } from "../model/kinds.ts";
import type { Cut, Slice } from "../model/pieces.ts";
import type { Budget } from "../runtime/budget.ts";
import { axisAt, weightTable, type Pricing, type WeightTable } from "./weight-table.ts";

/** Slices side by side, each no larger than what it holds. */
export interface Row extends Cut<Pose> {
  readonly slices: Slice<Pose>[];
  readonly poses: Pose[];
  breadth: number;
}

export interface Crop {
  /** Of the table's heaviest pattern, whatever the supply. */
  readonly weight: number;
  readonly rows: readonly Row[];
}

/** The patterns of one table hold no more parts than this together. */
const MOST_PARTS = 6000;

/**
 * Many patterns from one table, which saves most rounds of column generation: the heaviest, and one with each
 * of the `openings` in its corner. They share the `supply` while it lasts, so that they suit one plan.
 */
export function* harvest(
  pricing: Pricing,
  supply: Float64Array,
  budget: Budget,
  openings = pricing.poses,
): Pausable<Crop> {
  const table = yield* weightTable(pricing, budget);
  const reader = new Reader(pricing, table, budget);
  const [length, breadth] = [pricing.size[pricing.axis], pricing.size[otherAxis(pricing.axis)]];
  const rows: Row[] = [];
  let parts = 0;
  for (const opening of [undefined, ...openings]) {
    if (!opening || reader.left[opening.kind] < 1) reader.left.set(supply);
    const row = reader.fill(1, length, breadth, opening);
    rows.push(row);
    if (budget.spend(100 + 20 * row.poses.length)) yield;
    if ((parts += row.poses.length) > MOST_PARTS) break;
  }
  return { weight: reader.weightOf(1, length, breadth), rows };
}

class Reader {
  readonly left: Float64Array;
  private readonly pricing: Pricing;
  private readonly table: WeightTable;
  private readonly budget: Budget;
  private readonly heaviestFirst: readonly Pose[];
  private readonly known = new Map<number, Row>();

  constructor(pricing: Pricing, table: WeightTable, budget: Budget) {
    const { poses, weights } = pricing;
    this.pricing = pricing;
    this.table = table;
    this.budget = budget;
    this.left = new Float64Array(weights.length);
    this.heaviestFirst = poses.toSorted((a, b) => weights[b.kind] - weights[a.kind]);
  }

  weightOf(level: number, length: number, breadth: number): number {
    if (level > this.pricing.levels) return 0;
    return this.table.at(level, this.markOf(level, length), this.markOf(level + 1, breadth));
  }

  /** The table's own pattern if its parts are in supply. If not, the corner goes to the part that promises most. */
  fill(level: number, length: number, breadth: number, opening?: Pose): Row {
    const row = this.emptyRow(level);
    const across = otherAxis(row.axis);
    for (let room = length, first = opening; level <= this.pricing.levels; first = undefined) {
      if (!first) {
        const whole = this.heaviest(level, this.markOf(level, room), this.markOf(level + 1, breadth));
        if (whole.poses.length > 0 && this.takeAll(whole.poses)) return append(row, whole);
      }
      const corner = this.bestCorner(level, room, breadth, first ? [first] : this.heaviestFirst);
      if (!corner) break;
      const { pose, passesLevel } = corner;
      if (passesLevel) return append(row, sliceAround(this.fill(level + 1, breadth, room, pose)));
      this.left[pose.kind]--;
      const rest = this.fill(level + 1, breadth - pose.size[across], this.thickness(level, pose, room));
      const own = rest.breadth > pose.size[row.axis] ? partInRow(pose, across) : rowOfPart(pose, across);
      const strip = append(own, rest);
      append(row, sliceAround(strip));
      room -= strip.breadth;
    }
    return row;
  }

  private bestCorner(
    level: number,
    length: number,
    breadth: number,
    poses: readonly Pose[],
  ): { pose: Pose; passesLevel: boolean } | null {
    const { weights, levels } = this.pricing;
    const axis = axisAt(this.pricing, level);
    let [best, most] = [null as Pose | null, 0];
    let passesLevel = false;
    for (const pose of poses) {
      if (pose.size[axis] > length || pose.size[1 - axis] > breadth || this.left[pose.kind] < 1) continue;
      const here = this.weightBeside(level, length, breadth, pose);
      const below = level < levels ? this.weightBeside(level + 1, breadth, length, pose) : 0;
      const weight = weights[pose.kind] + Math.max(here, below);
      if (weight > most) [best, most, passesLevel] = [pose, weight, below > here];
    }
    this.budget.spend(5 * poses.length);
    return best && { pose: best, passesLevel };
  }

  /** What a piece can carry besides the pose in its corner, if a cut at this level runs along that. */
  private weightBeside(level: number, length: number, breadth: number, pose: Pose): number {
    const axis = axisAt(this.pricing, level);
    const inStrip = this.weightOf(level + 1, breadth - pose.size[1 - axis], this.thickness(level, pose, length));
    return inStrip + this.weightOf(level, length - pose.size[axis], breadth);
  }

  /** The table knows a strip only by the first mark that holds it. */
  private thickness(level: number, { size }: Pose, room: number): number {
    const axis = axisAt(this.pricing, level);
    const { marks } = this.table.rulers[axis];
    const next = Math.min(this.markOf(level, size[axis] - 1) + 1, marks.length - 1);
    return Math.max(size[axis], Math.min(room, marks[next] * this.pricing.step[axis]));
  }

  /** Reads a pattern back from the table, thinnest slice first. */
  private heaviest(level: number, along: number, across: number): Row {
    const { table, pricing } = this;
    const axis = axisAt(pricing, level);
    const { marks, floor } = table.rulers[axis];
    const layer = pricing.levels === Infinity ? axis : level;
    const key = (across * marks.length + along) * 16 + layer;
    let row = this.known.get(key);
    if (row) return row;
    row = this.emptyRow(level);
    for (let at = along; table.at(level, at, across) > 0;) {
      const goal = table.at(level, at, across);
      const single = this.heaviestPart(level, at, across);
      if (single && pricing.weights[single.kind] >= goal) {
        append(row, partInRow(single, axis));
        break;
      }
      let cut = 1;
      for (; cut < at; cut++) {
        const inner = table.at(level + 1, across, cut);
        if (inner > 0 && inner + table.at(level, floor[marks[at] - marks[cut]], across) >= goal) break;
      }
      const inside =
        level === pricing.levels
          ? rowOfPart(this.heaviestPart(level, cut, across)!, otherAxis(axis))
          : this.heaviest(level + 1, across, cut);
      append(row, sliceAround(inside));
      at = floor[marks[at] - marks[cut]];
      this.budget.spend(cut + (pricing.poses.length >> 1) + inside.poses.length);
    }
    this.known.set(key, row);
    return row;
  }

  private heaviestPart(level: number, along: number, across: number): Pose | undefined {
    const { rulers } = this.table;
    const { step } = this.pricing;
    const axis = axisAt(this.pricing, level);
    const length = rulers[axis].marks[along] * step[axis];
    const breadth = rulers[1 - axis].marks[across] * step[1 - axis];
    return this.heaviestFirst.find(({ size }) => size[axis] <= length && size[1 - axis] <= breadth);
  }

  private markOf(level: number, length: number): number {
    const axis = axisAt(this.pricing, level);
    return this.table.rulers[axis].floor[Math.floor(length / this.pricing.step[axis])];
  }

  private takeAll(poses: readonly Pose[]): boolean {
    const { left } = this;
    for (const { kind } of poses) left[kind]--;
    if (poses.every(({ kind }) => left[kind] >= 0)) return true;
    for (const { kind } of poses) left[kind]++;
    return false;
  }

  private emptyRow(level: number): Row {
    return { axis: axisAt(this.pricing, level), slices: [], poses: [], breadth: 0 };
  }
}

function append(row: Row, { slices, poses, breadth }: Row): Row {
  for (const slice of slices) row.slices.push(slice);
  for (const pose of poses) row.poses.push(pose);
  row.breadth = Math.max(row.breadth, breadth);
  return row;
}

/** A row that holds one part, and is as broad as that. */
function rowOfPart(pose: Pose, axis: Axis): Row {
  return { axis, slices: [{ size: pose.size[axis], piece: pose }], poses: [pose], breadth: pose.size[1 - axis] };
}

/** The same, in a row that may be broader. */
function partInRow(pose: Pose, axis: Axis): Row {
  return sliceAround(rowOfPart(pose, otherAxis(axis)));
}

/** The row as the one slice of a row a level up. */
function sliceAround({ axis, slices, poses, breadth }: Row): Row {
  const length = slices.reduce((sum, { size }) => sum + size, 0);
  return { axis: otherAxis(axis), slices: [{ size: breadth, piece: { axis, slices } }], poses, breadth: length };
}
