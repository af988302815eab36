import { IntList } from "../shared/int-list.ts";

const EMPTY = -1;

/**
 * A knapsack solved for every length at once, as the list of loads that no shorter load matches in value
 * (Nemhauser and Ullmann 1969). It needs no grid. With a `grain` above 0 it keeps one load in each stretch
 * of that length, and is no longer exact.
 */
export class Frontier {
  /** Loads looked at so far. */
  work = 0;
  private loads = new Loads();
  private spare = new Loads();
  private capacity = 0;
  private grain = 0;
  /** A load is a chain of links, each with its parent, an item and a number of copies. */
  private readonly links = new IntList();

  /** Forgets every load. Those that were read before stay readable until `clear`. */
  restart(capacity: number, grain: number): void {
    this.capacity = capacity;
    this.grain = grain;
    this.loads.count = 1;
    this.loads.set(0, 0, 0, EMPTY);
  }

  clear(): void {
    this.links.length = 0;
  }

  get bestValue(): number {
    return this.loads.values[this.loads.count - 1];
  }

  get bestLoad(): number {
    return this.loads.links[this.loads.count - 1];
  }

  /** Allows up to `most` copies of an item. `admits` may bar a load from taking so many more. */
  add(
    item: number,
    length: number,
    value: number,
    most: number,
    admits?: (load: number, copies: number) => boolean,
  ): void {
    let left = Math.min(most, Math.floor(this.capacity / length));
    for (let lot = 1; left > 0; lot *= 2) {
      const copies = Math.min(lot, left);
      this.merge(item, copies, copies * length, copies * value, admits);
      left -= copies;
    }
  }

  /** The sum over a load's items of `weights[item]` for each copy, among the items of one group. */
  weigh(load: number, groups: readonly number[], group: number, weights: readonly number[]): number {
    const { items } = this.links;
    let sum = 0;
    for (let link = load; link !== EMPTY; link = items[link]) {
      if (groups[items[link + 1]] === group) sum += weights[items[link + 1]] * items[link + 2];
    }
    return sum;
  }

  /** A load's items, the latest first. An item may come more than once. */
  contents(load: number): { item: number; copies: number }[] {
    const { items } = this.links;
    const found = [];
    for (let link = load; link !== EMPTY; link = items[link])
      found.push({ item: items[link + 1], copies: items[link + 2] });
    return found;
  }

  private merge(
    item: number,
    copies: number,
    length: number,
    value: number,
    admits?: (load: number, copies: number) => boolean,
  ): void {
    const { loads, spare, links, capacity, grain } = this;
    const { lengths, values, count } = loads;
    spare.reserve(2 * count);
    let kept = 0;
    let top = -1;
    let stretchEnd = -1;
    for (let old = 0, grown = 0; ;) {
      const grownLength = grown < count ? lengths[grown] + length : Infinity;
      const isOld = old < count && lengths[old] <= grownLength;
      if (!isOld && grownLength > capacity) break;
      const from = isOld ? old++ : grown++;
      const worth = isOld ? values[from] : values[from] + value;
      if (worth <= top) continue;
      let link = loads.links[from];
      if (!isOld) {
        if (admits && !admits(link, copies)) continue;
        links.push(link);
        links.push(item);
        links.push(copies);
        link = links.length - 3;
      }
      const reach = isOld ? lengths[from] : grownLength;
      if (reach <= stretchEnd) kept--;
      else stretchEnd = reach === 0 ? 0 : reach + grain;
      spare.set(kept++, reach, worth, link);
      top = worth;
    }
    spare.count = kept;
    this.loads = spare;
    this.spare = loads;
    this.work += count + 4;
  }
}

/** In rising length and rising value. */
class Loads {
  lengths = new Float64Array(64);
  values = new Float64Array(64);
  links = new Int32Array(64);
  count = 0;

  /** Makes room, and may forget what was there. */
  reserve(count: number): void {
    if (count <= this.links.length) return;
    this.lengths = new Float64Array(2 * count);
    this.values = new Float64Array(2 * count);
    this.links = new Int32Array(2 * count);
  }

  set(at: number, length: number, value: number, link: number): void {
    this.lengths[at] = length;
    this.values[at] = value;
    this.links[at] = link;
  }
}
