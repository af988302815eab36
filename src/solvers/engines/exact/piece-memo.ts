import type { Piece } from "./piece.ts";

const FIRST_SLOTS = 1 << 12;
export const BYTES_PER_SLOT = 36;

/**
 * What is known of defective pieces: a value that is reached, by which cut, and a value that cannot be passed.
 * An open-addressed table. A slot's corners and bounds share 32 bytes, so a look-up is one cache miss.
 */
export class PieceMemo {
  /** Slot `s` has its corners at `8 * s` onwards. An empty slot has a right edge of 0. */
  private corners = new Int32Array(0);
  /** Slot `s` has what it reaches at `4 * s + 2`, and its ceiling after that. */
  private bounds = new Float64Array(0);
  private cuts = new Int32Array(0);
  private count = 0;
  private mask = 0;
  private readonly mostSlots: number;

  /** `mostSlots` is a power of two. */
  constructor(mostSlots: number) {
    this.mostSlots = mostSlots;
    this.allocate(Math.min(FIRST_SLOTS, mostSlots));
  }

  /** Fills in the piece's bounds and cut. False if it is not known. */
  recall(piece: Piece): boolean {
    const slot = this.find(piece.left, piece.bottom, piece.right, piece.top);
    if (slot < 0) return false;
    piece.reached = this.bounds[4 * slot + 2];
    piece.ceiling = this.bounds[4 * slot + 3];
    piece.cut = piece.reached > 0 ? this.cuts[slot] : 0;
    return true;
  }

  /** Keeps the better of each bound. */
  store({ left, bottom, right, top, reached, ceiling, cut }: Piece): void {
    const { corners, bounds } = this;
    let slot = this.find(left, bottom, right, top);
    if (slot < 0) {
      slot = ~slot;
      this.count++;
      corners[8 * slot] = left;
      corners[8 * slot + 1] = bottom;
      corners[8 * slot + 2] = right;
      corners[8 * slot + 3] = top;
      bounds[4 * slot + 2] = 0;
      bounds[4 * slot + 3] = ceiling;
    } else if (ceiling < bounds[4 * slot + 3]) bounds[4 * slot + 3] = ceiling;
    if (reached > bounds[4 * slot + 2]) {
      bounds[4 * slot + 2] = reached;
      this.cuts[slot] = cut;
    }
    const slots = this.mask + 1;
    if (slots < this.mostSlots && this.count * 2 > slots) this.grow(Math.min(4 * slots, this.mostSlots));
    else if (this.count > 0.8 * slots) this.forgetSmallPieces();
  }

  /** The piece's slot, or the complement of the empty one where it belongs. */
  private find(left: number, bottom: number, right: number, top: number): number {
    const { corners, mask } = this;
    let hash = (Math.imul(left, 0x9e3779b1) + Math.imul(bottom, 0x85ebca6b) + Math.imul(right, 0xc2b2ae35)) | 0;
    hash = Math.imul(((hash ^ (hash >>> 15)) + top) | 0, 0x27d4eb2f);
    for (let slot = (hash ^ (hash >>> 14)) & mask; ; slot = (slot + 1) & mask) {
      const at = slot << 3;
      const stored = corners[at + 2];
      if (stored === 0) return ~slot;
      if (stored === right && corners[at] === left && corners[at + 1] === bottom && corners[at + 3] === top)
        return slot;
    }
  }

  /** Keeps the larger pieces, which cost the most to search. It works in place, as the table is at its largest. */
  private forgetSmallPieces(): void {
    const { corners, cuts, mask } = this;
    const areaAt = (slot: number): number =>
      (corners[8 * slot + 2] - corners[8 * slot]) * (corners[8 * slot + 3] - corners[8 * slot + 1]);
    const sample = Float64Array.from(
      { length: Math.min(1024, mask) },
      (_, slot) => corners[8 * slot + 2] && areaAt(slot),
    );
    const largestForgotten = sample.sort()[Math.floor(0.6 * sample.length)];
    // Starting from an empty slot, each piece moves back only over slots that are done.
    let empty = 0;
    while (corners[8 * empty + 2] !== 0) empty++;
    for (let slot = (empty + 1) & mask; slot !== empty; slot = (slot + 1) & mask) {
      const right = corners[8 * slot + 2];
      if (right === 0) continue;
      const isKept = areaAt(slot) > largestForgotten;
      corners[8 * slot + 2] = 0;
      this.count--;
      if (isKept) this.copyIn(corners, cuts, slot, right);
    }
  }

  private grow(slots: number): void {
    const { corners, cuts } = this;
    this.allocate(slots);
    for (let slot = 0; slot < cuts.length; slot++) {
      if (corners[8 * slot + 2] !== 0) this.copyIn(corners, cuts, slot, corners[8 * slot + 2]);
    }
  }

  private copyIn(corners: Int32Array, cuts: Int32Array, from: number, right: number): void {
    const slot = ~this.find(corners[8 * from], corners[8 * from + 1], right, corners[8 * from + 3]);
    for (let word = 0; word < 8; word++) this.corners[8 * slot + word] = corners[8 * from + word];
    this.corners[8 * slot + 2] = right;
    this.cuts[slot] = cuts[from];
    this.count++;
  }

  private allocate(slots: number): void {
    this.corners = new Int32Array(slots * 8);
    this.bounds = new Float64Array(this.corners.buffer);
    this.cuts = new Int32Array(slots);
    this.mask = slots - 1;
    this.count = 0;
  }
}
