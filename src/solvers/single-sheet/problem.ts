import type { Job } from "../../core/job.ts";
import type { Length } from "../../core/length.ts";
import { edgesOf, onGrid } from "../model/grid.ts";
import { fitsIn, greatestDivisor, type Blocker, type Pair, type Way } from "../model/kerfless.ts";
import { problemOf, type Problem } from "../model/problem.ts";
import { withWholeValues } from "../model/whole-values.ts";

/** One way for a part to lie. */
export interface Item {
  /** In grid steps, kerf included. */
  readonly size: Pair;
  /** A whole number above zero. */
  readonly value: number;
  readonly part: string;
  /** The size before any rounding, as lengths. */
  readonly way: Way;
}

/** One sheet with unlimited copies in whole grid steps, with kerf and trim compiled away. */
export interface SheetProblem {
  readonly job: Job;
  readonly step: Length;
  /** If so, its plans are valid, but it proves nothing about the job. */
  readonly isRounded: boolean;
  readonly size: Pair;
  /** Only those that fit the sheet. */
  readonly items: readonly Item[];
  readonly blockers: readonly Blocker[];
  /** The most value that a grid cell can hold, with a margin for rounding. */
  readonly density: number;
  /** An item's value times this is its part's value. */
  readonly valueUnit: number;
}

/** The most grid steps along a side. */
const LONGEST_SIDE = 2 ** 20;

/** The job's problem with only the parts that are worth cutting from its one sheet, in the ways that fit. */
export function worthCutting(job: Job): Problem {
  const problem = problemOf(job);
  const [{ sheet, size }] = problem.stock;
  const parts = problem.parts
    .map((type) => ({ ...type, ways: type.ways.filter((way) => fitsIn(way.size, size)) }))
    .filter(({ part, value, ways }) => part.material === sheet.material && value > 0 && ways.length > 0);
  return { ...problem, parts };
}

/** Uses the coarsest grid that loses nothing, unless that has more than `longestSide` steps along a side. */
export function compileSheet(job: Job, longestSide = LONGEST_SIDE): SheetProblem {
  const exact = withWholeValues(worthCutting(job));
  const [sheet] = exact.stock;
  const sizes = exact.parts.flatMap(({ ways }) => ways.flatMap(({ size }) => size));
  // Without defects nothing is measured from the far edges, so they need not lie on the grid.
  const edges = sheet.blockers.length > 0 ? edgesOf(sheet) : [];
  const exactStep = greatestDivisor([...sizes, ...edges]) || Math.max(1, ...sheet.size);
  const leastMultiple = Math.ceil(Math.max(...sheet.size) / exactStep / longestSide);
  const step = leastMultiple > 1 ? kindestStep(sizes, exactStep, leastMultiple) : exactStep;

  const { parts, stock, valueUnit } = onGrid(exact, step);
  const [{ size, blockers }] = stock;
  const items = parts
    .flatMap(({ ways, value }, type) =>
      ways.map(({ size, part }, way): Item => ({ size, value, part, way: exact.parts[type].ways[way] })),
    )
    .filter((item) => fitsIn(item.size, size));
  const density = Math.max(0, ...items.map((item) => item.value / (item.size[0] * item.size[1]))) * (1 + 1e-14);
  return { job, step, isRounded: step !== exactStep, size, items, blockers, density, valueUnit };
}

/** Of the steps that are just coarse enough, the one that enlarges the parts least. */
function kindestStep(sizes: readonly Length[], exactStep: Length, leastMultiple: number): Length {
  const least = leastMultiple * exactStep;
  const decade = 10 ** Math.floor(Math.log10(least));
  const round = [1, 1.25, 1.5625, 2, 2.5, 3.125, 5, 6.25, 10].map((factor) => factor * decade);
  const steps = [...[0, 1, 2, 3, 4, 5].map((more) => least + more * exactStep), ...round].filter(
    (step) => Number.isInteger(step) && step >= least,
  );
  const growth = (step: Length): number => sizes.reduce((sum, size) => sum + (Math.ceil(size / step) * step) / size, 0);
  return steps.reduce((best, step) => (growth(step) < growth(best) ? step : best));
}
