import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import type { Random } from "../../shared/random.ts";
import { Batch, createItemBatch, createListedBatch, type Stacks } from "./batch.ts";
import type { Node } from "./node.ts";
import type { Item, Plate, Problem } from "./problem.ts";
import type { FilledPlate, Strip } from "./solution.ts";
import { StripSearch, type Effort, type ResumePoint } from "./strip-search.ts";
import type { StripWatcher } from "./watchers.ts";
import { STEPS_PER_BATCH } from "./tuning.ts";

const FIRST_DIVE: Effort = { steps: 0, usefulRest: 0 };

/** How one round fills its plates. */
export interface Style {
  readonly stepsPerStrip: number;
  readonly isPerturbed: boolean;
  /** Heads that are tried on their own before the rest. */
  readonly isUrgent: ((head: Item) => boolean) | null;
}

interface Filler {
  holds(plate: Plate, item: Item): Pausable<boolean>;
  fill(index: number, copy: number, stacks: Stacks, style: Style): Pausable<FilledPlate>;
}

/** Fills a plate by committing one best strip after another. */
export function fillerOf(problem: Problem, budget: Budget, random: Random, watcher?: StripWatcher): Filler {
  const search = new StripSearch(problem.limits, budget, watcher);
  const batch = new Batch();

  /** Whether the item can be cut from the plate when nothing else is. */
  function* holds(plate: Plate, item: Item): Pausable<boolean> {
    if (!item.shapes.some(({ width, height }) => width <= plate.width && height <= plate.height)) return false;
    batch.clear(1);
    batch.add(0, [item], 0, 1);
    return (yield* firstStripFrom({ plate, left: 0 }, FIRST_DIVE)).length > 0;
  }

  /** Takes what it places off the stacks. The plate has no strips if no head fits it. */
  function* fill(index: number, copy: number, stacks: Stacks, style: Style): Pausable<FilledPlate> {
    const plate = problem.plates[index];
    const strips: Strip[] = [];
    watcher?.openedPlate(plate, strips);
    let itemArea = 0;
    for (let left = 0; left < plate.width && stacks.itemsLeft > 0;) {
      const nodes = yield* nextStrip({ plate, left }, stacks, style);
      const last = nodes.at(-1);
      if (!last) break;
      const items = nodes.map(({ slot, shape, x, y, c2cpb, c2cpu }) => {
        const stack = batch.stackAt[slot];
        const position = stacks.position(stack);
        stacks.takeThrough(stack, position);
        return { stack, position, shape, x, y, c2cpb, c2cpu };
      });
      const strip = { left: last.c1cpl, right: last.c1cpr, items };
      watcher?.committed(strip, last);
      strips.push(strip);
      itemArea += last.itemArea;
      left = last.c1cpr;
    }
    return { plate: index, copy, strips, itemArea };
  }

  function* nextStrip(point: ResumePoint, stacks: Stacks, style: Style): Pausable<readonly Node[]> {
    const { isUrgent, isPerturbed } = style;
    const room = Math.min(point.plate.width - point.left, problem.limits.maxStrip);
    const fits = (head: Item): boolean => head.narrowest <= room;
    const area = (room * point.plate.height) / 2;
    for (const accepts of isUrgent ? [(head: Item) => fits(head) && isUrgent(head), fits] : [fits]) {
      createItemBatch(batch, stacks, { accepts, area, isPerturbed }, random);
      budget.spend(STEPS_PER_BATCH + stacks.count);
      const usefulRest =
        batch.size > 0 && random.below(2) === 0 ? (batch.head(random.below(batch.size))?.narrowest ?? 0) : 0;
      const nodes = yield* search.run(point, batch, { steps: style.stepsPerStrip, usefulRest });
      if (nodes.length > 0) return nodes;
    }
    // Every head is tried before the plate is given up.
    for (let stack = 0; stack < stacks.count;) {
      stack = createListedBatch(batch, stacks, fits, stack);
      if (batch.size === 0) break;
      const nodes = yield* firstStripFrom(point, { steps: style.stepsPerStrip, usefulRest: 0 });
      if (nodes.length > 0) return nodes;
    }
    return [];
  }

  /** Where no strip can start at the resume point, a strip of waste takes it past one defect after another. */
  function* firstStripFrom({ plate, left }: ResumePoint, effort: Effort): Pausable<readonly Node[]> {
    let nodes = yield* search.run({ plate, left }, batch, effort);
    if (nodes.length > 0) return nodes;
    const { minWaste } = problem.limits;
    const edges = plate.flaws.filter(({ right }) => right > left).map(({ right }) => Math.max(right, left + minWaste));
    for (const edge of new Set(edges.sort((a, b) => a - b))) {
      budget.spend(plate.flaws.length);
      if (plate.flaws.some((flaw) => flaw.whole && flaw.left < edge && edge < flaw.right)) continue;
      nodes = yield* search.run({ plate, left: edge }, batch, effort);
      if (nodes.length > 0) break;
    }
    return nodes;
  }

  return { holds, fill };
}
