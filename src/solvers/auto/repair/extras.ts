import { extrasIn, withExtrasTakenOff } from "../../../core/extras.ts";
import { contains } from "../../../core/geometry.ts";
import type { Job } from "../../../core/job.ts";
import { compareMeasures, measure, orderedParts, type Measures } from "../../../core/measures.ts";
import { rootsOf } from "../../../core/plan.ts";
import { Tally } from "../../../core/remainder.ts";
import { extraIds, faultsOn, isSound, layoutsOf, type Copy } from "./copies.ts";
import { mendedBeyondStrips, type Mended, type Scope } from "./ladder.ts";
import { housed } from "./leftovers.ts";
import { partIdsIn, without } from "./part-ids.ts";
import { freeRegions } from "./regions.ts";

/** Mends sheet `at`. Uncut extras give way where that saves a sheet or an ordered part, and then take what is left. */
export function mendedOverExtras(job: Job, copies: readonly Copy[], at: number, scope: Scope): Mended | null {
  const kept = mendedBeyondStrips(job, copies, at, scope);
  if (extraIds(job, copies).length === 0) return kept;
  const worth = (sheets: readonly Copy[]): Measures => measure(job, layoutsOf(job, sheets));
  const [before, after] = [worth(copies), kept && worth(kept.copies)];
  const isFree = after && after.cost <= before.cost && orderedParts(after) >= orderedParts(before);
  const bare = isFree ? null : mendedBeyondStrips(job, withoutFreeExtras(job, copies, at), at, scope);
  const { material } = copies[at].sheet;
  const own = (sheets: readonly Copy[]): string[] =>
    partIdsIn(rootsOf(sheets.filter(({ sheet }) => sheet.material === material)));
  const ways = [kept, bare].flatMap((mended) => {
    if (!mended) return [];
    const draft = { copies: mended.copies, homeless: without(own(copies), own(mended.copies)) };
    const filled = housed(job, draft, () => true, scope.effort).copies;
    const hasMovedOn = filled.some((copy, index) => index !== at && copy !== mended.copies[index]);
    return [{ copies: filled, reach: hasMovedOn && mended.reach === "sheet" ? "leftovers" : mended.reach } as const];
  });
  return ways.sort((a, b) => compareMeasures(job.goal, worth(a.copies), worth(b.copies))).at(0) ?? null;
}

/** Those of one material that are neither cut nor pinned, from the damaged sheet first and then from the last. */
function withoutFreeExtras(job: Job, copies: readonly Copy[], at: number): readonly Copy[] {
  let [result, extras] = [copies, extrasIn(job, layoutsOf(job, copies))];
  for (const index of new Set([at, ...[...copies.keys()].reverse()])) {
    const copy = copies[index];
    if (copy.sheet.material !== copies[at].sheet.material) continue;
    const [regions, left] = [freeRegions(job, copy), new Tally(extras)];
    const root = withExtrasTakenOff(copy.root, left, (node) => regions.some(({ rect }) => contains(rect, node)));
    if (root === copy.root) continue;
    const tried = result.with(index, { ...copy, root });
    if (faultsOn(job, tried[index]).length <= faultsOn(job, copy).length && isSound(job, tried))
      [result, extras] = [tried, left];
  }
  return result;
}
