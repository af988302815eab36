import { partValue, type Job } from "../../core/job.ts";
import type { Length } from "../../core/length.ts";
import {
  fitsIn,
  greatestDivisor,
  kerflessSheet,
  waysOf,
  type Blocker,
  type Pair,
  type Way,
} from "../model/kerfless.ts";
import { wholeValues } from "../model/whole-values.ts";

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

/** Uses the coarsest grid that loses nothing, unless that has more than `longestSide` steps along a side. */
export function compileSheet(job: Job, longestSide = LONGEST_SIDE): SheetProblem {
  const sheet = kerflessSheet(job.sheets[0], job.rules);
  const lying = job.parts
    .filter((part) => part.material === job.sheets[0].material && partValue(part) > 0)
    .flatMap((part) => waysOf(part, job.rules.kerf).map((way) => ({ part, way })))
    .filter(({ way }) => fitsIn(way.size, sheet.size));
  const sizes = lying.flatMap(({ way }) => way.size);
  // Without defects nothing is measured from the far edges, so they need not lie on the grid.
  const edges = sheet.blockers.flatMap(({ low, high }) => [...low, ...high, ...sheet.size]);
  const exactStep = greatestDivisor([...sizes, ...edges]) || Math.max(1, ...sheet.size);
  const leastMultiple = Math.ceil(Math.max(...sheet.size) / exactStep / longestSide);
  const step = leastMultiple > 1 ? kindestStep(sizes, exactStep, leastMultiple) : exactStep;

  const size = mapPair(sheet.size, (length) => Math.floor(length / step));
  const copies = ({ size: [width, height] }: Way): number => (sheet.size[0] / width) * (sheet.size[1] / height);
  const { values, unit } = wholeValues(
    lying.map(({ part }) => partValue(part)),
    Math.max(0, ...lying.map(({ part, way }) => partValue(part) * copies(way))),
  );
  const items = lying
    .map(({ part, way }, index): Item => ({
      size: mapPair(way.size, (length) => Math.ceil(length / step)),
      value: values[index],
      part: part.id,
      way,
    }))
    .filter((item) => fitsIn(item.size, size));
  // A defect past the last grid line still stops the cuts that run out to the true edge.
  const blockers = sheet.blockers.map(({ low, high, whole }): Blocker => ({
    low: mapPair(low, (length, axis) => Math.min(Math.floor(length / step), whole ? size[axis] - 1 : Infinity)),
    high: mapPair(high, (length, axis) => Math.min(Math.ceil(length / step), size[axis])),
    whole,
  }));
  const density = Math.max(0, ...items.map((item) => item.value / (item.size[0] * item.size[1]))) * (1 + 1e-14);
  return { job, step, isRounded: step !== exactStep, size, items, blockers, density, valueUnit: unit };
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

function mapPair(pair: Pair, map: (length: number, axis: number) => number): Pair {
  return [map(pair[0], 0), map(pair[1], 1)];
}
