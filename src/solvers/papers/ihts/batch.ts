import type { Item } from "./problem.ts";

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
