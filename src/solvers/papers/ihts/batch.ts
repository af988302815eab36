import type { Item } from "./problem.ts";
import type { Random } from "../../shared/random.ts";
import { FEWEST_STACKS, MOST_STACKS, SHORT_SHARE, SHORT_OFFER, MOST_CANDIDATES } from "./tuning.ts";

/** The items that one strip may take: the front of each of a few stacks. */
export class Batch {
  size = 0;
  /** Items still to be placed, in the batch or not. */
  itemsLeft = 0;
  /** By slot. */
  readonly stackAt: number[] = [];
  private readonly items: (readonly Item[])[] = [];
  private readonly next: number[] = [];
  private readonly end: number[] = [];

  clear(itemsLeft: number): void {
    this.size = 0;
    this.itemsLeft = itemsLeft;
  }

  add(stack: number, items: readonly Item[], from: number, end: number): void {
    const slot = this.size++;
    this.stackAt[slot] = stack;
    this.items[slot] = items;
    this.next[slot] = from;
    this.end[slot] = Math.min(end, items.length);
  }

  head(slot: number): Item | null {
    return this.next[slot] < this.end[slot] ? this.items[slot][this.next[slot]] : null;
  }

  /** How many items the stack still offers. */
  offered(slot: number): number {
    return this.end[slot] - this.next[slot];
  }

  front(slot: number, most: number): readonly Item[] {
    return this.items[slot].slice(this.next[slot], Math.min(this.end[slot], this.next[slot] + most));
  }

  take(slot: number): void {
    this.next[slot]++;
  }

  putBack(slot: number): void {
    this.next[slot]--;
  }
}

interface Draw {
  readonly accepts: (head: Item) => boolean;
  /** More stacks are drawn until they hold this much. */
  readonly area: number;
  /** Whether some stacks offer only their first few items. */
  readonly isPerturbed: boolean;
}

/** The thesis's createItemBatches. Draws a few stacks, favouring those with a large head and much left to cut. */
export function createItemBatch(batch: Batch, stacks: Stacks, draw: Draw, random: Random): void {
  const candidates: { stack: number; key: number }[] = [];
  const first = random.below(stacks.count);
  for (let offset = 0; offset < stacks.count && candidates.length < MOST_CANDIDATES; offset++) {
    const stack = (first + offset) % stacks.count;
    const head = stacks.head(stack);
    if (!head || !draw.accepts(head)) continue;
    candidates.push({ stack, key: random.fraction() * stacks.areaLeft(stack) * head.area });
  }
  candidates.sort((a, b) => b.key - a.key);

  batch.clear(stacks.itemsLeft);
  const size = FEWEST_STACKS + random.below(MOST_STACKS - FEWEST_STACKS + 1);
  let area = 0;
  for (const { stack } of candidates) {
    if (batch.size >= size && area >= draw.area) break;
    const isShort = draw.isPerturbed && random.fraction() < SHORT_SHARE;
    stacks.offer(batch, stack, isShort ? random.below(SHORT_OFFER) : Infinity);
    area += stacks.areaLeft(stack);
  }
}

/** Batches the next stacks whose heads are accepted, without chance. Returns the stack to go on from. */
export function createListedBatch(batch: Batch, stacks: Stacks, accepts: Draw["accepts"], first: number): number {
  batch.clear(stacks.itemsLeft);
  let stack = first;
  for (; stack < stacks.count && batch.size < MOST_CANDIDATES; stack++) {
    const head = stacks.head(stack);
    if (head && accepts(head)) stacks.offer(batch, stack, Infinity);
  }
  return stack;
}

/** How far each stack has been cut. */
export class Stacks {
  readonly count: number;
  itemsLeft = 0;
  private readonly items: readonly (readonly Item[])[];
  /** For each stack and place in it, the area from there to its end. */
  private readonly areas: readonly Float64Array[];
  private readonly next: Int32Array;

  constructor(items: readonly (readonly Item[])[]) {
    this.items = items;
    this.count = items.length;
    this.next = new Int32Array(items.length);
    this.areas = items.map((stack) => {
      const areas = new Float64Array(stack.length + 1);
      for (let at = stack.length - 1; at >= 0; at--) areas[at] = areas[at + 1] + stack[at].area;
      return areas;
    });
    this.reset();
  }

  reset(): void {
    this.next.fill(0);
    this.itemsLeft = this.items.reduce((sum, stack) => sum + stack.length, 0);
  }

  head(stack: number): Item | undefined {
    return this.next[stack] < this.items[stack].length ? this.items[stack][this.next[stack]] : undefined;
  }

  /** The head's place in its stack. */
  position(stack: number): number {
    return this.next[stack];
  }

  areaLeft(stack: number): number {
    return this.areas[stack][this.next[stack]];
  }

  /** Takes the item at a place, and passes over any before it. */
  takeThrough(stack: number, position: number): void {
    this.itemsLeft -= position + 1 - this.next[stack];
    this.next[stack] = position + 1;
  }

  offer(batch: Batch, stack: number, most: number): void {
    batch.add(stack, this.items[stack], this.next[stack], this.next[stack] + most);
  }
}
