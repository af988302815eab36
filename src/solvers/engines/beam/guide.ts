import { roughLog } from "../../shared/rough-math.ts";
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
  /** By entry. */
  readonly areas: Float64Array;
  /** By entry: what placing one copy earns. */
  readonly credits: Float64Array;
  /** By the copies left in a chain: what taking from it earns. */
  readonly balance: Float64Array;
  /** By frame: what opening it costs beyond its area. */
  readonly premiums: Float64Array;
  leastPremium = 0;
  readonly partArea: number;
  /** How far apart the scores in a layer typically lie. */
  spread: number;
  private readonly problem: BeamProblem;

  constructor(problem: BeamProblem) {
    const { parts, widths, heights, partChains, frames } = problem;
    this.problem = problem;
    this.estimate = new WasteEstimate(problem);
    this.areas = Float64Array.from(parts, (_, entry) => widths[2 * entry] * heights[2 * entry]);
    this.partArea = this.areas.reduce((sum, area, entry) => sum + area * partChains.copies[entry], 0);
    this.spread = (0.05 * this.partArea) / problem.pieces;
    this.credits = new Float64Array(parts.length);
    this.balance = new Float64Array(Math.max(0, ...partChains.left) + 1);
    this.premiums = new Float64Array(frames.length);
  }

  aimAtAllParts({ progress, bulk, balance }: Aim): void {
    const { frames, pieces } = this.problem;
    const meanArea = this.partArea / pieces;
    this.areas.forEach((area, entry) => {
      this.credits[entry] = area * (1 + progress + bulk * Math.min(8, area / meanArea));
    });
    // Summed over a plan, this counts the orders in which the remaining parts can still come.
    for (let left = 1; left < this.balance.length; left++) this.balance[left] = balance * this.spread * roughLog(left);
    this.estimate.scaleTo(this.spread);

    // Area is priced as on the sheet that further parts would be cut from.
    const usable = frames.filter((frame) => frame !== null);
    const unlimited = usable.filter((frame) => frame.stock.copies === Infinity);
    const rates = (unlimited.length > 0 ? unlimited : usable).map(({ cost, width, height }) => cost / (width * height));
    const rate = unlimited.length > 0 ? Math.min(...rates) : Math.max(...rates);
    frames.forEach((frame, index) => {
      this.premiums[index] = frame && rate > 0 ? frame.cost / rate - frame.width * frame.height : 0;
    });
    this.leastPremium = Math.min(...this.premiums);
  }

  /** For the most value, where a unit of area is expected to give `density`. */
  aimAtValue(density: number): void {
    this.problem.values.forEach((value, entry) => (this.credits[entry] = value / density));
    this.balance.fill(0);
    this.premiums.fill(0);
    this.leastPremium = 0;
    this.estimate.scaleTo(this.spread);
  }
}
