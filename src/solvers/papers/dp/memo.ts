import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import type { Axis } from "../../model/kerfless.ts";
import type { Cut, Piece } from "./piece.ts";
import { STEPS_PER_MOVE } from "./tuning.ts";

// A slot is eight 32-bit words: x, y, width, height, the cut's axis and place, and the value as a double.
// No piece has a width of 0, so that marks a free slot.
const WORDS = 8;
const [X, Y, WIDTH, HEIGHT, CUT_AXIS, CUT_AT] = [0, 1, 2, 3, 4, 5];
const DOUBLES = 4;
const VALUE = 3;

const FIRST_SLOTS = 2 ** 12;
/** 537 MB. The table grows fourfold, so the one it replaces adds only 134 MB. */
const MOST_SLOTS = 2 ** 24;
const GROWTH = 4;
const LOAD = 0.7;

/** A clean piece is the same problem wherever it lies, so it is filed under this position. */
const ANYWHERE = -1;

/** In place of a cut's axis: the piece is not solved, and the slot's value is the most that it can be worth. */
const UNSOLVED = 2;

export const UNKNOWN = -1;

/** The solved pieces, and ceilings on some others, in one flat hash table with linear probing. */
export class Memo {
  private words = new Int32Array(FIRST_SLOTS * WORDS);
  private doubles = new Float64Array(this.words.buffer);
  private size = 0;

  /** The piece's value, or `UNKNOWN`. */
  valueFor(piece: Piece, isClean: boolean): number {
    const slot = this.slotOf(piece, isClean);
    const isSolved = this.words[slot * WORDS + WIDTH] !== 0 && this.words[slot * WORDS + CUT_AXIS] !== UNSOLVED;
    return isSolved ? this.doubles[slot * DOUBLES + VALUE] : UNKNOWN;
  }

  /** The most that a defective piece can be worth, by the calls on it so far. */
  ceilingFor(piece: Piece): number {
    const slot = this.slotOf(piece, false);
    return this.words[slot * WORDS + WIDTH] === 0 ? Infinity : this.doubles[slot * DOUBLES + VALUE];
  }

  /** The best first cut of a solved piece; with none, a clean piece is a grid and any other is waste. */
  cutFor(piece: Piece, isClean: boolean): Cut | null {
    const at = this.slotOf(piece, isClean) * WORDS;
    if (this.words[at + CUT_AT] === 0) return null;
    return { axis: this.words[at + CUT_AXIS] as Axis, at: this.words[at + CUT_AT] };
  }

  file(piece: Piece, isClean: boolean, value: number, cut: Cut | null): void {
    this.write(piece, isClean, value, cut?.axis ?? 0, cut?.at ?? 0);
  }

  fileCeiling(piece: Piece, ceiling: number): void {
    this.write(piece, false, ceiling, UNSOLVED, 0);
  }

  private write(piece: Piece, isClean: boolean, value: number, cutAxis: number, cutAt: number): void {
    const slot = this.slotOf(piece, isClean);
    const at = slot * WORDS;
    if (this.words[at + WIDTH] === 0) this.size++;
    this.words[at + X] = isClean ? ANYWHERE : piece.x;
    this.words[at + Y] = isClean ? ANYWHERE : piece.y;
    this.words[at + WIDTH] = piece.width;
    this.words[at + HEIGHT] = piece.height;
    this.words[at + CUT_AXIS] = cutAxis;
    this.words[at + CUT_AT] = cutAt;
    this.doubles[slot * DOUBLES + VALUE] = value;
  }

  get isCrowded(): boolean {
    return this.size * WORDS > this.words.length * LOAD;
  }

  /** False if the table may grow no more. It can be read during the pauses. */
  *grow(budget: Budget): Pausable<boolean> {
    const old = this.words;
    if (old.length * GROWTH > MOST_SLOTS * WORDS) return false;
    const words = new Int32Array(old.length * GROWTH);
    for (let at = 0; at < old.length; at += WORDS) {
      if (old[at + WIDTH] === 0) continue;
      const to = probe(words, old[at + X], old[at + Y], old[at + WIDTH], old[at + HEIGHT]) * WORDS;
      for (let word = 0; word < WORDS; word++) words[to + word] = old[at + word];
      if (budget.spend(STEPS_PER_MOVE)) yield;
    }
    this.words = words;
    this.doubles = new Float64Array(words.buffer);
    return true;
  }

  private slotOf({ x, y, width, height }: Piece, isClean: boolean): number {
    return probe(this.words, isClean ? ANYWHERE : x, isClean ? ANYWHERE : y, width, height);
  }
}

/** The slot that holds this key, or else the free one where it belongs. */
function probe(words: Int32Array, x: number, y: number, width: number, height: number): number {
  const mask = words.length / WORDS - 1;
  let hash = Math.imul(x, 0x9e3779b1) ^ Math.imul(y, 0x85ebca77);
  hash ^= Math.imul(width, 0xc2b2ae3d) ^ Math.imul(height, 0x27d4eb2f);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  for (let slot = (hash ^ (hash >>> 14)) & mask; ; slot = (slot + 1) & mask) {
    const at = slot * WORDS;
    const filed = words[at + WIDTH];
    if (filed === 0) return slot;
    if (filed === width && words[at + HEIGHT] === height && words[at + X] === x && words[at + Y] === y) return slot;
  }
}
