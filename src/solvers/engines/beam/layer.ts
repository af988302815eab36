import * as F from "./front.ts";

/** A node's fields in `links`. */
export const KEY = 0;
const NEXT_WITH_KEY = 1;
/** Its parent's place in the layer before. */
export const PARENT = 2;
/** Its parent's step in the trail, and its own once a child needs it. */
export const PARENT_STEP = 3;
export const OWN_STEP = 4;
export const PICK = 5;
export const UPPER_PICK = 6;
export const OPENS_SHEET = 7;
export const LINKS = 8;

export const DOMINATED = -1;

/** The partial plans that hold the same number of parts. A dropped one has an infinite score. */
export class Layer {
  fronts = new Float64Array(0);
  links = new Int32Array(0);
  /** Per node, a cursor for each chain of parts and then for each rack. */
  cursors = new Int32Array(0);
  count = 0;
  capacity = 0;
  readonly chains: number;
  private heads = new Int32Array(0);
  private mask = 0;

  constructor(chains: number) {
    this.chains = chains;
  }

  reset(capacity: number): void {
    this.count = 0;
    this.capacity = capacity;
    if (capacity * LINKS > this.links.length) {
      const roomy = Math.ceil(1.25 * capacity);
      this.fronts = new Float64Array(roomy * F.FIELDS);
      this.links = new Int32Array(roomy * LINKS);
      this.cursors = new Int32Array(roomy * this.chains);
    }
    this.mask = 2 ** Math.ceil(Math.log2(capacity + 1)) - 1;
    if (this.heads.length <= this.mask) this.heads = new Int32Array(this.mask + 1);
    this.heads.fill(-1, 0, this.mask + 1);
  }

  /**
   * A place for a front, unless one with the same key (the same parts and sheet) is as good.
   * Those that it is as good as are dropped.
   */
  admit(key: number, front: Float64Array, at: number): number {
    const { fronts, links } = this;
    const bucket = (Math.imul(key, 0x9e3779b1) >>> 8) & this.mask;
    let freed = DOMINATED;
    for (let node = this.heads[bucket]; node >= 0; node = links[node * LINKS + NEXT_WITH_KEY]) {
      if (links[node * LINKS + KEY] !== key) continue;
      const other = node * F.FIELDS;
      if (fronts[other + F.SCORE] === Infinity) {
        freed = node;
      } else if (liesWithin(fronts, other, front, at)) {
        return DOMINATED;
      } else if (liesWithin(front, at, fronts, other)) {
        fronts[other + F.SCORE] = Infinity;
        freed = node;
      }
    }
    if (freed !== DOMINATED || this.count === this.capacity) return freed;
    links[this.count * LINKS + KEY] = key;
    links[this.count * LINKS + NEXT_WITH_KEY] = this.heads[bucket];
    this.heads[bucket] = this.count;
    return this.count++;
  }
}

/** Whether the staircase of front `a` lies inside that of `b`. */
function liesWithin(as: Float64Array, a: number, bs: Float64Array, b: number): boolean {
  if (as[a + F.STRIP_LEFT] > bs[b + F.STRIP_LEFT] || as[a + F.STRIP_RIGHT] > bs[b + F.STRIP_RIGHT]) return false;
  const bottom = as[a + F.ROW_BOTTOM];
  return (
    (bottom === 0 || as[a + F.STRIP_RIGHT] <= edgeBelow(bs, b, bottom)) &&
    as[a + F.ROW_END] <= edgeBelow(bs, b, as[a + F.ROW_TOP]) &&
    as[a + F.COST] <= bs[b + F.COST]
  );
}

function edgeBelow(fronts: Float64Array, at: number, height: number): number {
  if (height <= fronts[at + F.ROW_BOTTOM]) return fronts[at + F.STRIP_RIGHT];
  return fronts[at + (height <= fronts[at + F.ROW_TOP] ? F.ROW_END : F.STRIP_LEFT)];
}
