import { otherAxis, type Axis } from "../../model/kerfless.ts";
import type { Pose } from "../../model/kinds.ts";

/** Finds the broadest pose that fits a room, in logarithmic time. Of equally broad ones, the longest. */
export class PoseIndex {
  private readonly axis: Axis;
  private readonly poses: readonly Pose[];
  private readonly breadths: Float64Array;
  private readonly places = new Map<Pose, number>();
  /** A binary tree over the poses. Each node holds the least length of those in supply below it. */
  private readonly shortest: Float64Array;
  private readonly leaves: number;

  constructor(poses: readonly Pose[], axis: Axis) {
    const across = otherAxis(axis);
    this.axis = axis;
    this.poses = poses.toSorted((a, b) => b.size[across] - a.size[across] || b.size[axis] - a.size[axis]);
    this.breadths = Float64Array.from(this.poses, (pose) => pose.size[across]);
    this.leaves = 1 << (32 - Math.clz32(poses.length));
    this.shortest = new Float64Array(2 * this.leaves).fill(Infinity);
    this.poses.forEach((pose, place) => {
      this.places.set(pose, place);
      this.setInSupply(pose, true);
    });
  }

  setInSupply(pose: Pose, isInSupply: boolean): void {
    const { shortest } = this;
    const place = this.places.get(pose);
    if (place === undefined) return;
    let node = this.leaves + place;
    shortest[node] = isInSupply ? pose.size[this.axis] : Infinity;
    for (node >>= 1; node > 0; node >>= 1) shortest[node] = Math.min(shortest[2 * node], shortest[2 * node + 1]);
  }

  find(length: number, breadth: number): Pose | null {
    const { shortest, breadths, leaves } = this;
    if (shortest[1] > length) return null;
    let low = 0;
    for (let high = breadths.length; low < high;) {
      const middle = (low + high) >> 1;
      if (breadths[middle] > breadth) low = middle + 1;
      else high = middle;
    }
    let node = leaves + low;
    while (shortest[node] > length) {
      while (node & 1) node >>= 1;
      if (node === 0) return null;
      node++;
    }
    while (node < leaves) node = shortest[2 * node] <= length ? 2 * node : 2 * node + 1;
    return this.poses[node - leaves];
  }
}
