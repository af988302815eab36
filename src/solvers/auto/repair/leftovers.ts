import type { Region } from "../../../core/cut-tree/region.ts";
import { walk } from "../../../core/cut-tree/tree.ts";
import { areaOf } from "../../../core/geometry.ts";
import { indexOf } from "../../../core/job-index.ts";
import type { Job, Part } from "../../../core/job.ts";
import { fitsRegion, withPiece } from "../../../core/piece-job.ts";
import { isLeftover, type NodePath, type PlanNode } from "../../../core/plan.ts";
import { faultsOn, isSound, type Copy } from "./copies.ts";
import { partIdsIn, partsFor, without } from "./part-ids.ts";
import { freeRegions } from "./regions.ts";
import { fill, valuedByArea } from "./sub-solve.ts";
import { MOST_MISSES, WORK } from "./tuning.ts";

/** A plan with parts that still need a place. */
export interface Draft {
  readonly copies: readonly Copy[];
  readonly homeless: readonly string[];
}

/** A sheet's index and then a path in it, so that places sort in cutting order. */
type Place = NodePath;

function isBefore(a: Place, b: Place): boolean {
  const differs = a.findIndex((step, depth) => step !== b[depth]);
  return differs >= 0 && a[differs] < b[differs];
}

/** Tells whether a part would come off in its turn at a place. */
export function turnTest(
  job: Job,
  copies: readonly Copy[],
  parts: readonly Part[],
): (part: Part, place: Place) => boolean {
  const stacked = parts.filter(({ stack }) => stack !== null);
  const [after, before] = [new Map<Part, Place>(), new Map<Part, Place>()];
  for (const [index, { root }] of stacked.length > 0 ? copies.entries() : []) {
    walk(root, (node, path) => {
      if (node.kind !== "part") return;
      const { stack, sequence } = indexOf(job).parts.get(node.part)!.part;
      for (const part of stacked) {
        if (stack === part.stack && sequence < part.sequence) after.set(part, [index, ...path]);
        if (stack === part.stack && sequence > part.sequence && !before.has(part)) before.set(part, [index, ...path]);
      }
    });
  }
  return (part, place) =>
    (!after.has(part) || isBefore(after.get(part)!, place)) &&
    (!before.has(part) || isBefore(place, before.get(part)!));
}

/** Puts what it can into the leftovers of the sheets that `takes`, the smallest first, and moves no other part. */
export function housed(job: Job, start: Draft, takes: (index: number) => boolean, effort: number): Draft {
  let draft = start;
  const missed = new Set<PlanNode>();
  while (draft.homeless.length > 0 && missed.size < MOST_MISSES * effort) {
    const { copies, homeless } = draft;
    const parts = valuedByArea(partsFor(job, homeless));
    const isInTurn = turnTest(job, copies, parts);
    const offers = copies.flatMap((copy, index) => {
      // Of equal sheets, the last one: it is the least likely to be on the saw.
      if (!takes(index) || copy.sheet.material !== parts[0].material) return [];
      if (copies[index + 1]?.root === copy.root && takes(index + 1)) return [];
      return freeRegions(job, copy, isLeftover).flatMap((region) => {
        const place = [index, ...region.path];
        const due = parts.filter((part) => fitsRegion(job.rules, region, part) && isInTurn(part, place));
        return due.length > 0 && !missed.has(region.nodes[0]) ? [{ index, region, due }] : [];
      });
    });
    offers.sort((a, b) => areaOf(a.region.rect) - areaOf(b.region.rect));

    const tryIn = (index: number, region: Region, due: readonly Part[]): Draft | null => {
      const copy = copies[index];
      if (faultsOn(job, copy).length > 0) return null;
      const piece = fill(job, copy.sheet, region, due, WORK.leftover * effort);
      const placed = partIdsIn([piece]);
      if (placed.length === 0) return null;
      const filled = { ...copy, root: withPiece(copy.root, region, piece) };
      const isValid = faultsOn(job, filled).length === 0 && isSound(job, copies.with(index, filled), true);
      return isValid ? { copies: copies.with(index, filled), homeless: without(homeless, placed) } : null;
    };
    let next: Draft | null = null;
    for (const { index, region, due } of offers) {
      next = tryIn(index, region, due);
      if (next || missed.add(region.nodes[0]).size >= MOST_MISSES * effort) break;
    }
    if (!next) break;
    draft = next;
  }
  return draft;
}
