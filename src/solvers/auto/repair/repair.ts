import { checkPlan, faultText } from "../../../core/check.ts";
import { pieceText } from "../../../core/check/pins.ts";
import { hasParts, nodeAt } from "../../../core/cut-tree/tree.ts";
import { contains } from "../../../core/geometry.ts";
import { InputError } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { compareMeasures, measure } from "../../../core/measures.ts";
import { msg } from "../../../core/message.ts";
import { rootsOf } from "../../../core/plan.ts";
import { isDamage, REACHES, type Reach, type Repair, type RepairRequest } from "../../../core/repair.ts";
import { spoiledIn } from "../../../core/saw/carry-progress.ts";
import { sawPlan } from "../../../core/saw/saw-plan.ts";
import { Incumbent } from "../../runtime/incumbent.ts";
import { planOf } from "../../runtime/plan-of.ts";
import { burdenOf } from "./burden.ts";
import { copiesOf, doneOn, extraIds, faultsOn, layoutsOf, passesOf, placesOn, type Copy } from "./copies.ts";
import { mendedOverExtras } from "./extras.ts";
import { isTooLate, type Mended } from "./ladder.ts";
import { mendedInStrips } from "./on-sheet.ts";
import { partIdsIn, without } from "./part-ids.ts";
import { isLoose } from "./regions.ts";
import { EFFORTS, MOST_SHEETS_ONE_BY_ONE } from "./tuning.ts";

const OVERTAKEN = msg`a later part of its stack is cut already, so it can no longer come off in turn`;

const rank = (reach: Reach): number => REACHES.indexOf(reach);

/** Yields ever better repairs, the same ones every time. Throws an `InputError` that says why if there is none. */
export function* repairs(request: RepairRequest, efforts: readonly number[] = EFFORTS): Generator<Repair> {
  const { job } = request;
  const other = checkPlan(job, request.plan).find((fault) => !isDamage(fault));
  if (other)
    throw new InputError(msg`Only defects can be repaired, and the plan has another fault. ${faultText(other)}`);
  const before = copiesOf(request);
  refusePinnedHits(job, before);

  let best: Repair | null = null;
  for (const effort of efforts) {
    const mended = mend(job, before, effort);
    const repair = mended && finished(request, before, mended);
    if (!repair || (best && !isBetter(request, repair, best))) continue;
    yield (best = repair);
    if (best.lost.length === 0 && rank(best.reach) <= rank("leftovers")) return;
  }
  if (best) return;
  throw new InputError(
    before.some((copy) => doneOn(copy) > 0)
      ? msg`No plan was found that keeps both the rules and the cuts that are made. Continue from here plans what is left as a new job.`
      : msg`No plan was found that keeps the rules, the pins and the other sheets. Solve the job again.`,
  );
}

function refusePinnedHits(job: Job, copies: readonly Copy[]): void {
  for (const copy of copies.filter(({ pins }) => pins.length > 0)) {
    for (const { path = [] } of faultsOn(job, copy)) {
      const pin = copy.pins.find((piece) => contains(piece, nodeAt(copy.root, path)!));
      if (pin)
        throw new InputError(msg`${pieceText(job, pin)} is pinned, and a defect spoils it. Unpin it, then repair.`);
    }
  }
}

function isBetter({ job, plan }: RepairRequest, a: Repair, b: Repair): boolean {
  const [before, first, second] = [plan, a.plan, b.plan].map(({ layouts }) => measure(job, layouts));
  const order = compareMeasures(job.goal, first, second);
  const isNear = ({ reach }: Repair): boolean => rank(reach) <= rank("leftovers");
  if (!isWhole(a) || !isWhole(b)) return isWhole(a) === isWhole(b) ? order < 0 : isWhole(a);
  if (isNear(a) !== isNear(b)) return isNear(a);
  return (burdenOf(job, before, first, a.moved) - burdenOf(job, before, second, b.moved) || order) < 0;
}

/** Whether it keeps every part that can still be cut. */
function isWhole({ lost, overtaken }: Repair): boolean {
  return lost.length === overtaken.length;
}

function mend(job: Job, before: readonly Copy[], effort: number): Mended | null {
  let copies = before;
  let reach: Reach = "piece";
  const goes = (to: Reach): void => void (rank(to) > rank(reach) && (reach = to));
  const isDamaged = (copy: Copy): boolean => faultsOn(job, copy).length > 0;

  before.forEach((copy, at) => {
    if (!isDamaged(copy)) return;
    const twin = before[at - 1];
    const isTwin = twin?.root === copy.root && twin.sheet === copy.sheet && isLoose(twin) && isLoose(copy);
    const [mended, to] = isTwin ? [copies[at - 1], reach] : mendedInStrips(job, copies, at, effort);
    copies = copies.with(at, { ...copy, root: mended.root });
    goes(to);
  });
  for (let at = copies.findIndex(isDamaged); at >= 0; at = copies.findIndex(isDamaged)) {
    const isWidespread = copies.filter(isDamaged).length > MOST_SHEETS_ONE_BY_ONE;
    const mended = mendedOverExtras(job, copies, at, { effort, isWidespread });
    if (!mended) return null;
    copies = mended.copies;
    goes(mended.reach);
  }
  const isEmptied = (copy: Copy): boolean => copy.root !== copy.origin?.root && isLoose(copy) && !hasParts(copy.root);
  // In order, an empty sheet is passed over and paid for, unless none follows it.
  const isNeeded = (copy: Copy, at: number): boolean =>
    job.rules.sheetsInOrder &&
    copies.some((later, index) => index > at && later.sheet.material === copy.sheet.material && !isEmptied(later));
  return { copies: copies.filter((copy, at) => !isEmptied(copy) || isNeeded(copy, at)), reach };
}

/** Null unless the plan passes the checker. */
function finished(request: RepairRequest, before: readonly Copy[], { copies, reach }: Mended): Repair | null {
  const { job, plan: old } = request;
  const layouts = layoutsOf(job, copies);
  const incumbent = new Incumbent(job);
  incumbent.consider({ layouts, measures: measure(job, layouts) });
  // A defect only takes plans away, so a bound still holds.
  incumbent.tighten({ bound: old.summary.bound ?? undefined });
  const lost = without(partIdsIn(rootsOf(before)), [...partIdsIn(rootsOf(copies)), ...extraIds(job, before)]);
  const overtaken = lost.filter((id) => isTooLate(job, before, id));
  const found = planOf(job, old.method, incumbent, old.summary.seconds);
  const plan = {
    ...found,
    unplaced: found.unplaced.map((each) => (overtaken.includes(each.part) ? { ...each, reason: OVERTAKEN } : each)),
  };
  if (checkPlan(job, plan).length > 0) return null;

  const saw = sawPlan(job, layouts);
  const progress = request.progress.flatMap((ticks) => {
    const place = copies.findIndex(({ origin }) => origin?.progress === ticks);
    if (place < 0) return [];
    const [copy, sheet] = [copies[place], saw.copyAt(place)];
    const spoiled = spoiledIn(saw.passesOf(sheet.layout), passesOf(job, copy, copy.origin!.root), ticks);
    return [{ ...sheet, done: ticks.done, spoiled }];
  });
  const changed = copies.flatMap(({ root, origin }, place) =>
    root === origin?.root ? [] : [saw.copyAt(place).layout],
  );
  const moved = without(copies.flatMap(placesOn), before.flatMap(placesOn)).length;
  return { plan, progress, reach, changed: [...new Set(changed)], moved, lost, overtaken };
}
