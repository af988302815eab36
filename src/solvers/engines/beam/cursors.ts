import { advanced, ENTRY_BITS, ENTRY_MASK } from "./chains.ts";
import type { BeamProblem } from "./problem.ts";

/* A node has a cursor for each chain of parts and then for each rack, from `first` on in its layer's `cursors`. */

export function takePart({ partChains }: BeamProblem, cursors: Int32Array, first: number, pick: number): void {
  const chain = first + partChains.chainOf[pick >> 1];
  cursors[chain] = advanced(partChains, cursors[chain]);
}

/** Those before it in its rack are given up. */
export function takeSheet({ partChains, racks }: BeamProblem, cursors: Int32Array, first: number, sheet: number): void {
  const rack = first + partChains.starts.length + racks.chainOf[sheet];
  const head = cursors[rack] & ENTRY_MASK;
  if (head <= sheet) cursors[rack] = advanced(racks, head === sheet ? cursors[rack] : sheet);
}

/** Sheets that must be taken in order are paid for even when they are passed over. */
export function passedOver(
  { model, racks, frames, partChains }: BeamProblem,
  cursors: Int32Array,
  first: number,
  sheet: number,
): { readonly cost: number; readonly area: number } {
  const passed = { cost: 0, area: 0 };
  if (!model.isInOrder) return passed;
  for (let cursor = cursors[first + partChains.starts.length]; (cursor & ENTRY_MASK) < sheet;) {
    const entry = cursor & ENTRY_MASK;
    const frame = frames[2 * entry] ?? frames[2 * entry + 1];
    const copies = racks.copies[entry] - (cursor >> ENTRY_BITS);
    passed.cost += copies * (frame?.cost ?? 0);
    passed.area += frame ? copies * frame.width * frame.height : 0;
    cursor = racks.next[entry];
  }
  return passed;
}

/** What a node's key gains when it leaves one frame for the next. */
export function keyOfOpening(closing: number, opening: number): number {
  return Math.imul(opening - closing, 0x2545f491) + 0x3c6ef372;
}
