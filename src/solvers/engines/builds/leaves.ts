import { AXES, otherAxis, type Way } from "../../model/kerfless.ts";
import type { Aim } from "./aim.ts";
import { Build } from "./build.ts";
import type { Family } from "./families.ts";
import type { LevelRules } from "./levels.ts";

/** The waste that holds the family's defects, if it has any. */
export function wasteLeaves({ packing }: Aim, { waste }: Family, rules: LevelRules): Build[] {
  if (!waste) return [];
  const build = new Build();
  for (const axis of AXES) build.span(axis, rules.limits.minWaste, waste.low[axis], waste.high[axis]);
  build.counts = packing.of(() => 0);
  build.levels = rules.ofLeaf(build);
  return [build];
}

/** Each part, in each way and each space in which it can lie. */
export function partLeaves(aim: Aim, { partSpaces, bins }: Family, rules: LevelRules): Build[] {
  const { parts, packing, worths, gains } = aim;
  const stacked = parts.filter(({ part, copies }) => part.stack !== null && copies > 0).map(({ part }) => part);
  // No cut runs along a side that is longer than the saw's travel.
  const canBeFreed = ({ size }: Way): boolean =>
    AXES.every(
      (axis) => size[otherAxis(axis)] <= rules.limits.maxCut || bins.some((bin) => bin.stock.size[axis] === size[axis]),
    );
  return parts.flatMap(({ part, ways, copies }, type) => {
    if (copies === 0 || partSpaces.length === 0) return [];
    const common = new Build();
    common.counts = packing.of((each) => Number(each === type));
    [common.worth, common.gain] = [worths[type], gains[type]];
    stacked.forEach((other, at) => {
      if (other === part) common.stacked = 1 << at;
      else if (other.stack === part.stack && other.sequence < part.sequence) common.earlier |= 1 << at;
      else if (other.stack === part.stack && other.sequence > part.sequence) common.later |= 1 << at;
    });
    return ways.filter(canBeFreed).flatMap((way) =>
      partSpaces
        .filter(({ low, high }) => AXES.every((axis) => low[axis] + way.size[axis] <= high[axis]))
        .map(({ low, high }) => {
          const build = common.copy();
          for (const axis of AXES) {
            build.span(axis, way.size[axis], high[axis] - way.size[axis], low[axis] + way.size[axis]);
          }
          build.way = way;
          build.levels = rules.ofLeaf(build);
          return build;
        }),
    );
  });
}
