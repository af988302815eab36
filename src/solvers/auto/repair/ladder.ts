import { indexOf } from "../../../core/job-index.ts";
import type { Job, Part } from "../../../core/job.ts";
import { compareMeasures, measure, orderedParts, type Measures } from "../../../core/measures.ts";
import { rootsOf } from "../../../core/plan.ts";
import { less, Tally } from "../../../core/remainder.ts";
import type { Reach } from "../../../core/repair.ts";
import { boardsAfter } from "../../../core/saw/passes.ts";
import { burdenOf } from "./burden.ts";
import { doneOn, extraIds, faultsOn, isSound, layoutsOf, passesOf, placesOn, spareParts, type Copy } from "./copies.ts";
import { housed, type Draft } from "./leftovers.ts";
import { lifted } from "./lift.ts";
import { looseFrom, withLaterSheets, withNewSheets } from "./more-sheets.ts";
import { freeParts, refilled } from "./on-sheet.ts";
import { partIdsIn, partsFor, without } from "./part-ids.ts";
import { delayOf, postponed, valuedByDelay, withoutWaiting } from "./postpone.ts";
import { MOST_SPARE_COPIES, SPANS, TRADE_BELOW } from "./tuning.ts";

export interface Scope {
  readonly effort: number;
  /** Whether too many sheets are damaged to mend each on its own. */
  readonly isWidespread: boolean;
}

export interface Mended {
  readonly copies: readonly Copy[];
  readonly reach: Reach;
}

/** Whether a part that follows this one in its stack is cut already, so that it can no longer come off in turn. */
export function isTooLate(job: Job, copies: readonly Copy[], id: string): boolean {
  const partOf = (each: string): Part => indexOf(job).parts.get(each)!.part;
  const { stack, sequence } = partOf(id);
  if (stack === null) return false;
  const follows = (other: Part): boolean => other.stack === stack && other.sequence > sequence;
  return copies.some(
    (copy) =>
      doneOn(copy) > 0 &&
      boardsAfter(passesOf(job, copy, copy.root), doneOn(copy)).some(
        ({ node }) => node?.kind === "part" && follows(partOf(node.part)),
      ),
  );
}

/** Other parts may use the room that the lost ones cannot. */
function toppedUp(job: Job, { copies }: Draft, at: number, effort: number): Draft {
  const homeless = spareParts(job, copies, copies[at].sheet.material)
    .filter(({ stack }) => stack === null)
    .flatMap(({ id, quantity }) => Array<string>(Math.min(quantity ?? Infinity, MOST_SPARE_COPIES)).fill(id));
  return housed(job, { copies, homeless }, (index) => index === at, effort);
}

export function repackedWith(job: Job, start: Draft, at: number, parts: readonly Part[], effort: number): Draft {
  const copy = refilled(job, start.copies[at], parts, effort);
  const homeless = without([...partIdsIn([start.copies[at].root]), ...start.homeless], partIdsIn([copy.root]));
  return { copies: start.copies.with(at, copy), homeless };
}

/** What the ways that were tried have come to. */
interface Standing {
  /** Whether one of them is good enough to leave out the last resorts. */
  isSettled(): boolean;
  /** Of the best that keeps every part. */
  burden: number;
}

/** Ways to mend sheet `at`, the least first. They are not checked, and may lack parts. */
function* attempts(job: Job, start: Draft, at: number, scope: Scope, standing: Standing): Generator<Mended> {
  const { effort, isWidespread } = scope;
  const bare = start.copies[at];
  const own = housed(job, start, (index) => index === at, effort);
  yield { ...own, reach: "sheet" };
  const pool = [...freeParts(job, bare), ...start.homeless];
  const repacked = repackedWith(job, start, at, valuedByDelay(job, start, at, partsFor(job, pool)), effort);
  yield { ...repacked, reach: "sheet" };

  const drafts: Draft[] = [];
  for (const draft of [own, repacked]) {
    drafts.push(housed(job, draft, (index) => index !== at, effort));
    yield { ...drafts.at(-1)!, reach: "leftovers" };
  }
  const spills = hasStacks(job, bare) ? [withoutWaiting(job, drafts[0], at)] : [...drafts, repacked];
  for (const draft of isWidespread ? [] : spills) {
    for (const copies of draft ? withNewSheets(job, draft, at, effort) : []) yield { copies, reach: "new-sheet" };
  }

  const movedBy = (span: number): number => partIdsIn(rootsOf(looseFrom(start.copies, at).slice(0, span))).length;
  if (hasStacks(job, bare) && !isWidespread) {
    for (const span of SPANS) {
      const copies = movedBy(span) < standing.burden && withLaterSheets(job, repacked, at, span, effort);
      if (copies) yield { copies, reach: "later-sheets" };
    }
    // Another stack, which ends sooner, may fall behind in place of the one that was hit.
    const isGain =
      delayOf(job, repacked, at) < TRADE_BELOW * delayOf(job, own, at) && isSound(job, repacked.copies, true);
    const copies = postponed(job, isGain ? repacked : own, at, effort);
    if (copies) yield { copies, reach: "later-sheets" };
  }
  if (standing.burden <= movedBy(Infinity)) return;
  if (job.goal === "most-value" && standing.burden === Infinity) {
    const reach = drafts[0].homeless.length < own.homeless.length ? "leftovers" : "sheet";
    yield { ...toppedUp(job, drafts[0], at, effort), reach };
    if (standing.isSettled()) return;
    const fixed = without(partIdsIn([bare.root]), freeParts(job, bare));
    const spare = less(spareParts(job, start.copies.toSpliced(at, 1), bare.sheet.material), Tally.from(fixed));
    yield { ...repackedWith(job, start, at, spare, effort), reach: "sheet" };
  }
  if (job.goal === "least-stock" || hasStacks(job, bare) || isWidespread) {
    yield { copies: withLaterSheets(job, repacked, at, Infinity, effort)!, reach: "later-sheets" };
  }
}

/**
 * The first way that keeps every part, or else the one that loses least. Under most-value no part is owed, so one that
 * moves no sound part comes before a fuller one. With stacks, the ways past the leftovers differ widely in what they
 * move and cost, and the least burden wins. Null if none keeps to the rules.
 */
export function mendedBeyondStrips(job: Job, copies: readonly Copy[], at: number, scope: Scope): Mended | null {
  const bare = lifted(job, copies[at]);
  if (!bare) return null;
  const lifts = without(partIdsIn([copies[at].root]), partIdsIn([bare.root]));
  const homeless = without(lifts, extraIds(job, copies)).filter((id) => !isTooLate(job, copies, id));
  const start = { copies: copies.with(at, bare), homeless };
  const wanted = [...partIdsIn(rootsOf(start.copies)), ...homeless];
  const known = new Set(copies.toSpliced(at, 1));
  const worth = (mended: Mended): Measures => measure(job, layoutsOf(job, mended.copies));
  const isGentle = (mended: Mended): boolean =>
    job.goal === "most-value" && without(start.copies.flatMap(placesOn), mended.copies.flatMap(placesOn)).length === 0;
  const beats = (attempt: Mended, other: Mended): boolean => {
    if (isGentle(attempt) !== isGentle(other)) return isGentle(attempt);
    const [a, b] = [worth(attempt), worth(other)];
    const gains = a.orderedValue > b.orderedValue || (job.goal === "least-stock" && orderedParts(a) > orderedParts(b));
    return gains && compareMeasures(job.goal, a, b) < 0;
  };

  const isValid = (mended: Mended): boolean =>
    mended.copies.every((copy) => known.has(copy) || faultsOn(job, copy).length === 0) && isSound(job, mended.copies);

  const [before, places] = [measure(job, layoutsOf(job, copies)), copies.flatMap(placesOn)];
  let whole: Mended | null = null;
  const lacking: Mended[] = [];
  const standing = { isSettled: () => lacking.some((each) => isGentle(each) && isValid(each)), burden: Infinity };
  for (const attempt of attempts(job, start, at, scope, standing)) {
    if (without(wanted, partIdsIn(rootsOf(attempt.copies))).length > 0) lacking.push(attempt);
    else if (isValid(attempt)) {
      if (!hasStacks(job, bare) || attempt.reach === "sheet" || attempt.reach === "leftovers") return attempt;
      const burden = burdenOf(job, before, worth(attempt), without(attempt.copies.flatMap(placesOn), places).length);
      if (burden < standing.burden) [whole, standing.burden] = [attempt, burden];
    }
  }
  return (
    whole ??
    lacking.filter(isValid).reduce<Mended | null>((best, each) => (!best || beats(each, best) ? each : best), null)
  );
}

function hasStacks({ parts }: Job, { sheet }: Copy): boolean {
  return parts.some(({ stack, material }) => stack !== null && material === sheet.material);
}
