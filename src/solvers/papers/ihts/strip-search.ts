import type { Budget } from "../../runtime/budget.ts";
import type { Pausable } from "../../method.ts";
import type { Batch } from "./batch.ts";
import { Brancher } from "./brancher.ts";
import { Node } from "./node.ts";
import type { Limits, Plate } from "./problem.ts";
import type { StripWatcher } from "./watchers.ts";
import { STEPS_TO_START, MOST_LIVE_NODES } from "./tuning.ts";

/** Where the next strip starts. */
export interface ResumePoint {
  readonly plate: Plate;
  readonly left: number;
}

export interface Effort {
  /** Once it has a strip, the search turns back no more after this many steps. */
  readonly steps: number;
  /** A narrower rest of the plate counts as the strip's own waste. */
  readonly usefulRest: number;
}

/** The thesis's HeuristicTreeSearch (algorithm 3-3): a depth-first branch and bound for one strip. */
export class StripSearch {
  private readonly budget: Budget;
  private readonly brancher: Brancher;

  /** By depth, from the empty strip. */
  private readonly path: Node[] = [new Node()];
  private readonly best: Node[] = [];
  private depth = 0;
  private bestDepth = 0;
  /** The path and the best strip are alike down to here. */
  private sharedDepth = 0;
  private stepsLeft = 0;
  private usefulRest = 0;

  constructor(limits: Limits, budget: Budget, watcher?: StripWatcher) {
    this.budget = budget;
    this.brancher = new Brancher(limits, watcher);
  }

  /** The strip of best utilisation, or no nodes if no head fits. They are good until the next search. */
  *run({ plate, left }: ResumePoint, batch: Batch, effort: Effort): Pausable<readonly Node[]> {
    const { brancher } = this;
    this.depth = this.bestDepth = this.sharedDepth = brancher.live.size = brancher.toBeat = 0;
    this.stepsLeft = effort.steps;
    this.usefulRest = effort.usefulRest;
    brancher.steps = STEPS_TO_START + plate.flaws.length;
    brancher.placer.openStrip(this.path[0], plate, left);
    brancher.watcher?.openedStrip(batch, this.path);
    brancher.branch(this.path[0], batch);
    while (!this.search(batch)) yield;
    this.backUpTo(0, batch);
    return this.best.slice(0, this.bestDepth);
  }

  /** False if it stopped for a pause. */
  private search(batch: Batch): boolean {
    const { brancher, path } = this;
    const { live } = brancher;
    for (;;) {
      const { steps } = brancher;
      brancher.steps = 0;
      this.stepsLeft -= steps;
      if (this.budget.spend(steps)) return false;
      while (live.size > 0 && brancher.isPruned(live.peek())) live.size--;
      if (live.size === 0) return true;
      const { depth } = live.peek();
      if (depth <= this.depth && this.stepsLeft <= 0) return true;

      const undone = this.depth - (depth - 1);
      this.backUpTo(depth - 1, batch);
      if (depth === path.length) path.push(new Node());
      const node = (path[depth] = live.pop(path[depth]));
      batch.take(node.slot);
      this.depth = depth;
      const { toBeat } = brancher;
      this.consider(node, batch);
      brancher.watcher?.placed(node, undone, toBeat, brancher.toBeat > toBeat);
      const firstChild = live.size;
      brancher.branch(node, batch);
      if (live.size > MOST_LIVE_NODES) live.keepBest(firstChild);
    }
  }

  private backUpTo(depth: number, batch: Batch): void {
    while (this.depth > depth) batch.putBack(this.path[this.depth--].slot);
    this.sharedDepth = Math.min(this.sharedDepth, depth);
  }

  private consider(node: Node, batch: Batch): void {
    const { brancher, best } = this;
    const { width, height } = brancher.placer;
    const isRestLost = width - node.c1cpr < this.usefulRest && node.depth < batch.itemsLeft;
    const utilisation = node.itemArea / (((isRestLost ? width : node.c1cpr) - node.c1cpl) * height);
    if (utilisation <= brancher.toBeat) return;
    brancher.toBeat = utilisation;
    for (let index = this.sharedDepth; index < node.depth; index++)
      (best[index] ??= new Node()).copy(this.path[index + 1]);
    this.bestDepth = this.sharedDepth = node.depth;
  }
}
