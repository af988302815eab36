import { regionOf, widened, type Region } from "../../../core/cut-tree/region.ts";
import { partsIn } from "../../../core/cut-tree/tree.ts";
import { areaOf } from "../../../core/geometry.ts";
import { indexOf } from "../../../core/job-index.ts";
import { cutSize, type Job, type Part } from "../../../core/job.ts";
import { fitsRegion, withPiece } from "../../../core/piece-job.ts";
import { isLeftover, rootsOf } from "../../../core/plan.ts";
import { faultsOn, type Copy } from "./copies.ts";
import { turnTest, type Draft } from "./leftovers.ts";
import { lifted } from "./lift.ts";
import { withLaterSheets } from "./more-sheets.ts";
import { partIdsIn, partsFor, without } from "./part-ids.ts";
import { freeRegions, isLoose } from "./regions.ts";
import { fill, valuedByArea } from "./sub-solve.ts";
import { STRIP_RUNS, WORK } from "./tuning.ts";

/**
 * Lets the stacks of the homeless parts fall behind, and leaves the other stacks where they are. On each later sheet,
 * the parts that wait for them make way, and those that are due take the room. The plan's end takes what is left.
 */
export function postponed(job: Job, start: Draft, at: number, effort: number): readonly Copy[] | null {
  const isAlike = ({ sheet }: Copy): boolean => sheet.material === start.copies[at].sheet.material;
  const last = start.copies.findLastIndex(isAlike);
  const end = isLoose(start.copies[last]) ? last : last + 1;
  let draft = start;
  for (let index = at; index < end && draft.homeless.length > 0; index++) {
    if (!isAlike(draft.copies[index])) continue;
    const cleared = withoutWaiting(job, draft, index);
    if (!cleared) return null;
    draft = cleared.copies[index] === draft.copies[index] ? draft : withDueParts(job, cleared, index, effort);
  }
  return draft.homeless.length > 0 ? withLaterSheets(job, draft, last, Infinity, effort) : draft.copies;
}

/** The parts of sheet `at` and those that are homeless, each worth the area that falls behind if it finds no place. */
export function valuedByDelay(job: Job, { copies }: Draft, at: number, parts: readonly Part[]): Part[] {
  const later = partsFor(job, partIdsIn(rootsOf(copies.slice(at + 1))));
  return parts.map((part) => {
    const isLast = !parts.some((other) => waitsFor(other, [part]));
    return { ...part, value: areaOf(cutSize(part)) + (isLast ? areaBehind(later, [part]) : 0) };
  });
}

/** The area of the parts, from sheet `at` on, that wait for a homeless one. */
export function delayOf(job: Job, { copies, homeless }: Draft, at: number): number {
  return areaBehind(partsFor(job, partIdsIn(rootsOf(copies.slice(at)))), partsFor(job, homeless));
}

function areaBehind(parts: readonly Part[], first: readonly Part[]): number {
  return parts.reduce((sum, part) => sum + (waitsFor(part, first) ? part.quantity! * areaOf(cutSize(part)) : 0), 0);
}

/** Takes off one sheet each part that follows a homeless one in its stack. Null if the rules allow no waste there. */
export function withoutWaiting(job: Job, draft: Draft, at: number): Draft | null {
  const copy = draft.copies[at];
  const homeless = partsFor(job, draft.homeless);
  const waiting = partsIn(copy.root).find(({ part }) => waitsFor(indexOf(job).parts.get(part)!.part, homeless));
  if (!waiting) return draft;
  const bare = lifted(job, copy, waiting);
  if (!bare) return null;
  const lifts = without(partIdsIn([copy.root]), partIdsIn([bare.root]));
  return withoutWaiting(job, { copies: draft.copies.with(at, bare), homeless: [...draft.homeless, ...lifts] }, at);
}

function waitsFor({ stack, sequence }: Part, others: readonly Part[]): boolean {
  return stack !== null && others.some((other) => other.stack === stack && other.sequence < sequence);
}

/** Puts in one part after another: into a leftover, or else into strips that are planned anew with it. */
function withDueParts(job: Job, draft: Draft, at: number, effort: number): Draft {
  const copy = draft.copies[at];
  const homeless = partsFor(job, draft.homeless);
  const due = homeless.filter((part) => !waitsFor(part, homeless));
  const isInTurn = turnTest(job, [copy], due);
  for (const region of [
    ...freeRegions(job, copy, isLeftover),
    ...STRIP_RUNS.flatMap((count) => stripsOf(copy, count)),
  ]) {
    const { path, nodes, rect } = region;
    const behind = [0, ...path.slice(0, -1), (path.at(-1) ?? Infinity) + nodes.length];
    const room = nodes.flatMap(partsIn).reduce((left, part) => left - areaOf(part), areaOf(rect));
    for (const part of due) {
      if (areaOf(cutSize(part)) > room || !fitsRegion(job.rules, region, part) || !isInTurn(part, behind)) continue;
      const ids = [...partIdsIn(nodes), part.id];
      const piece = fill(job, copy.sheet, region, valuedByArea(partsFor(job, ids)), WORK.duePart * effort);
      const fuller = { ...copy, root: withPiece(copy.root, region, piece) };
      if (partsIn(piece).length < ids.length || faultsOn(job, fuller).length > 0) continue;
      const next = { copies: draft.copies.with(at, fuller), homeless: without(draft.homeless, [part.id]) };
      return withDueParts(job, next, at, effort);
    }
  }
  return draft;
}

/** Runs of `count` strips, with the leftovers beside them. None on a sheet that is begun or pinned. */
function stripsOf(copy: Copy, count: number): Region[] {
  const { root } = copy;
  if (root.kind !== "cut" || !isLoose(copy)) return [];
  const strips = root.children.flatMap((strip, index) => (isLeftover(strip) ? [] : index));
  return strips.slice(count - 1).map((last, run) => widened(regionOf(root, [], strips[run], last + 1), isLeftover));
}
