import { groupsLeft } from "../../../core/grain-sets.ts";
import { withGroups } from "../../../core/grain.ts";
import { byId, type Job, type Sheet } from "../../../core/job.ts";
import { withoutLastStrip } from "../../../core/offcuts.ts";
import { subJob } from "../../../core/piece-job.ts";
import { rootsOf, type PlanNode } from "../../../core/plan.ts";
import { remainderOf, sheetsTaken } from "../../../core/remainder.ts";
import { freshCopies, layoutsOf, spareParts, type Copy } from "./copies.ts";
import type { Draft } from "./leftovers.ts";
import { partIdsIn, partsFor } from "./part-ids.ts";
import { isLoose } from "./regions.ts";
import { solveBriefly } from "./sub-solve.ts";
import { WORK } from "./tuning.ts";

function unusedSheets(job: Job, copies: readonly Copy[], material: string): Sheet[] {
  return remainderOf(job, layoutsOf(job, copies)).sheets.filter((sheet) => sheet.material === material);
}

function planned(job: Job, sub: Job, work: number, untilWhole: boolean): Copy[] {
  const layouts = solveBriefly(sub, work, untilWhole ? sub.parts : undefined);
  return freshCopies(job, job.rules.offcuts === "last-strip" ? layouts.map(withoutLastStrip) : layouts);
}

/** The job with only the sets that these sheets have lost. Other copies of fronts are spares, and may lie apart. */
function withLostSets(job: Job, copies: readonly Copy[]): Job {
  const leftBy = (rootOf: (copy: Copy) => PlanNode) =>
    groupsLeft(
      job,
      copies.map((copy) => ({ sheet: copy.sheet.id, count: 1, root: rootOf(copy) })),
    );
  const neverMade = byId(leftBy((copy) => (copy.origin ?? copy).root));
  const lost = leftBy(({ root }) => root)
    .map((group) => ({ ...group, quantity: group.quantity - (neverMade.get(group.id)?.quantity ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
  return withGroups(job, lost);
}

/** The ways to add sheets for the parts with no place: after the material's last, or next to sheet `at` for a stack. */
export function withNewSheets(job: Job, { copies, homeless }: Draft, at: number, effort: number): Copy[][] {
  const { material } = copies[at].sheet;
  const sub = subJob(withLostSets(job, copies), partsFor(job, homeless), unusedSheets(job, copies, material));
  const added = planned(job, { ...sub, goal: "least-stock" }, WORK.newSheets * effort, false);
  const end = copies.findLastIndex(({ sheet }) => sheet.material === material) + 1;
  return [...new Set([end, at + 1, at])].map((place) => copies.toSpliced(place, 0, ...added));
}

/** The sheets of the same material, from `at` on, that are neither begun nor pinned. */
export function looseFrom(copies: readonly Copy[], at: number): Copy[] {
  return copies.slice(at).filter((copy) => copy.sheet.material === copies[at].sheet.material && isLoose(copy));
}

/** Plans anew the next `span` of those. If that is all, it may also take new sheets. Null where a limited span would be all. */
export function withLaterSheets(job: Job, draft: Draft, at: number, span: number, effort: number): Copy[] | null {
  const { copies, homeless } = draft;
  const { material } = copies[at].sheet;
  const loose = looseFrom(copies, at);
  const isTail = span === Infinity;
  if (!isTail && span >= loose.length) return null;
  const window = new Set(loose.slice(0, span));
  const kept = copies.filter((copy) => !window.has(copy));
  const parts = partsFor(job, [...homeless, ...partIdsIn(rootsOf([...window]))]);

  let added: Copy[];
  if (isTail) {
    const spare = spareParts(job, kept, material);
    const sub = subJob(job, job.goal === "most-value" ? spare : parts, unusedSheets(job, kept, material));
    // In the quick round, any plan that has every part will do.
    added = planned(job, sub, WORK.tail * effort, effort <= 1);
  } else {
    const sheets = sheetsTaken(job, layoutsOf(job, [...window]));
    added = planned(job, { ...subJob(job, parts, sheets), goal: "least-stock" }, WORK.window * effort, true);
  }
  const joined = kept.toSpliced(window.has(copies[at]) ? at : at + 1, 0, ...added);
  return job.rules.sheetsInOrder ? inListedOrder(job, joined, material) : joined;
}

function inListedOrder(job: Job, copies: readonly Copy[], material: string): Copy[] {
  const places = new Map(job.sheets.map((sheet, index) => [sheet, index]));
  const own = copies.filter(({ sheet }) => sheet.material === material);
  own.sort((a, b) => places.get(a.sheet)! - places.get(b.sheet)!);
  let next = 0;
  return copies.map((copy) => (copy.sheet.material === material ? own[next++] : copy));
}
