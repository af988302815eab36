import type { Random } from "../../shared/random.ts";
import type { Batch } from "./batch.ts";
import type { Item } from "./problem.ts";
import type { Stacks } from "./stacks.ts";

const FEWEST_STACKS = 8;
const MOST_STACKS = 19;
/** In a perturbed draw, this share of the stacks offer fewer than `SHORT_OFFER` items. */
const SHORT_SHARE = 0.15;
const SHORT_OFFER = 4;
const MOST_CANDIDATES = 96;

export interface Draw {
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
