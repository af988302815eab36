import type { Job, Part } from "../../../core/job.ts";
import type { Reach } from "../../../core/repair.ts";
import { wasteOf } from "../../../core/cut-tree/tree.ts";
import { faultsOn, isSound, type Copy } from "./copies.ts";
import { targetOf } from "./lift.ts";
import { partIdsIn, partsFor } from "./part-ids.ts";
import { freeRegions, grafted, ringsAround } from "./regions.ts";
import { fill, valuedByArea } from "./sub-solve.ts";

const RING_WORK = 1000;
const SHEET_WORK = 2000;

/** Mends each fault of one sheet that its own piece or strip has room for, with every part kept there. */
export function mendedInStrips(job: Job, copies: readonly Copy[], at: number, effort: number): [Copy, Reach] {
  let copy = copies[at];
  let reach: Reach = "piece";
  for (let skipped = 0, faults = faultsOn(job, copy); skipped < faults.length;) {
    const { sheet, root } = copy;
    const count = faults.length;
    const isMended = ringsAround(job, copy, targetOf(job, copy, faults[skipped])).some((ring) => {
      const ids = partIdsIn(ring.nodes);
      const piece =
        ids.length > 0 ? fill(job, sheet, ring, valuedByArea(partsFor(job, ids)), RING_WORK * effort) : null;
      if (partIdsIn(piece ? [piece] : []).length < ids.length) return false;
      const tried = { ...copy, root: grafted(root, ring, piece ?? wasteOf(ring.rect)) };
      if (faultsOn(job, tried).length >= count || !isSound(job, copies.with(at, tried))) return false;
      copy = tried;
      if (ring.path.length === 0) reach = "strip";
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

/** Plans all that is free on an undamaged sheet anew, from these parts. */
export function refilled(job: Job, copy: Copy, wanted: readonly Part[], effort: number): Copy {
  let parts = wanted;
  const regions = freeRegions(job, copy);
  const pieces = regions.map((region) => {
    const piece = fill(job, copy.sheet, region, parts, SHEET_WORK * effort);
    const placed = partIdsIn(piece ? [piece] : []);
    parts = parts.flatMap((part) => {
      const quantity = part.quantity === null ? null : part.quantity - placed.filter((id) => id === part.id).length;
      return quantity === 0 ? [] : [{ ...part, quantity }];
    });
    return piece ?? wasteOf(region.rect);
  });
  // From the end, so that the paths of the others hold.
  return {
    ...copy,
    root: regions.reduceRight((root, region, index) => grafted(root, region, pieces[index]), copy.root),
  };
}
