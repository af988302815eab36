import { hasParts, partsIn } from "../../../core/cut-tree/tree.ts";
import type { Job, Part } from "../../../core/job.ts";
import { withPiece } from "../../../core/piece-job.ts";
import { less, Tally } from "../../../core/remainder.ts";
import type { Reach } from "../../../core/repair.ts";
import { faultsOn, isSound, type Copy } from "./copies.ts";
import { targetOf } from "./lift.ts";
import { partIdsIn, partsFor } from "./part-ids.ts";
import { freeRegions, isLoose, ringsAround } from "./regions.ts";
import { fill, valuedByArea } from "./sub-solve.ts";
import { WORK } from "./tuning.ts";

/** Mends each fault of one sheet that its own piece or strip has room for, with every part kept there. */
export function mendedInStrips(job: Job, copies: readonly Copy[], at: number, effort: number): [Copy, Reach] {
  let copy = copies[at];
  let reach: Reach = "piece";
  for (let skipped = 0, faults = faultsOn(job, copy); skipped < faults.length;) {
    const { sheet, root } = copy;
    const count = faults.length;
    const isMended = ringsAround(job, copy, targetOf(job, copy, faults[skipped])).some((ring) => {
      const ids = partIdsIn(ring.nodes);
      const piece = fill(job, sheet, ring, valuedByArea(partsFor(job, ids)), WORK.ring * effort);
      if (partsIn(piece).length < ids.length) return false;
      const tried = { ...copy, root: withPiece(root, ring, piece) };
      if (faultsOn(job, tried).length >= count || !isSound(job, copies.with(at, tried))) return false;
      copy = tried;
      if (ring.path.length === 1) reach = "strip";
      return true;
    });
    if (isMended) faults = faultsOn(job, copy);
    else skipped++;
  }
  return [copy, reach];
}

/** The ids of the parts on a sheet that can still be planned anew. */
export function freeParts(job: Job, copy: Copy): string[] {
  return partIdsIn(freeRegions(job, copy).flatMap(({ nodes }) => nodes));
}

/** Plans all that is free on an undamaged sheet anew, from these parts. A piece that would only become waste stays. */
export function refilled(
  job: Job,
  copy: Copy,
  wanted: readonly Part[],
  effort: number,
  regions = freeRegions(job, copy),
): Copy {
  let parts = wanted;
  const pieces = regions.map((region) => {
    const piece = fill(job, copy.sheet, region, parts, WORK.sheet * effort);
    parts = less(parts, Tally.from(partIdsIn([piece])));
    return piece;
  });
  const wasted = regions.filter(
    ({ nodes }, index) => !isLoose(copy) && nodes.some(hasParts) && !hasParts(pieces[index]),
  );
  if (wasted.length > 0) {
    const others = less(wanted, Tally.from(partIdsIn(wasted.flatMap(({ nodes }) => nodes))));
    return refilled(
      job,
      copy,
      others,
      effort,
      regions.filter((region) => !wasted.includes(region)),
    );
  }
  // From the end, so that the paths of the others hold.
  const root = regions.reduceRight((tree, region, index) => withPiece(tree, region, pieces[index]), copy.root);
  return { ...copy, root };
}
