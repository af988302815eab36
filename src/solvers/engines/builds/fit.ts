import type { Pausable, SearchContext } from "../../method.ts";
import type { PartType } from "../../model/problem.ts";
import { groupBy } from "../../shared/group-by.ts";
import type { StockBin } from "./bins.ts";
import { leaf, sizeOf, type Build } from "./build.ts";
import { areaOf, Builder, type Aim, type Bin } from "./builder.ts";
import { CountPacking, sumOf, type Counts } from "./counts.ts";
import * as tuning from "./tuning.ts";

export const orderArea = (parts: readonly PartType[]): number =>
  parts.reduce((sum, { copies, ways }) => sum + copies * areaOf(ways[0]), 0);

/** Hears of a build for each bin, and says whether they make a plan. */
type Accept = (cover: readonly Build[]) => boolean;

/** Whether all the parts fit the bins. "no" is proven, whatever the limits on strips. */
export function* fit(
  context: SearchContext,
  parts: readonly PartType[],
  bins: readonly StockBin[],
  width: number,
  accept: Accept,
): Pausable<"yes" | "no" | "perhaps"> {
  const packing = new CountPacking(parts.map(({ copies }) => copies));
  const aim = aimFor(parts, bins, packing);
  if (aim.mostLoss < 0) return "no";
  const builder = new Builder(aim, packing, context.budget);
  yield* builder.run(width);

  const empty = leaf(
    [0, 0],
    packing.of(() => 0),
    {},
  );
  const fillings = bins.map((bin) =>
    [...builder.buildsFor(bin), ...(bin.defects.length > 0 ? [] : [empty])]
      .filter(({ worth }) => areaOf(bin) - worth <= aim.mostLoss)
      .sort((a, b) => b.worth - a.worth || sizeOf(a, bin.axis ?? 0) - sizeOf(b, bin.axis ?? 0)),
  );
  let [isRefuted, turns] = [builder.isComplete, 0];
  for (const cover of coversOf(aim, packing, fillings)) {
    if (context.budget.spend(cover ? tuning.STEPS_PER_CHECK : tuning.STEPS_PER_COVER_PAUSE)) yield;
    if (cover && accept(cover)) return "yes";
    isRefuted &&= !cover && turns < width;
    if (++turns > width) break;
  }
  if (isRefuted) return "no";

  // The beams favour the same easy parts on every sheet. So fill one sheet well, and build anew for what is left.
  const firsts = groupBy(fillings[0], ({ counts }) => counts.join()).map(([build]) => build);
  const leading = firsts.filter(({ earlier, stacked }) => (earlier & ~stacked) === 0);
  for (const first of bins.length > 1 ? leading.slice(0, tuning.firstSheetsTried(width)) : []) {
    const rest = parts.map((part, type) => ({ ...part, copies: part.copies - packing.copiesIn(first.counts, type) }));
    const answer = yield* fit(context, rest, bins.slice(1), tuning.widthForRest(width), (cover) =>
      accept([first, ...cover]),
    );
    if (answer === "yes") return answer;
  }
  return "perhaps";
}

function aimFor(parts: readonly PartType[], bins: readonly Bin[], packing: CountPacking): Aim {
  const total = bins.reduce((sum, bin) => sum + areaOf(bin), 0);
  // Areas may be past what a double holds exactly.
  const mostLoss = total * (1 + 1e-12) - orderArea(parts);
  const worths = parts.map(({ ways }) => areaOf(ways[0]));

  /** The waste in and beside the build. Infinite if the parts that cannot lie beside it are too many for the other bins. */
  function lossIn(bin: Bin, { width, height, worth, counts }: Build): number {
    const { 0: binWidth, 1: binHeight } = bin.size;
    const [beside, above] = [binWidth - width, binHeight - height];
    if (beside < 0 || above < 0) return Infinity;
    let [fitsBeside, fitsAbove, elsewhere] = [false, false, 0];
    for (let type = 0; type < parts.length; type++) {
      const left = parts[type].copies - packing.copiesIn(counts, type);
      if (left === 0) continue;
      let fits = false;
      for (const { size } of parts[type].ways) {
        if (size[0] <= beside && size[1] <= binHeight) fits = fitsBeside = true;
        if (size[1] <= above && size[0] <= binWidth) fits = fitsAbove = true;
      }
      if (!fits) elsewhere += left * worths[type];
    }
    if (elsewhere > total * (1 + 1e-12) - areaOf(bin)) return Infinity;
    return (fitsBeside ? width : binWidth) * (fitsAbove ? height : binHeight) - worth;
  }

  function score(build: Build, own: readonly Bin[]): number {
    let loss = Infinity;
    for (let at = 0; at < own.length; at++)
      if (own[at].size !== own[at - 1]?.size) loss = Math.min(loss, lossIn(own[at], build));
    return loss > mostLoss ? Infinity : loss / (build.worth || 1);
  }
  return { parts, worths, bins, mostLoss, isByShare: true, score };
}

/** Each way to take one filling for each bin that holds the whole order. Null is a moment to pause. */
function* coversOf(
  { parts, bins, mostLoss }: Aim,
  packing: CountPacking,
  fillings: readonly Build[][],
): Generator<Build[] | null> {
  const all = packing.of((type) => parts[type].copies);
  const last = new Map(
    groupBy(fillings[bins.length - 1], ({ counts }) => counts.join()).map((same) => [same[0].counts.join(), same]),
  );
  let steps = 0;
  function* extend(chosen: Build[], counts: Counts, loss: number): Generator<Build[] | null> {
    const at = chosen.length;
    if (at === bins.length - 1) {
      steps += tuning.STEPS_PER_LOOKUP;
      for (const build of last.get(all.map((word, index) => word - counts[index]).join()) ?? [])
        yield [...chosen, build];
      return;
    }
    for (const build of fillings[at]) {
      const lost = loss + areaOf(bins[at]) - build.worth;
      if (lost > mostLoss) return;
      if (packing.allows(counts, build.counts)) yield* extend([...chosen, build], sumOf(counts, build.counts), lost);
      if (++steps < tuning.STEPS_PER_COVER_PAUSE) continue;
      steps = 0;
      yield null;
    }
  }
  yield* extend(
    [],
    packing.of(() => 0),
    0,
  );
}
