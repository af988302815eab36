import { AXES, otherAxis, sliceBox, type Axis } from "../../model/kerfless.ts";
import type { Aim } from "./aim.ts";
import { areaOf, holds, nearEndOf, type Bin } from "./bins.ts";
import { isWaste, lowOf, sizeOf, type Build } from "./build.ts";
import { hashOf } from "./counts.ts";
import type { Filling } from "./covers.ts";
import type { Family } from "./families.ts";
import type { LevelRules } from "./levels.ts";
import type { Offer } from "./plans.ts";
import * as tuning from "./tuning.ts";

/** A narrower pass for the room that one good build leaves. Its `offer` adds that build. */
export interface FollowUp {
  readonly placed: Build;
  readonly rest: readonly Bin[];
  readonly width: number;
  readonly offer: Offer;
}

type Outer = Pick<FollowUp, "width" | "offer">;

export function behindFirstSheet(
  { bins }: Aim,
  rules: LevelRules,
  fillings: readonly Filling[],
  outer: Outer,
): FollowUp[] {
  const [bin, ...rest] = bins;
  return fillings
    .filter(([build]) => !isWaste(build) && (build.earlier & ~build.stacked) === 0)
    .slice(0, tuning.firstSheetsTried(outer.width))
    .map((builds) => ({
      ...{ placed: builds[0], rest, width: tuning.widthForRest(outer.width) },
      offer: (sheets) => outer.offer([{ bin, rules, builds }, ...sheets]),
    }));
}

export function beforeFarEnd(
  { bins: [bin] }: Aim,
  rules: LevelRules,
  families: readonly Family[],
  outer: Outer,
): FollowUp[] {
  return bestEnds(families, rules, bin, tuning.endsTried(outer.width)).map(({ build, axis, start }) => {
    function withEnd(near: Build): Build {
      const both = near.copy();
      both.join(near, build, axis, rules.limits.minWaste);
      [both.way, both.levels] = [null, rules.ofPair(both, near, build)];
      return both;
    }
    return {
      ...{ placed: build, rest: [nearEndOf(bin, axis, start)], width: tuning.widthBeforeEnd(outer.width) },
      // The end by itself is the outer pass's to offer.
      offer: ([near]) => (near ? outer.offer([{ bin, rules, builds: near.builds.map(withEnd) }]) : "barred"),
    };
  });
}

/** A build that takes all of a bin past a first cut. */
interface End {
  readonly build: Build;
  readonly axis: Axis;
  readonly start: number;
  /** Its loss for each unit of its worth. */
  readonly share: number;
}

/** The best of those that take a fair part of the bin, and no two of the same parts. */
function bestEnds(families: readonly Family[], rules: LevelRules, bin: Bin, count: number): End[] {
  const { size } = bin;
  const ends: End[] = [];
  for (const { beams, spaces } of families) {
    for (const axis of AXES.filter((each) => bin.axes.includes(each))) {
      const side = size[otherAxis(axis)];
      const open = spaces.filter((space) =>
        holds(space, sliceBox({ low: [0, 0], high: size }, axis, size[axis] - 1, size[axis])),
      );
      const earliest = Math.min(...open.map(({ low }) => low[axis]));
      for (const build of earliest < Infinity ? beams.flatMap(({ builds }) => builds) : []) {
        const start = Math.min(lowOf(build, axis), size[axis] - sizeOf(build, axis));
        const area = (size[axis] - start) * side;
        const isFair = area >= tuning.END_SHARES.least * areaOf(bin) && area <= tuning.END_SHARES.most * areaOf(bin);
        const mayComeLast = (build.later & ~build.stacked) === 0;
        if (isFair && start >= earliest && mayComeLast && build.worth > 0 && rules.allows(build, axis, 1, side)) {
          ends.push({ build, axis, start, share: area / build.worth - 1 });
        }
      }
    }
  }
  const seen = new Set<number>();
  const isNew = ({ build }: End): boolean => seen.size < count && seen.size < seen.add(hashOf(build.counts)).size;
  return ends.sort((a, b) => a.share - b.share).filter(isNew);
}
