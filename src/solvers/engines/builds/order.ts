import { areaOf } from "../../../core/geometry.ts";
import { cutSize } from "../../../core/job.ts";
import { compareFigures, type Measures } from "../../../core/measures.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import type { PartType, Problem } from "../../model/problem.ts";
import { Random } from "../../shared/random.ts";
import { overCopies } from "./aim.ts";
import type { Bin } from "./bins.ts";
import { orderAim, orderArea } from "./order-aim.ts";
import { merged } from "./parts.ts";
import { fillBins, isRefuted, type Pass } from "./pass.ts";
import { isWithin, roomIn, stockSets, withLessWaste, type StockSets, type Target } from "./targets.ts";
import * as tuning from "./tuning.ts";

/** Asks whether some parts fit sheets that would beat the best plan. If they are the whole order and none does, that is proven. */
export class OrderSearch {
  private readonly context: SearchContext;
  private readonly problem: Problem;
  private readonly parts: readonly PartType[];
  private readonly pieces: number;
  private readonly value: number;
  private readonly isWholeOrder: boolean;
  private readonly stock: StockSets;
  private readonly random: Random;
  private readonly refuted: Target[] = [];
  /** Those that no wider pass would decide. */
  private readonly exhausted: Target[] = [];

  constructor(context: SearchContext, problem: Problem, rows: readonly PartType[]) {
    const piecesIn = (parts: readonly PartType[]): number => parts.reduce((sum, { copies }) => sum + copies, 0);
    this.context = context;
    this.problem = problem;
    this.parts = merged(rows);
    this.pieces = piecesIn(rows);
    this.value = rows.reduce((sum, { copies, value }) => sum + copies * value, 0);
    this.isWholeOrder =
      this.pieces === piecesIn(problem.parts) &&
      (problem.goal === "least-stock" || rows.every(({ value }) => value > 0));
    this.random = new Random(context.seed, context.lane);
    const { sets, ...unlisted } = stockSets(problem, this.pieces, this.best?.cost ?? Infinity);
    const area = orderArea(rows) * (1 - tuning.SLACK);
    this.stock = { sets: sets.filter((set) => roomIn(set) >= area), ...unlisted };
  }

  /** The best plan's measures, if it places as much as these parts. Under most-value no sheet costs anything. */
  get best(): Measures | null {
    const measures = this.context.best()?.measures;
    const lead = measures ? compareFigures(measures.value, this.value) || measures.parts - this.pieces : -1;
    return lead < 0 ? null : this.problem.goal === "most-value" ? { ...measures!, cost: 0 } : measures!;
  }

  /** Tries each target once, and goes on from each better plan. Returns whether a wider pass could find more. */
  *run(pass: Pass): Pausable<boolean> {
    const tried: Target[] = [];
    for (let failures = 0; !this.context.isOptimal();) {
      const open = this.openTargets();
      const hopeful = open.filter((target) => !this.exhausted.some((other) => isSame(target, other)));
      const target = this.choose(hopeful, tried, failures);
      if (!target) return hopeful.length > 0;
      tried.push(target);
      const isWanted = this.whileWanted(target);
      const weights = this.weights(pass.width);
      const aimAt = (bins: readonly Bin[]) => orderAim(this.parts, bins, weights, isWanted);
      const outcome = yield* fillBins(this.problem, target.bins, aimAt, pass);
      if (!isWanted()) continue;
      if (isRefuted(outcome)) this.refuted.push(target);
      else if (outcome.mayWiden) failures++;
      else this.exhausted.push(target);
    }
    return false;
  }

  /** Those that would beat the best plan and are not refuted. What is left of them is a bound. */
  private openTargets(): Target[] {
    const { best, problem, stock } = this;
    const isOpen = (target: Target): boolean => !this.refuted.some((other) => isWithin(target, other));
    const against = (cost: number): number => (!best ? -1 : cost === Infinity ? 1 : compareFigures(cost, best.cost));
    const cheaper = stock.sets.filter((set) => against(set.cost) < 0 && isOpen(set));
    const area = orderArea(this.parts) * (1 - tuning.SLACK);
    const partsArea = overCopies(
      this.parts,
      this.parts.map(({ part }) => areaOf(cutSize(part))),
    );
    const tighter = stock.sets
      .filter((set) => problem.keepsLastStrip && against(set.cost) === 0 && isOpen(set))
      .flatMap((set) => withLessWaste(problem, set, best!, partsArea))
      .filter((target) => roomIn(target) >= area && isOpen(target));
    const bound = Math.min(best?.cost ?? Infinity, stock.leastUnlisted, ...cheaper.map(({ cost }) => cost));
    if (this.isWholeOrder && bound < Infinity) {
      const mayUnlistedWin =
        against(stock.leastUnlisted) <= 0 && stock.leastUnlistedArea - partsArea < (best?.waste ?? Infinity);
      const isLeastWaste = problem.keepsLastStrip && cheaper.length + tighter.length === 0 && !mayUnlistedWin;
      const leastWaste = isLeastWaste && against(bound) === 0 ? best?.waste : undefined;
      this.context.prove({ bound: problem.goal === "most-value" ? this.value : bound, leastWaste });
    }
    return [...cheaper, ...tighter];
  }

  /**
   * The roomiest is the likeliest to fit, and refuting it refutes most others. The cheapest has the last turn, as it
   * holds up the bound. With no plan yet, the fewest sheets are the quickest to fill.
   */
  private choose(open: readonly Target[], tried: readonly Target[], failures: number): Target | undefined {
    if (open.length === 0 || failures > tuning.MOST_TARGETS) return undefined;
    const isFresh = (target: Target): boolean => !tried.some((other) => isSame(target, other));
    const byRoom = (a: Target, b: Target): number =>
      (this.best ? 0 : a.bins.length - b.bins.length) ||
      Number(a.mostWaste !== undefined) - Number(b.mostWaste !== undefined) ||
      roomIn(b) - roomIn(a);
    const isLargest = (target: Target): boolean =>
      !this.best || !open.some((other) => other.bins.length > target.bins.length && isWithin(target, other));
    const roomiest = open.filter(isFresh).sort(byRoom).find(isLargest);
    const cheapest = open.reduce((least, each) => (each.cost < least.cost ? each : least));
    return (failures < tuning.MOST_TARGETS && roomiest) || [cheapest].find(isFresh);
  }

  /** Any lane or engine may overtake a target. */
  private whileWanted({ cost, mostWaste = Infinity }: Target): () => boolean {
    let [seen, isWanted] = [this.context.best(), true];
    return () => {
      if (seen === this.context.best()) return isWanted;
      seen = this.context.best();
      const { best } = this;
      isWanted =
        !best || (compareFigures(cost, best.cost) || compareFigures(mostWaste, best.waste, best.sheetArea)) < 0;
      return isWanted;
    };
  }

  /** Other weights keep other builds, so each lane and pass has its own. */
  private weights(width: number): number[] {
    const noise = this.context.lane === 0 && width === tuning.FIRST_WIDTH ? 0 : tuning.WEIGHT_NOISE;
    return this.parts.map(() => 1 - noise * this.random.fraction());
  }
}

const isSame = (a: Target, b: Target): boolean => isWithin(a, b) && isWithin(b, a);
