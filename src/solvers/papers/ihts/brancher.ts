import type { Batch } from "./batch.ts";
import { LiveNodes, Node } from "./node.ts";
import { clearOf, Placer, type Seat } from "./placer.ts";
import type { Limits, Shape } from "./problem.ts";
import type { StripWatcher } from "./watchers.ts";
import { STEPS_PER_HEAD, STEPS_PER_PLACEMENT, RANK_OFFSET } from "./tuning.ts";

/** The thesis's PartialBranch (3.4.1), with its pruning (3.4.2). */
export class Brancher {
  readonly live = new LiveNodes();
  readonly placer: Placer;
  /** The utilisation of the best strip so far. */
  toBeat = 0;
  /** Work done, for the caller to read and clear. */
  steps = 0;

  readonly watcher: StripWatcher | undefined;
  private readonly row = new Node();
  private readonly liftedRow = new Node();
  private firstChild = 0;
  private slot = 0;
  private shape = 0;

  constructor(limits: Limits, watcher?: StripWatcher) {
    this.watcher = watcher;

    this.placer = new Placer(limits);
  }

  /** Whether the strip would be no better than the best, even if all its open area were filled. */
  isPruned(node: Node): boolean {
    const hasRoomAbove = node.c2cpb > 0 && node.c4cp < node.c2cpu;
    const waste = node.waste - (hasRoomAbove ? (node.c3cp - node.x) * (node.c2cpu - node.c4cp) : 0);
    if (!this.isHopeless(node, waste)) return false;
    this.watcher?.pruned(node, waste, this.toBeat);
    return true;
  }

  /** Adds a live node for each place where the head of a stack can go next. */
  branch(node: Node, batch: Batch): void {
    const { row } = this;
    this.firstChild = this.live.size;
    this.placer.openRow(row, node, node.c2cpu);
    const isCaseA = node.c2cpu === 0;
    const isCaseB = node.c2cpb === 0 && node.c3cp === node.c1cpr;
    const mayExtendRow = !this.isHopeless(node, node.waste);
    const mayOpenRow = !this.isHopeless(node, (node.c1cpr - node.c1cpl) * node.c2cpu - node.itemArea);
    this.steps += STEPS_PER_PLACEMENT + batch.size * STEPS_PER_HEAD;
    for (let slot = 0; slot < batch.size; slot++) {
      const item = batch.head(slot);
      if (item === null) continue;
      this.slot = slot;
      for (let index = 0; index < item.shapes.length; index++) {
        const shape = item.shapes[index];
        this.shape = index;
        if (isCaseA) {
          this.startStrip(shape);
          continue;
        }
        const isPlaced = mayExtendRow && this.addCell(node, shape);
        if (!isCaseB) this.stackInCell(node, shape);
        // In case C an item opens a row only if it would move a cut of the old one.
        const fitsRow = node.c3cp + shape.width <= node.c1cpr && node.c2cpb + shape.height <= node.c2cpu;
        if (mayOpenRow && !(isPlaced && fitsRow)) this.addCell(row, shape);
      }
    }
  }

  private isHopeless(node: Node, waste: number): boolean {
    return waste > (1 - this.toBeat) * (node.c1cpr - node.c1cpl) * this.placer.height;
  }

  /** Case A. An item that can slip neither way starts on a row of waste, above some defect. */
  private startStrip(shape: Shape): void {
    const { row, liftedRow, placer } = this;
    if (this.addCell(row, shape)) return;
    for (const flaw of placer.flaws.list) {
      this.steps += placer.flaws.list.length;
      placer.openRow(liftedRow, row, Math.max(flaw.top, placer.limits.minWaste));
      if (this.addCell(liftedRow, shape)) return;
    }
  }

  /** Puts the item beside `c2cpb` and `c3cp`, or slips it to the right of and above a defect there. */
  private addCell(from: Node, shape: Shape): boolean {
    const { c2cpb, c3cp } = from;
    const [right, top] = [c3cp + shape.width, c2cpb + shape.height];
    if (right > from.maxRight || top > from.maxTop) return false;
    const x = this.placer.slipRight(from, shape);
    const isBeside = this.add(from, shape, x, "bottom");
    const isAbove = x > c3cp && this.placer.flaws.under(c3cp, c2cpb, right, top) !== null;
    return (isAbove && this.add(from, shape, c3cp, "raised")) || isBeside;
  }

  /** Case C, beside `c4cp`: the item fills the rest of the last cell, or slips off it past a defect (figure 3-8). */
  private stackInCell(node: Node, shape: Shape): void {
    const { x, c3cp, c4cp, c2cpu } = node;
    if (x + shape.width !== c3cp || node.y !== node.c2cpb || c4cp + shape.height !== c2cpu) return;
    const { flaws, limits } = this.placer;
    const flaw = flaws.under(x, c4cp, c3cp, c2cpu);
    if (!flaw) return void this.add(node, shape, x, "stacked");
    // A cell takes one 4-cut, so to the right the item needs a cell of its own, and above a row.
    this.add(node, shape, clearOf(Math.max(c3cp, flaw.right), c3cp, limits.minWaste), "raised", true);
    const leavesSliver = clearOf(x, node.c1cpl, limits.minWaste) !== x;
    if (!leavesSliver && !flaws.under(x, c2cpu, c3cp, c2cpu + shape.height))
      this.add(this.row, shape, x, "bottom", true);
  }

  /** True if the placement is valid, even if it is then pruned. */
  private add(from: Node, shape: Shape, x: number, seat: Seat, slipsOffCell = false): boolean {
    const { live, placer } = this;
    const child = live.spare();
    this.steps += STEPS_PER_PLACEMENT + placer.flaws.list.length;
    if (!placer.place(child, from, shape, x, seat)) return false;
    this.watcher?.branched(child, from, this.slot, seat, slipsOffCell, this.toBeat);
    if (this.isPruned(child)) return true;
    child.slot = this.slot;
    child.shape = this.shape;
    child.rank = (child.waste + RANK_OFFSET * placer.height * placer.height) / child.itemArea;
    live.push(this.firstChild);
    return true;
  }
}
