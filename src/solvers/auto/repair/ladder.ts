import { indexOf } from "../../../core/job-index.ts";
import type { Job, Part } from "../../../core/job.ts";
import { compareMeasures, measure, type Measures } from "../../../core/measures.ts";
import { rootsOf } from "../../../core/plan.ts";
import { less, Tally } from "../../../core/remainder.ts";
import type { Reach } from "../../../core/repair.ts";
import { boardsAfter } from "../../../core/saw/passes.ts";
import { doneOn, faultsOn, isSound, layoutsOf, passesOf, placesOn, spareParts, type Copy } from "./copies.ts";
import { housed, type Draft } from "./leftovers.ts";
import { lifted } from "./lift.ts";
import { withLaterSheets, withNewSheets } from "./more-sheets.ts";
import { freeParts, refilled } from "./on-sheet.ts";
import { partIdsIn, partsFor, without } from "./part-ids.ts";
import { valuedByArea } from "./sub-solve.ts";
import { MOST_SPARE_COPIES, SPANS } from "./tuning.ts";

interface Scope {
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

function repackedWith(job: Job, start: Draft, at: number, parts: readonly Part[], effort: number): Draft {
  const copy = refilled(job, start.copies[at], parts, effort);
  const homeless = without([...partIdsIn([start.copies[at].root]), ...start.homeless], partIdsIn([copy.root]));
  return { copies: start.copies.with(at, copy), homeless };
}

/**
 * Ways to mend sheet `at`, the least first. They are not checked, and may lack parts. The last resorts are left out
 * once `isSettled`.
 */
function* attempts(job: Job, start: Draft, at: number, scope: Scope, isSettled: () => boolean): Generator<Mended> {
  const { effort, isWidespread } = scope;
  const bare = start.copies[at];
  const own = housed(job, start, (index) => index === at, effort);
  yield { ...own, reach: "sheet" };
  const pool = [...freeParts(job, bare), ...start.homeless];
  const repacked = repackedWith(job, start, at, valuedByArea(partsFor(job, pool)), effort);
  yield { ...repacked, reach: "sheet" };

  const drafts: Draft[] = [];
  for (const draft of [own, repacked]) {
    drafts.push(housed(job, draft, (index) => index !== at, effort));
    yield { ...drafts.at(-1)!, reach: "leftovers" };
  }
  for (const draft of isWidespread ? [] : [...drafts, repacked]) {
    for (const copies of withNewSheets(job, draft, at, effort)) yield { copies, reach: "new-sheet" };
  }

  const hasStacks = job.parts.some(({ stack }) => stack !== null);
  for (const span of hasStacks && !isWidespread ? SPANS : []) {
    const copies = withLaterSheets(job, repacked, at, span, effort);
    if (copies) yield { copies, reach: "later-sheets" };
  }
  if (job.goal === "most-value") {
    const reach = drafts[0].homeless.length < own.homeless.length ? "leftovers" : "sheet";
    yield { ...toppedUp(job, drafts[0], at, effort), reach };
    if (isSettled()) return;
    const fixed = without(partIdsIn([bare.root]), freeParts(job, bare));
    const spare = less(spareParts(job, start.copies.toSpliced(at, 1), bare.sheet.material), Tally.from(fixed));
    yield { ...repackedWith(job, start, at, spare, effort), reach: "sheet" };
  }
  if (job.goal === "least-stock" || hasStacks || isWidespread) {
    yield { copies: withLaterSheets(job, repacked, at, Infinity, effort)!, reach: "later-sheets" };
  }
}

/**
 * The first way that keeps every part, or else the one that loses least. Under most-value no part is owed, so one that
 * moves no sound part comes before a fuller one. Null if none keeps to the rules.
 */
export function mendedBeyondStrips(job: Job, copies: readonly Copy[], at: number, scope: Scope): Mended | null {
  const bare = lifted(job, copies[at]);
  if (!bare) return null;
  const lifts = without(partIdsIn([copies[at].root]), partIdsIn([bare.root]));
  const homeless = lifts.filter((id) => !isTooLate(job, copies, id));
  const start = { copies: copies.with(at, bare), homeless };
  const wanted = [...partIdsIn(rootsOf(start.copies)), ...homeless];
  const known = new Set(copies.toSpliced(at, 1));
  const worth = (mended: Mended): Measures => measure(job, layoutsOf(job, mended.copies));
  const isGentle = (mended: Mended): boolean =>
    job.goal === "most-value" && without(start.copies.flatMap(placesOn), mended.copies.flatMap(placesOn)).length === 0;
  const beats = (attempt: Mended, other: Mended): boolean => {
    if (isGentle(attempt) !== isGentle(other)) return isGentle(attempt);
    const [a, b] = [worth(attempt), worth(other)];
    const gains = a.value > b.value || (job.goal === "least-stock" && a.parts > b.parts);
    return gains && compareMeasures(job.goal, a, b) < 0;
  };

  let best: Mended | null = null;
  for (const attempt of attempts(job, start, at, scope, () => best !== null && isGentle(best))) {
    const isClean = attempt.copies.every((copy) => known.has(copy) || faultsOn(job, copy).length === 0);
    if (!isClean || !isSound(job, attempt.copies)) continue;
    if (without(wanted, partIdsIn(rootsOf(attempt.copies))).length === 0) return attempt;
    if (!best || beats(attempt, best)) best = attempt;
  }
  return best;
}
