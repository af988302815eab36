import type { Batch } from "./batch.ts";
import type { Item } from "./problem.ts";

/** How far each stack has been cut. */
export class Stacks {
  readonly count: number;
  itemsLeft = 0;
  totalAreaLeft = 0;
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
    this.totalAreaLeft = this.areas.reduce((sum, areas) => sum + areas[0], 0);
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
    this.totalAreaLeft -= this.areaLeft(stack) - this.areas[stack][position + 1];
    this.next[stack] = position + 1;
  }

  offer(batch: Batch, stack: number, most: number): void {
    batch.add(stack, this.items[stack], this.next[stack], this.next[stack] + most);
  }
}
