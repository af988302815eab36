import { otherAxis, type Axis, type Way } from "../../model/kerfless.ts";

/**
 * A part, the waste round some defects, two builds side by side, or one build with waste beside it. It fills any piece
 * that is large enough and that covers its anchor: the piece starts at or before `left`, ends at or past `right`, and
 * so on. A build that may lie anywhere has an anchor turned inside out, which only keeps it on the sheet.
 */
export class Build {
  width = 0;
  height = 0;
  left = 0;
  right = 0;
  bottom = 0;
  top = 0;
  /** See `LevelRules`. */
  levels = 0;
  /** See `CountPacking`. */
  counts: number[] = [];
  /** As an area, and never more than its parts cover. */
  worth = 0;
  /** What its parts add to the goal. */
  gain = 0;
  /** A bit for each stacked part that it holds, that must come off before one of those, and that must come after. */
  stacked = 0;
  earlier = 0;
  later = 0;
  way: Way | null = null;
  axis: Axis = 0;
  first: Build | null = null;
  second: Build | null = null;
  /** Lower is more promising. NaN once a better build of the same parts is known. */
  score = 0;
  /** In its beam's hash table. */
  next: Build | null = null;

  copy(): Build {
    const copy = new Build();
    copy.span(0, this.width, this.left, this.right);
    copy.span(1, this.height, this.bottom, this.top);
    copy.levels = this.levels;
    copy.counts = this.counts.slice();
    copy.worth = this.worth;
    copy.gain = this.gain;
    copy.stacked = this.stacked;
    copy.earlier = this.earlier;
    copy.later = this.later;
    copy.way = this.way;
    copy.axis = this.axis;
    copy.first = this.first;
    copy.second = this.second;
    copy.score = this.score;
    return copy;
  }

  /** Sets its size and its anchor along one axis. */
  span(axis: Axis, size: number, low: number, high: number): void {
    if (axis === 0) {
      this.width = Math.max(size, high - low);
      this.left = low;
      this.right = high;
    } else {
      this.height = Math.max(size, high - low);
      this.bottom = low;
      this.top = high;
    }
  }

  /*
   * Becomes the two side by side. The cut between them lies past the first one's anchor and before the second one's.
   * So the piece must reach far enough beyond each anchor to hold the other build:
   *
   *   | first   ####   :  second |      #### is the first one's anchor
   *             #################       and this the pair's
   */
  join(first: Build, second: Build, axis: Axis, minWaste: number): void {
    const across = otherAxis(axis);
    const low = Math.min(lowOf(first, axis), lowOf(second, axis) - sizeOf(first, axis));
    const high = Math.max(highOf(second, axis), highOf(first, axis) + sizeOf(second, axis));
    this.span(axis, sizeOf(first, axis) + sizeOf(second, axis), low, high);
    const side = Math.max(sizeOf(first, across), sizeOf(second, across));
    const shorter = Math.min(sizeOf(first, across), sizeOf(second, across));
    const near = Math.min(lowOf(first, across), lowOf(second, across));
    const far = Math.max(highOf(first, across), highOf(second, across));
    const covered = Math.max(side, far - near);
    const isSnug = fits(side, covered, minWaste) && fits(shorter, covered, minWaste);
    this.span(across, isSnug ? side : side + minWaste, near, far);
    for (let word = 0; word < first.counts.length; word++) this.counts[word] = first.counts[word] + second.counts[word];
    this.worth = first.worth + second.worth;
    this.gain = first.gain + second.gain;
    this.stacked = first.stacked | second.stacked;
    this.earlier = first.earlier | second.earlier;
    this.later = first.later | second.later;
    this.axis = axis;
    this.first = first;
    this.second = second;
  }
}

export const sizeOf = (build: Build, axis: Axis): number => (axis === 0 ? build.width : build.height);
export const lowOf = (build: Build, axis: Axis): number => (axis === 0 ? build.left : build.bottom);
export const highOf = (build: Build, axis: Axis): number => (axis === 0 ? build.right : build.top);
export const isWaste = ({ way, first }: Build): boolean => !way && !first;

/** Whether a size leaves nothing of the room, or enough to be waste. */
export const fits = (size: number, room: number, minWaste: number): boolean => size === room || size + minWaste <= room;

/** Whether `first` may lie left of or below `second`, and so come off before it. */
export function mayPrecede(first: Build, second: Build, axis: Axis): boolean {
  return (first.earlier & second.stacked) === 0 && highOf(first, axis) <= lowOf(second, axis);
}

/** How much of the room along an axis is lost to other parts, if none of them is under `narrowest`. */
export function reachOf(build: Build, axis: Axis, room: number, narrowest: number): number {
  const size = sizeOf(build, axis);
  if (size + narrowest > room) return room;
  const start = lowOf(build, axis) < narrowest ? 0 : lowOf(build, axis);
  const end = highOf(build, axis) + narrowest > room ? room : highOf(build, axis);
  return Math.max(size, end - start);
}

/** The most room that there can be on one side of it. */
export function marginOf(build: Build, axis: Axis, room: number): number {
  return Math.min(room - sizeOf(build, axis), Math.max(lowOf(build, axis), room - highOf(build, axis)));
}

export function waysIn({ way, first, second }: Build): Way[] {
  return way ? [way] : [first, second].flatMap((each) => (each ? waysIn(each) : []));
}
