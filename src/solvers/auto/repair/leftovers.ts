import { areaOf, type Size } from "../../../core/geometry.ts";
import { indexOf } from "../../../core/job-index.ts";
import { cutSize, type Job, type Part } from "../../../core/job.ts";
import { isLeftover, type NodePath, type PlanNode } from "../../../core/plan.ts";
import { faultsOn, isSound, type Copy } from "./copies.ts";
import { partIdsIn, partsFor, without } from "./part-ids.ts";
import { freeRegions, grafted, type Region } from "./regions.ts";
import { fill, valuedByArea } from "./sub-solve.ts";

const LEFTOVER_WORK = 500;
/** Leftovers that are large enough and still take nothing, before the search gives up. */
const MOST_MISSES = 24;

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

function fits(part: Part, room: Size): boolean {
  const { width, height } = cutSize(part);
  return (
    (width <= room.width && height <= room.height) || (part.rotate && height <= room.width && width <= room.height)
  );
}

/** Tells whether a part would come off in its turn at a place. */
function turnTest(job: Job, copies: readonly Copy[], parts: readonly Part[]): (part: Part, place: Place) => boolean {
  const stacked = parts.filter(({ stack }) => stack !== null);
  const [after, before] = [new Map<Part, Place>(), new Map<Part, Place>()];
  const visit = (node: PlanNode, place: Place): void => {
    if (node.kind === "cut") node.children.forEach((child, index) => visit(child, [...place, index]));
    if (node.kind !== "part") return;
    const { stack, sequence } = indexOf(job).parts.get(node.part)!.part;
    for (const part of stacked) {
      if (stack === part.stack && sequence < part.sequence) after.set(part, place);
      if (stack === part.stack && sequence > part.sequence && !before.has(part)) before.set(part, place);
    }
  };
  if (stacked.length > 0) copies.forEach(({ root }, index) => visit(root, [index]));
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
        const place = [index, ...region.path, region.from];
        const due = parts.filter((part) => fits(part, region.rect) && isInTurn(part, place));
        return due.length > 0 && !missed.has(region.nodes[0]) ? [{ index, region, due }] : [];
      });
    });
    offers.sort((a, b) => areaOf(a.region.rect) - areaOf(b.region.rect));

    const tryIn = (index: number, region: Region, due: readonly Part[]): Draft | null => {
      const copy = copies[index];
      const piece = faultsOn(job, copy).length > 0 ? null : fill(job, copy.sheet, region, due, LEFTOVER_WORK * effort);
      const placed = partIdsIn(piece ? [piece] : []);
      if (!piece || placed.length === 0) return null;
      const filled = { ...copy, root: grafted(copy.root, region, piece) };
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
