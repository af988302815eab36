import { roughLog } from "../../shared/rough-math.ts";
import { copiesLeft, END, ENTRY_BITS, ENTRY_MASK } from "./chains.ts";
import * as F from "./front.ts";
import { Prices } from "./prices.ts";
import { WasteEstimate } from "./waste-estimate.ts";
import type { BeamProblem } from "./problem.ts";

/** How a pass weighs parts when it is to place them all. */
export interface Aim {
  /** What a part earns beyond its area, per area. A little more than the share that will be waste. */
  readonly progress: number;
  /** The same per area squared, so that large parts go while there are small ones to go with them. */
  readonly bulk: number;
  /** How strongly long chains go first, which keeps the choice of parts wide to the end. */
  readonly balance: number;
}

/** Ranks partial plans, in units of area: what a plan has used, plus the waste that it has still to pay, less what its parts have earned. */
export class Guide {
  readonly estimate: WasteEstimate;
  readonly prices: Prices;
  /** By entry. */
  readonly areas: Float64Array;
  /** By entry: what placing one copy earns. */
  readonly credits: Float64Array;
  /** By the copies left in a chain: what taking from it earns. */
  readonly balance: Float64Array;
  /** By frame: what opening it costs beyond its area. */
  readonly premiums: Float64Array;
  leastPremium = 0;
  wantsAllParts = false;
  /** The area that a unit of cost buys, or 0 if cost does not count. */
  private areaPerCost = 0;
  /** The same as `credits` and `balance`, summed to the end of the chain. */
  private readonly creditsLeft: Float64Array;
  private readonly balanceLeft: Float64Array;
  readonly partArea: number;
  /** How far apart the scores in a layer typically lie. */
  spread: number;
  private readonly problem: BeamProblem;

  constructor(problem: BeamProblem) {
    const { parts, widths, heights, partChains, frames } = problem;
    this.problem = problem;
    this.estimate = new WasteEstimate(problem);
    this.prices = new Prices(problem);
    this.areas = Float64Array.from(parts, (_, entry) => widths[2 * entry] * heights[2 * entry]);
    this.partArea = this.areas.reduce((sum, area, entry) => sum + area * partChains.copies[entry], 0);
    this.spread = (0.05 * this.partArea) / problem.pieces;
    this.credits = new Float64Array(parts.length);
    this.balance = new Float64Array(Math.max(0, ...partChains.left) + 1);
    this.creditsLeft = this.credits.slice();
    this.balanceLeft = this.balance.slice();
    this.premiums = new Float64Array(frames.length);
  }

  aimAtAllParts({ progress, bulk, balance }: Aim): void {
    const { frames, pieces } = this.problem;
    const meanArea = this.partArea / pieces;
    this.areas.forEach((area, entry) => {
      this.credits[entry] =
        area * (1 + progress + bulk * Math.min(8, area / meanArea)) + this.prices.byEntry[entry] * this.spread;
    });
    // Summed over a plan, this counts the orders in which the remaining parts can still come.
    for (let left = 1; left < this.balance.length; left++) this.balance[left] = balance * this.spread * roughLog(left);

    // Area is priced as on the sheet that further parts would be cut from.
    const usable = frames.filter((frame) => frame !== null);
    const unlimited = usable.filter((frame) => frame.stock.copies === Infinity);
    const rates = (unlimited.length > 0 ? unlimited : usable).map(({ cost, width, height }) => cost / (width * height));
    const rate = unlimited.length > 0 ? Math.min(...rates) : Math.max(...rates);
    this.areaPerCost = rate > 0 ? 1 / rate : 0;
    this.wantsAllParts = true;
    this.settle();
  }

  /** For the most value, where a unit of area is expected to give `density`. */
  aimAtValue(density: number): void {
    this.problem.values.forEach((value, entry) => (this.credits[entry] = value / density));
    this.balance.fill(0);
    this.areaPerCost = 0;
    this.wantsAllParts = false;
    this.settle();
  }

  /** What sheets of this cost and area add to a score. */
  chargeFor(cost: number, area: number): number {
    return this.areaPerCost > 0 ? cost * this.areaPerCost : area;
  }

  /** A front's `BASE`, worked out afresh. A child's follows from its parent's. */
  baseOf(front: Float64Array, cursors: Int32Array): number {
    const { frames, partChains } = this.problem;
    const frame = frames[front[F.FRAME]];
    const openArea = frame ? frame.width * frame.height : 0;
    let base = this.chargeFor(front[F.COST], front[F.SPENT] + openArea) - openArea;
    for (const cursor of cursors.subarray(0, partChains.starts.length)) {
      if (cursor === END) continue;
      const entry = cursor & ENTRY_MASK;
      base += this.creditsLeft[entry] - (cursor >> ENTRY_BITS) * this.credits[entry];
      base += this.balanceLeft[copiesLeft(partChains, cursor)];
    }
    return base - this.estimate.defectCost * front[F.DEFECTS_PASSED];
  }

  private settle(): void {
    const { credits, creditsLeft, balance, balanceLeft, premiums } = this;
    const { frames, partChains } = this.problem;
    const { copies, next } = partChains;
    for (let entry = credits.length - 1; entry >= 0; entry--) {
      creditsLeft[entry] = copies[entry] * credits[entry] + (next[entry] === END ? 0 : creditsLeft[next[entry]]);
    }
    for (let left = 1; left < balance.length; left++) balanceLeft[left] = balanceLeft[left - 1] + balance[left];
    frames.forEach((frame, index) => {
      const area = frame ? frame.width * frame.height : 0;
      premiums[index] = this.chargeFor(frame?.cost ?? 0, area) - area;
    });
    this.leastPremium = Math.min(...premiums);
    this.estimate.scaleTo(this.spread);
  }
}
