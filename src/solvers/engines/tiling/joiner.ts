import type { Axis } from "../../model/kerfless.ts";
import type { Stock } from "../../model/problem.ts";
import type { Random } from "../../shared/random.ts";
import { roughLog } from "../../shared/rough-math.ts";
import { blockOf, fills, joined, turned, type Block } from "./block.ts";
import type { Target } from "./target.ts";
import * as tuning from "./tuning.ts";

/** Holds every part in some block, and looks for fewer and larger blocks by breaking some up and joining anew. */
export class Joiner {
  blocks: Block[];
  private merit = 0;
  private steps = 0;
  private readonly stock: readonly Stock[];
  private readonly random: Random;
  private readonly merits = new Map<number, number>();
  /** During a move: the blocks that have found no partner, and those that have yet to look. */
  private settled: Block[] = [];
  private readonly loose: Block[] = [];
  /** The partner drawn so far, from how many, and how it joins. */
  private seen = 0;
  private partner: Block | null = null;
  private axis: Axis = 0;
  private mustTurn = false;

  constructor({ problem, stock }: Target, random: Random) {
    this.stock = stock;
    this.random = random;
    this.blocks = problem.parts.flatMap(({ ways, copies }) => Array.from({ length: copies }, () => blockOf(ways)));
  }

  /** The steps since the last call. */
  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  /** Makes one move, and keeps it if it loses no more merit than this. */
  move(allowed: number): boolean {
    const { random, loose } = this;
    const settled = (this.settled = this.blocks.slice());
    let block = takeAt(settled, random.below(settled.length));
    if (random.fraction() < tuning.BREAK_CHANCE) block = this.breakOut(block, random.below(2 * block.parts - 1));
    loose.push(this.withAnyPartner(block));
    while (loose.length > 0) this.joinOrSettle(takeAt(loose, random.below(loose.length)));
    let merit = 0;
    for (let at = 0; at < settled.length; at++) merit += settled[at].merit + this.meritOnSheet(settled[at]);
    this.steps += 40 + 6 * settled.length;
    if (merit < this.merit - allowed) return false;
    this.blocks = settled;
    this.merit = merit;
    return true;
  }

  /** Frees the block at this place in depth-first order. All that lay beside it comes loose. */
  private breakOut(whole: Block, place: number): Block {
    let block = whole;
    for (let left = place; left > 0;) {
      const inFirst = 2 * block.first!.parts - 1;
      const isInFirst = left <= inFirst;
      this.loose.push(isInFirst ? block.second! : block.first!);
      block = isInFirst ? block.first! : block.second!;
      left -= isInFirst ? 1 : 1 + inFirst;
    }
    return block;
  }

  /** Joins it to a partner from anywhere, even from inside another block. */
  private withAnyPartner(block: Block): Block {
    const { settled, loose } = this;
    const count = settled.length;
    let [holder, place] = [-1, 0];
    this.seen = 0;
    for (let at = 0; at < count + loose.length; at++) {
      const found = this.drawInside(block, at < count ? settled[at] : loose[at - count], 0);
      if (found < 0) continue;
      holder = at;
      place = found;
    }
    if (holder < 0) return block;
    this.breakOut(holder < count ? takeAt(settled, holder) : takeAt(loose, holder - count), place);
    return this.withPartner(block);
  }

  /** The place of the partner, if it drew one in here, or else -1. */
  private drawInside(block: Block, other: Block, place: number): number {
    const found = this.draw(block, other) ? place : -1;
    const { first, second } = other;
    if (!first || !second) return found;
    if (!block.mayTurn && other.width < block.width && other.height < block.height) return found;
    const inFirst = this.drawInside(block, first, place + 1);
    return Math.max(found, inFirst, this.drawInside(block, second, place + 2 * first.parts));
  }

  private joinOrSettle(block: Block): void {
    const { settled, loose } = this;
    if (this.random.fraction() < tuning.BLINK || this.isFull(block)) return void settled.push(block);
    let holder = -1;
    this.seen = 0;
    for (let at = 0; at < settled.length; at++) if (this.draw(block, settled[at])) holder = at;
    for (let at = 0; at < loose.length; at++) if (this.draw(block, loose[at])) holder = settled.length + at;
    if (holder < 0) return void settled.push(block);
    if (holder < settled.length) takeAt(settled, holder);
    else takeAt(loose, holder - settled.length);
    loose.push(this.withPartner(block));
  }

  /** Whether the other block becomes the partner. Each way to join has the same chance in the end. */
  private draw(block: Block, other: Block): boolean {
    const { width, height } = other;
    this.steps += 2;
    let isDrawn = false;
    if (block.height === height) isDrawn = this.enter(block, other, block.width + width, height, 0, false);
    if (block.width === width) isDrawn = this.enter(block, other, width, block.height + height, 1, false) || isDrawn;
    if (!block.mayTurn) return isDrawn;
    if (block.width === height) isDrawn = this.enter(block, other, block.height + width, height, 0, true) || isDrawn;
    if (block.height === width) isDrawn = this.enter(block, other, width, block.width + height, 1, true) || isDrawn;
    return isDrawn;
  }

  private enter(block: Block, other: Block, width: number, height: number, axis: Axis, mustTurn: boolean): boolean {
    if (!this.fits(width, height) && !(block.mayTurn && other.mayTurn && this.fits(height, width))) return false;
    if (this.isFull(other) && this.random.fraction() > tuning.BLINK) return false;
    if (++this.seen > 1 && this.random.fraction() * this.seen >= 1) return false;
    this.partner = other;
    this.axis = axis;
    this.mustTurn = mustTurn;
    return true;
  }

  private withPartner(block: Block): Block {
    const partner = this.partner!;
    const merit = this.meritOf(this.axis === 0 ? partner.height : partner.width);
    this.steps += 8;
    return joined(partner, this.mustTurn ? turned(block) : block, this.axis, merit);
  }

  private isFull(block: Block): boolean {
    const { stock } = this;
    for (let at = 0; at < stock.length; at++) if (fills(block, stock[at].size)) return true;
    return false;
  }

  private fits(width: number, height: number): boolean {
    const { stock } = this;
    for (let at = 0; at < stock.length; at++)
      if (width <= stock[at].size[0] && height <= stock[at].size[1]) return true;
    return false;
  }

  /** A side that spans a sheet counts as a join. */
  private meritOnSheet({ width, height, mayTurn }: Block): number {
    const { stock } = this;
    let most = 0;
    for (let at = 0; at < stock.length; at++) {
      const { size } = stock[at];
      most = Math.max(most, this.meritIn(width, height, size[0], size[1]));
      if (mayTurn) most = Math.max(most, this.meritIn(height, width, size[0], size[1]));
    }
    return most;
  }

  private meritIn(width: number, height: number, roomX: number, roomY: number): number {
    if (width > roomX || height > roomY) return 0;
    if (width === roomX && height === roomY) return tuning.FULL_SHEET * (this.meritOf(width) + this.meritOf(height));
    return width === roomX ? this.meritOf(width) : height === roomY ? this.meritOf(height) : 0;
  }

  /** Short sides are often equal by chance, so a join is worth the logarithm of its length. */
  private meritOf(side: number): number {
    let merit = this.merits.get(side);
    if (merit === undefined) this.merits.set(side, (merit = roughLog(side)));
    return merit;
  }
}

function takeAt(blocks: Block[], at: number): Block {
  const block = blocks[at];
  blocks[at] = blocks[blocks.length - 1];
  blocks.pop();
  return block;
}
