import { AXES } from "../../model/kerfless.ts";
import type { PartType } from "../../model/problem.ts";
import { overCopies, partsAfter, type Aim } from "./aim.ts";
import { areaOf, type Bin } from "./bins.ts";
import { marginOf, reachOf, type Build } from "./build.ts";
import { CountPacking } from "./counts.ts";
import { sizeKey, type Pricing } from "./prices.ts";

export interface ValueAim extends Aim {
  /** No plan that loses this is worth more. */
  valueAt(loss: number): number;
}

interface Wish {
  readonly pricing: Pricing;
  readonly mayPassOver: boolean;
  leastGain(): number;
}

/** More value from the bins. A part's worth is the area that its value, less its price, would take at the best rate. */
export function valueAim(parts: readonly PartType[], bins: readonly Bin[], wish: Wish): ValueAim {
  const { pricing, mayPassOver, leastGain } = wish;
  const packing = new CountPacking(parts.map(({ copies }) => copies));
  const gains = parts.map(({ value }) => value);
  const areas = Float64Array.from(parts, ({ ways }) => areaOf(ways[0]));
  const density = Math.max(...gains.map((value, type) => (value - pricing.prices[type]) / areas[type])) || 1;
  const paid = overCopies(parts, pricing.prices);
  const total = bins.reduce((sum, bin) => sum + areaOf(bin), 0);
  const lossAt = (value: number): number => total - (value - paid) / density;
  const caps = Int32Array.from(parts, ({ copies }) => copies);
  const [widths, heights] = AXES.map((axis) =>
    Float64Array.from(parts, ({ ways }) => Math.min(...ways.map(({ size }) => size[axis]))),
  );
  const [narrowest, lowest] = [Math.min(...widths), Math.min(...heights)];

  const leastLossOf = (bin: Bin): number =>
    Math.max(0, areaOf(bin) - (pricing.sheets.get(sizeKey(bin))?.worth ?? Infinity) / density);
  const leastLoss = bins.reduce((sum, bin) => sum + leastLossOf(bin), 0);
  const sheets = [...new Map(bins.map((bin) => [sizeKey(bin), bin]))].map(([key, bin]) => ({
    ...{ width: bin.size[0], height: bin.size[1], elsewhere: leastLoss - leastLossOf(bin) },
    surround: pricing.sheets.get(key)?.surround,
  }));

  function floor(width: number, height: number, worth: number, build?: Build): number {
    let least = Infinity;
    for (let at = 0; at < sheets.length; at++) {
      const sheet = sheets[at];
      if (width > sheet.width || height > sheet.height) continue;
      const taken = sheet.surround ? sheet.width * sheet.height - sheet.surround(width, height, build) / density : 0;
      least = Math.min(least, Math.max(width * height, taken) + sheet.elsewhere);
    }
    return least - worth;
  }

  /** By the table, and by the best parts which are left for the area round the build, as if they could be poured. */
  function lossIn({ size }: Bin, build: Build): number {
    if (build.width > size[0] || build.height > size[1]) return Infinity;
    const width = reachOf(build, 0, size[0], narrowest);
    const height = reachOf(build, 1, size[1], lowest);
    const beside = bins.length > 1 ? Infinity : marginOf(build, 0, size[0]);
    const above = marginOf(build, 1, size[1]);
    let [value, room] = [build.gain, total - width * height];
    for (let type = 0; type < caps.length && room > 0; type++) {
      if (widths[type] > beside && heights[type] > above) continue;
      const taken = Math.min(caps[type] - packing.copiesIn(build.counts, type), room / areas[type]);
      value += gains[type] * taken;
      room -= taken * areas[type];
    }
    return Math.max(floor(width, height, build.worth, build), lossAt(value));
  }

  const aim: ValueAim = {
    ...{ parts, packing, gains, bins, mayPassOver, isByShare: false, leastGain, floor },
    worths: gains.map((value, type) => (value - pricing.prices[type]) / density),
    mostLoss: () => lossAt(leastGain()),
    valueAt: (loss) => (total - loss) * density + paid,
    score(build, own, mostLoss) {
      let loss = Infinity;
      for (let at = 0; at < own.length; at++) loss = Math.min(loss, lossIn(own[at], build));
      return loss > mostLoss ? Infinity : loss;
    },
    after: (first, rest) =>
      valueAim(partsAfter(aim, first), rest, { ...wish, leastGain: () => leastGain() - first.gain }),
  };
  return aim;
}
