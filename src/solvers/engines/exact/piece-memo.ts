const FIRST_SLOTS = 1 << 12;
/** 36 bytes each. */
const MOST_SLOTS = 1 << 22;

/**
 * What is known of defective pieces: a value that is reached, by which cut, and a value that cannot be passed.
 * An open-addressed table. A slot's corners and bounds share 32 bytes, so a look-up is one cache miss.
 */
export class PieceMemo {
  /** Slot `s` has its corners at `8 * s` onwards. An empty slot has a right edge of 0. */
  private corners = new Int32Array(0);
  /** Slot `s` has its bounds at `4 * s + 2` and `4 * s + 3`. */
  private bounds = new Float64Array(0);
  private cuts = new Int32Array(0);
  private count = 0;
  private mask = 0;

  constructor() {
    this.allocate(FIRST_SLOTS);
  }

  get isFull(): boolean {
    return this.count > MOST_SLOTS * 0.8;
  }

  /** The piece's slot, or a negative number. Slots move when a piece is stored. */
  find(left: number, bottom: number, right: number, top: number): number {
    const { corners, mask } = this;
    let hash = Math.imul(left, 0x9e3779b1) + Math.imul(bottom, 0x85ebca6b) + Math.imul(right, 0xc2b2ae35);
    hash = Math.imul((hash ^ (hash >>> 15)) + top, 0x27d4eb2f);
    for (let slot = (hash ^ (hash >>> 14)) & mask; ; slot = (slot + 1) & mask) {
      const at = slot << 3;
      const stored = corners[at + 2];
      if (stored === 0) return ~slot;
      if (stored === right && corners[at] === left && corners[at + 1] === bottom && corners[at + 3] === top)
        return slot;
    }
  }

  reached(slot: number): number {
    return this.bounds[(slot << 2) + 2];
  }

  ceiling(slot: number): number {
    return this.bounds[(slot << 2) + 3];
  }

  /** Twice the position plus the axis; 0 for none. */
  cut(slot: number): number {
    return this.cuts[slot];
  }

  store(left: number, bottom: number, right: number, top: number, reached: number, ceiling: number, cut: number): void {
    let slot = this.find(left, bottom, right, top);
    if (slot < 0) {
      slot = ~slot;
      this.count++;
      this.corners[slot << 3] = left;
      this.corners[(slot << 3) + 1] = bottom;
      this.corners[(slot << 3) + 2] = right;
      this.corners[(slot << 3) + 3] = top;
    }
    this.bounds[(slot << 2) + 2] = reached;
    this.bounds[(slot << 2) + 3] = ceiling;
    this.cuts[slot] = cut;
    const slots = this.mask + 1;
    if (this.count * 2 > slots && slots < MOST_SLOTS) this.rebuild(Math.min(slots * 4, MOST_SLOTS), null);
  }

  /** Forgets all but the largest pieces, which cost the most to search, and the pieces that their cuts make. */
  forgetSmallPieces(): void {
    const { corners, mask } = this;
    const areaAt = (slot: number): number =>
      (corners[8 * slot + 2] - corners[8 * slot]) * (corners[8 * slot + 3] - corners[8 * slot + 1]);
    const sample = Float64Array.from({ length: 1024 }, (_, slot) => areaAt(slot)).sort();
    const kept = new Uint8Array(mask + 1);
    const keep = (slot: number): void => {
      if (slot < 0 || kept[slot]) return;
      kept[slot] = 1;
      if (this.cuts[slot] === 0) return;
      const [left, bottom, right, top] = corners.subarray(8 * slot, 8 * slot + 4);
      const at = this.cuts[slot] >> 1;
      const isVertical = (this.cuts[slot] & 1) === 0;
      keep(isVertical ? this.find(left, bottom, at, top) : this.find(left, bottom, right, at));
      keep(isVertical ? this.find(at, bottom, right, top) : this.find(left, at, right, top));
    };
    for (let slot = 0; slot <= mask; slot++) if (areaAt(slot) > sample[720]) keep(slot);
    this.rebuild(mask + 1, kept);
  }

  private allocate(slots: number): void {
    this.corners = new Int32Array(slots * 8);
    this.bounds = new Float64Array(this.corners.buffer);
    this.cuts = new Int32Array(slots);
    this.mask = slots - 1;
    this.count = 0;
  }

  private rebuild(slots: number, kept: Uint8Array | null): void {
    const { corners, bounds, cuts } = this;
    this.allocate(slots);
    for (let slot = 0, at = 0; slot < cuts.length; slot++, at += 8) {
      if (corners[at + 2] === 0 || (kept && !kept[slot])) continue;
      this.store(
        corners[at],
        corners[at + 1],
        corners[at + 2],
        corners[at + 3],
        bounds[4 * slot + 2],
        bounds[4 * slot + 3],
        cuts[slot],
      );
    }
  }
}
