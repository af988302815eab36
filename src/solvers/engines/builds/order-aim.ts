import { AXES, fitsIn } from "../../model/kerfless.ts";
import type { PartType } from "../../model/problem.ts";
import { overCopies, partsAfter, type Aim } from "./aim.ts";
import { areaOf, type Bin } from "./bins.ts";
import { marginOf, reachOf, type Build } from "./build.ts";
import { CountPacking } from "./counts.ts";
import * as tuning from "./tuning.ts";

export const orderArea = (parts: readonly PartType[]): number =>
  parts.reduce((sum, { copies, ways }) => sum + copies * areaOf(ways[0]), 0);

/**
 * All the parts in the bins, for as long as that is wanted. Builds rank by their waste for each unit of their parts'
 * area, in which each part counts by its weight, from 0 to 1.
 */
export function orderAim(
  parts: readonly PartType[],
  bins: readonly Bin[],
  weights: readonly number[],
  isWanted: () => boolean,
): Aim {
  const packing = new CountPacking(parts.map(({ copies }) => copies));
  const worths = parts.map(({ ways }) => areaOf(ways[0]));
  const ordered = overCopies(parts, worths);
  const total = bins.reduce((sum, bin) => sum + areaOf(bin), 0) * (1 + tuning.SLACK);
  const caps = Int32Array.from(parts, ({ copies }) => copies);
  const [areas, merits] = [Float64Array.from(worths), Float64Array.from(worths, (area, type) => area * weights[type])];
  /** For each bin and axis, the least that each part takes. */
  const leastSizes = new Map(
    bins.map((bin) => {
      const fitting = parts.map(({ ways }) => ways.filter(({ size }) => fitsIn(size, bin.size)));
      const along = (axis: number) =>
        Float64Array.from(fitting, (ways) => Math.min(...ways.map(({ size }) => size[axis])));
      return [bin, AXES.map(along)];
    }),
  );

  /** By the waste in and beside the build. Infinite if the parts that cannot lie beside it are too many for the other bins. */
  function scoreIn(bin: Bin, build: Build): number {
    const { 0: width, 1: height } = bin.size;
    if (build.width > width || build.height > height) return Infinity;
    const { 0: widths, 1: heights } = leastSizes.get(bin)!;
    const beside = marginOf(build, 0, width);
    const above = marginOf(build, 1, height);
    let [narrowest, lowest, elsewhere, merit] = [Infinity, Infinity, 0, 0];
    for (let type = 0; type < caps.length; type++) {
      const used = packing.copiesIn(build.counts, type);
      merit += used * merits[type];
      if (used === caps[type]) continue;
      if (widths[type] < narrowest) narrowest = widths[type];
      if (heights[type] < lowest) lowest = heights[type];
      if (widths[type] > beside && heights[type] > above) elsewhere += (caps[type] - used) * areas[type];
    }
    const loss = reachOf(build, 0, width, narrowest) * reachOf(build, 1, height, lowest) - build.worth;
    return elsewhere > total - width * height || loss > total - ordered ? Infinity : loss / (merit || 1);
  }

  const aim: Aim = {
    ...{ parts, packing, worths, gains: worths, bins, mayPassOver: false, isByShare: true },
    leastGain: () => (isWanted() ? ordered * (1 - tuning.SLACK) : Infinity),
    mostLoss: () => total - ordered,
    score(build, own) {
      let score = Infinity;
      for (let at = 0; at < own.length; at++) score = Math.min(score, scoreIn(own[at], build));
      return score;
    },
    after: (first, rest) => orderAim(partsAfter(aim, first), rest, weights, isWanted),
  };
  return aim;
}
