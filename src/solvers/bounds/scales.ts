import type { Pose } from "../model/kinds.ts";
import { groupBy } from "../shared/group-by.ts";
import { fitsIn, type Axis, type Pair } from "../model/kerfless.ts";
import type { Relaxation } from "./relaxation.ts";
import type { DualWeights } from "./weights.ts";

/**
 * A dual feasible function: lengths that fit in `room` side by side get shares that add up to at most 1.
 * The product of a part's two shares is then a weight of which a sheet holds at most 1 (Fekete and Schepers 2004).
 */
export type Scale = (length: number, room: number) => number;

const PLAIN: Scale = (length, room) => length / room;

/** Counts whole (k + 1)ths of the room as kths (Fekete and Schepers 2001). */
function inFractions(k: number): Scale {
  return (length, room) => {
    const rest = ((k + 1) * length) % room;
    return rest === 0 ? length / room : ((k + 1) * length - rest) / room / k;
  };
}

/** Drops the lengths under `least`, and gives the whole room to those that leave less than that. */
function droppingSmall(least: number): Scale {
  return (length, room) => {
    const limit = Math.min(least, room / 2);
    return length > room - limit ? 1 : length < limit ? 0 : length / room;
  };
}

/** Counts how many lengths of `unit` a length displaces (Carlier, Clautiaux and Moukrim 2007). */
function inUnits(unit: number): Scale {
  return (length, room) => {
    const units = Math.floor(room / unit);
    if (units === 0) return length / room;
    if (2 * length === room) return 0.5;
    return 2 * length > room ? 1 - Math.floor((room - length) / unit) / units : Math.floor(length / unit) / units;
  };
}

/** About `count` scales for one axis, with thresholds spread over the parts' sizes. */
export function scalesFor({ kinds, envelope }: Relaxation, axis: Axis, count: number): Scale[] {
  const room = envelope[axis];
  const fixed = [PLAIN, ...[1, 2, 3, 4].map(inFractions)].slice(0, count);
  const wanted = Math.floor((count - fixed.length) / 2);
  if (wanted === 0) return fixed;
  const sizes = kinds.flatMap(({ poses }) => poses.map(({ size }) => size[axis]));
  const thresholds = [...new Set(sizes.map((size) => (2 * size > room ? room - size + 1 : size)))].sort(
    (a, b) => a - b,
  );
  const every = Math.max(1, thresholds.length / wanted);
  const chosen = Array.from(
    { length: Math.min(wanted, thresholds.length) },
    (_, at) => thresholds[Math.floor((at + 0.5) * every)],
  );
  return [...fixed, ...chosen.flatMap((threshold) => [droppingSmall(threshold), inUnits(threshold)])];
}

const MOST_SCALES = 61;
const MOST_POSES_IN_FRAMES = 20_000;

/**
 * Dual weights for each pair of scales, as many as `work` products allow. A kind weighs the least
 * that it can in any pose on any sheet. The weights are only good until the next are drawn.
 */
export function* scaledWeights(relaxation: Relaxation, work: number): Generator<DualWeights> {
  const { kinds, stocks, envelope } = relaxation;
  const poses = kinds.flatMap((kind) => kind.poses);
  const sizes = groupBy(stocks, ({ size }) => size.join()).map(([{ size }]) => size);
  const isEachApart = sizes.length * poses.length <= MOST_POSES_IN_FRAMES;
  const capacities = stocks.map(({ size }) => areaOf(isEachApart ? size : envelope));
  const places = (isEachApart ? sizes : [envelope]).flatMap((frame) =>
    poses.filter(({ size }) => fitsIn(size, frame)).map((pose): { pose: Pose; frame: Pair } => ({ pose, frame })),
  );
  const count = Math.max(2, Math.min(MOST_SCALES, Math.floor(Math.sqrt(work / (places.length + stocks.length)))));
  const [widths, heights] = ([0, 1] as const).map((axis) =>
    scalesFor(relaxation, axis, count).map((scale) =>
      places.map(({ pose, frame }) => frame[axis] * scale(pose.size[axis], frame[axis])),
    ),
  );
  const weights = new Float64Array(kinds.length);
  for (const width of widths) {
    for (const height of heights) {
      weights.fill(Infinity);
      for (let at = 0; at < places.length; at++) {
        const { kind } = places[at].pose;
        weights[kind] = Math.min(weights[kind], width[at] * height[at]);
      }
      yield { weights, capacities };
    }
  }
}

function areaOf(size: Pair): number {
  return size[0] * size[1];
}
