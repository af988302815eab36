import { InputError } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { lengthValue } from "../../../core/length-text.ts";
import { countValue, msg } from "../../../core/message.ts";
import { problemsOf } from "../ihts/problem.ts";
import type { Item, Limits, Plate, Problem, Shape, Flaw } from "../ihts/problem.ts";

export type { Item, Plate, Problem, Shape };

/** The copies that are still to be cut, stack by stack, in cutting order. */
export type Stacks = Problem["stacks"];

/** The stretch of one physical sheet that a model may fill with strips. */
export interface Window {
  /** The plate's index in the problem, and which of its copies, from 0. */
  readonly plate: number;
  readonly copy: number;
  readonly from: number;
  readonly to: number;
}

/** Past this, a yes-or-no variable that is off by the solver's tolerance could move a cut by a whole step. */
const MOST_STEPS = 10_000_000;

/** The thesis's problem as its tree search reads it, less the items that fit no plate. Null if none is left. */
export function problemOf(job: Job): Problem | null {
  const [problem] = problemsOf(job);
  if (!problem) return null;
  const { model, plates } = problem;
  const limits: Limits = { ...problem.limits, minStrip: model.limits.minStrip, minRow: model.limits.minSecond };
  const tests = plates.map(({ width }, plate) => fitsIn(problem, { plate, copy: 0, from: 0, to: width }));
  const fits = ({ shapes }: Item): boolean => tests.some((test) => shapes.some(test));
  const fitting = new Set([...new Set(problem.stacks.flat())].filter(fits));
  if (fitting.size === 0) return null;

  const longest = Math.max(...plates.flatMap(({ width, height }) => [width, height]));
  if (longest > MOST_STEPS) {
    throw new InputError(
      msg`The job's lengths are too fine for a model: a sheet is ${countValue(longest)} steps of ${lengthValue(model.step, job.unit)} ${job.unit}, and the limit is ${countValue(MOST_STEPS)}. Use fewer decimals.`,
    );
  }
  return { ...problem, limits, stacks: keep(problem.stacks, (item) => fitting.has(item)) };
}

export function fitsIn({ plates, limits }: Problem, { plate, from, to }: Window): (shape: Shape) => boolean {
  return ({ width, height }) => width <= Math.min(to - from, limits.maxStrip) && height <= plates[plate].height;
}

export function keep(stacks: Stacks, isKept: (item: Item) => boolean): Stacks {
  return stacks.map((stack) => stack.filter(isKept)).filter((stack) => stack.length > 0);
}

export function areaOf(items: readonly Item[]): number {
  return items.reduce((sum, { area }) => sum + area, 0);
}

/** The whole of the first copy of a plate; null past the last plate. */
export function firstCopy({ plates }: Problem, plate: number): Window | null {
  return plate < plates.length ? { plate, copy: 0, from: 0, to: plates[plate].width } : null;
}

/** The whole of the sheet that comes next in the job's list. */
export function sheetAfter(problem: Problem, { plate, copy }: Window): Window | null {
  const { sheet, width } = problem.plates[plate];
  const hasMore = copy + 1 < (sheet.quantity ?? Infinity);
  return hasMore ? { plate, copy: copy + 1, from: 0, to: width } : firstCopy(problem, plate + 1);
}

/** Windows of `sheets` sheets in all, from `start` on. Fewer where the stock ends. */
export function windowsFrom(problem: Problem, start: Window, sheets: number): Window[] {
  const windows: Window[] = [];
  let left = sheets;
  for (let next: Window | null = start; next && left > 1e-9; next = sheetAfter(problem, next)) {
    const { width } = problem.plates[next.plate];
    const to = Math.min(width, next.from + Math.ceil(left * width));
    windows.push({ ...next, to });
    // A window of less than a sheet stops at the sheet's edge.
    left = sheets < 1 ? 0 : left - (to - next.from) / width;
  }
  return windows;
}

/** The defects that a strip of the window can meet. */
export function flawsIn({ plates }: Problem, { plate, from, to }: Window): Flaw[] {
  return plates[plate].flaws.filter(({ left, right }) => left < to && right > from);
}
