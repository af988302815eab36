import type { Pausable, SearchContext } from "../../method.ts";
import { fitsIn, type Pair } from "../../model/kerfless.ts";
import type { PartType, Problem } from "../../model/problem.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";
import { binOf, layoutFor, wholeDefects } from "./bins.ts";
import type { Build } from "./build.ts";
import { areaOf, Builder, type Aim } from "./builder.ts";
import { CountPacking } from "./counts.ts";
import { Uncapped } from "./surround.ts";
import * as tuning from "./tuning.ts";

/** Sums of values may be off by this share. */
const SLACK = 1e-11;

/** No plan is worth more than its parts less their prices, plus the price of all the copies that the job allows. */
interface Pricing {
  readonly prices: readonly number[];
  /** The most that the rest of the sheet is worth at those prices, round a build of this size. */
  readonly around: ((width: number, height: number) => number) | null;
}

/** One sheet with caps on copies: builds that could be part of a better plan, until none is left. */
export function* searchForMoreValue(context: SearchContext): Pausable {
  const { job, budget } = context;
  const { problem, isExact } = wholeDefects(job);
  const bin = binOf(problem.stock[0]);
  const parts = partsFor(problem, bin.size);
  if (parts.length === 0) return;
  const reached = (): number => context.best()?.measures.value ?? 0;
  const { prices, around } = yield* pricingFor(context, parts, bin.size);
  const packing = new CountPacking(parts.map(({ copies }) => copies));
  const paid = dot(
    prices,
    parts.map(({ copies }) => copies),
  );
  const density = Math.max(...parts.map(({ value, ways }, type) => (value - prices[type]) / areaOf(ways[0]))) || 1;
  const area = areaOf(bin);
  const valueOf = ({ counts }: Build): number =>
    parts.reduce((sum, { value }, type) => sum + value * packing.copiesIn(counts, type), 0);
  const grain = parts.every(({ value }) => Number.isInteger(value)) ? 0.999 : 0;
  /** The loss of a plan of this value, were its parts worth as much for their area as the best. */
  const lossAt = (value: number): number => area - (value - paid) / density;
  const mostLoss = (): number => lossAt(reached() * (1 + SLACK) + grain);

  /** The build's value, and that of the best parts which are left for the area round it, as if they could be poured. */
  function poured({ counts, width, height }: Build): number {
    const { 0: binWidth, 1: binHeight } = bin.size;
    let [value, room] = [0, area - width * height];
    for (let type = 0; type < parts.length; type++) {
      const { ways, copies, value: each } = parts[type];
      const used = packing.copiesIn(counts, type);
      value += each * used;
      if (room <= 0 || used === copies) continue;
      let fits = false;
      for (const { size } of ways) fits ||= size[0] + width <= binWidth || size[1] + height <= binHeight;
      if (!fits) continue;
      const taken = Math.min(copies - used, room / areaOf(ways[0]));
      value += each * taken;
      room -= taken * areaOf(ways[0]);
    }
    return value;
  }
  const floor = (width: number, height: number, worth: number): number =>
    Math.max(width * height, around ? area - around(width, height) / density : 0) - worth;
  const aim = {
    ...{ parts, bins: [bin], isByShare: false, floor, mostLoss: mostLoss() },
    worths: parts.map(({ value }, type) => (value - prices[type]) / density),
    score(build: Build): number {
      if (build.width > bin.size[0] || build.height > bin.size[1]) return Infinity;
      const loss = Math.max(floor(build.width, build.height, build.worth), lossAt(poured(build)));
      return loss > aim.mostLoss ? Infinity : loss;
    },
  } satisfies Aim;

  for (let width = tuning.FIRST_WIDTH; width <= tuning.MOST_WIDTH && !context.isOptimal(); width *= tuning.WIDENING) {
    const builder = new Builder(aim, packing, budget);
    let found = 0;
    yield* builder.run(width, (buildsFor) => {
      const valued = buildsFor(bin).map((build) => ({ build, value: valueOf(build) }));
      const better = valued.filter(({ value }) => value > reached() * (1 + SLACK)).sort((a, b) => b.value - a.value);
      found = Math.max(found, better[0]?.value ?? 0);
      for (const { build } of better.slice(0, tuning.MOST_CHECKED)) {
        const layout = layoutFor(problem, bin, build);
        if (!layout || !isValidOffer(job, [layout])) continue;
        context.offer([layout]);
        break;
      }
      aim.mostLoss = mostLoss();
    });
    if (!builder.isComplete) continue;
    if (isExact) context.prove({ bound: Math.max(found, reached()) });
    return;
  }
}

/** Those that fit and are worth something, with no more copies than fit, the most valuable for their area first. */
function partsFor({ parts }: Problem, size: Pair): PartType[] {
  const density = ({ value, ways }: PartType): number => value / areaOf(ways[0]);
  return parts
    .map((part) => ({ ...part, ways: part.ways.filter((way) => fitsIn(way.size, size)) }))
    .filter(({ ways, value }) => ways.length > 0 && value > 0)
    .map((part) => {
      const inGrid = ([width, height]: Pair): number => Math.floor(size[0] / width) * Math.floor(size[1] / height);
      const most =
        part.ways.length === 1 ? inGrid(part.ways[0].size) : Math.floor(areaOf({ size }) / areaOf(part.ways[0]));
      return { ...part, copies: Math.min(part.copies, most) };
    })
    .sort((a, b) => density(b) - density(a));
}

/** Raises the price of each part that the uncapped pattern has too many of, to lower the bound (Lagrangian relaxation). */
function* pricingFor(context: SearchContext, parts: readonly PartType[], size: Pair): Pausable<Pricing> {
  const { budget } = context;
  let prices = parts.map(() => 0);
  const table = Math.max(...size) <= tuning.MOST_TABLE_STEPS ? new Uncapped(parts, size) : null;
  if (!table || table.sums > tuning.MOST_TABLE_SUMS) return { prices, around: null };
  const caps = parts.map(({ copies }) => copies);
  const priced = (at: readonly number[]): number[] => parts.map(({ value }, type) => value - at[type]);
  let best = { prices, bound: Infinity };
  for (let round = 0, pace = 1; round < tuning.PRICE_ROUNDS && round * table.sums < tuning.MOST_PRICE_SUMS; round++) {
    const { worth, copies } = yield* table.fill(priced(prices), budget);
    const bound = worth + dot(prices, caps);
    if (bound < best.bound) best = { prices, bound };
    else pace *= tuning.PRICE_SLOWING;
    const excess = caps.map((cap, type) => (prices[type] > 0 ? copies[type] - cap : Math.max(0, copies[type] - cap)));
    const gap = bound - (context.best()?.measures.value ?? 0);
    if (gap <= 0 || dot(excess, excess) === 0) break;
    const step = (pace * gap) / dot(excess, excess);
    prices = prices.map((price, type) => Math.min(parts[type].value, Math.max(0, price + step * excess[type])));
  }
  yield* table.fill(priced(best.prices), budget);
  return { prices: best.prices, around: yield* table.surroundings(budget) };
}

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, each, at) => sum + each * b[at], 0);
