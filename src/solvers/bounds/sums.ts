import type { Kind } from "../model/kinds.ts";
import { greatestDivisor, type Axis } from "../model/kerfless.ts";

const MOST_STEPS = 2 ** 18;
/** In bits shifted: a few milliseconds. */
const MOST_WORK = 4e7;

/**
 * The lengths that parts can add up to along one axis. Parts pushed towards the origin always end at one of them.
 * Where there are too many to list, every multiple of the sizes' common divisor stands in.
 */
export class Sums {
  private readonly step: number;
  /** A "1" at each number of steps that is a sum. */
  private readonly marks: string | null;

  constructor(kinds: readonly Kind[], axis: Axis, longest: number) {
    const lots = kinds.flatMap(({ poses, demand }) => poses.map(({ size }) => ({ size: size[axis], demand })));
    this.step = greatestDivisor(lots.map(({ size }) => size)) || 1;
    this.marks = this.list(lots, Math.floor(longest / this.step));
  }

  atMost(length: number): number {
    const steps = Math.floor(length / this.step);
    return this.step * (this.marks?.lastIndexOf("1", steps) ?? steps);
  }

  /** Infinity if no sum up to the longest length reaches it. */
  atLeast(length: number): number {
    const least = Math.ceil(length / this.step);
    const steps = this.marks?.indexOf("1", least) ?? least;
    return steps < 0 ? Infinity : this.step * steps;
  }

  private list(lots: readonly { size: number; demand: number }[], steps: number): string | null {
    if (steps > MOST_STEPS || lots.length * steps > MOST_WORK) return null;
    // Bit 0 is the longest length, so that sums past it drop out, and the digits read from the shortest.
    let sums = 1n << BigInt(steps);
    for (const { size, demand } of lots) {
      const stride = size / this.step;
      for (let lot = 1, left = Math.min(demand, Math.floor(steps / stride)); left > 0; left -= lot, lot *= 2) {
        sums |= sums >> BigInt(Math.min(lot, left) * stride);
      }
    }
    return sums.toString(2);
  }
}
