import { checkLayout, checkLayouts, type Fault } from "../../../core/check.ts";
import { extrasIn, hasExtras } from "../../../core/extras.ts";
import { indexOf } from "../../../core/job-index.ts";
import type { Job, Part, Sheet } from "../../../core/job.ts";
import { markOffcuts, withoutLastStrip } from "../../../core/offcuts.ts";
import { placesOf } from "../../../core/plan-difference.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { remainderOf } from "../../../core/remainder.ts";
import { copiesOfPins } from "../../../core/repair-marking.ts";
import { isDamage, type RepairRequest } from "../../../core/repair.ts";
import { beginAlike } from "../../../core/saw/carry-progress.ts";
import { sawPasses, type Pass } from "../../../core/saw/passes.ts";
import { progressOf, type CopyProgress } from "../../../core/saw/progress.ts";

/** One real sheet of the plan under repair. */
export interface Copy {
  readonly sheet: Sheet;
  readonly root: PlanNode;
  readonly pins: readonly PlanNode[];
  /** As it was planned, and how far it is cut. Null for a sheet that the repair has planned afresh. */
  readonly origin: { readonly root: PlanNode; readonly progress: CopyProgress } | null;
}

export function copiesOf({ job, plan, progress }: RepairRequest): Copy[] {
  const pinned = copiesOfPins(job, plan.layouts);
  return plan.layouts.flatMap(({ sheet, count, root }, layout) =>
    Array.from({ length: count }, (_, copy) => ({
      sheet: indexOf(job).sheets.get(sheet)!.sheet,
      root,
      pins: job.pins?.[pinned.findIndex((own) => own.layout === layout && own.copy === copy)]?.pieces ?? [],
      origin: { root, progress: progressOf(progress, { layout, copy }) },
    })),
  );
}

export function freshCopies(job: Job, layouts: readonly Layout[]): Copy[] {
  return layouts.flatMap(({ sheet: id, count, root }) => {
    const { sheet } = indexOf(job).sheets.get(id)!;
    return Array.from({ length: count }, () => ({ sheet, root, pins: [], origin: null }));
  });
}

/** Neighbours that are still the same sheet and tree are one layout again. */
export function layoutsOf(job: Job, copies: readonly Copy[]): readonly Layout[] {
  const layouts: { sheet: string; count: number; root: PlanNode }[] = [];
  for (const { sheet, root } of copies) {
    const last = layouts.at(-1);
    if (last?.root === root && last.sheet === sheet.id) last.count++;
    else layouts.push({ sheet: sheet.id, count: 1, root });
  }
  return markOffcuts(job, job.rules.offcuts === "last-strip" ? layouts.map(withoutLastStrip) : layouts);
}

/** The ids of the extra copies, once for each. */
export function extraIds(job: Job, copies: readonly Copy[]): string[] {
  if (!hasExtras(job)) return [];
  return [...extrasIn(job, layoutsOf(job, copies))].flatMap(([id, count]) => Array<string>(count).fill(id));
}

export function doneOn({ origin }: Copy): number {
  return origin?.progress.done ?? 0;
}

export function passesOf(job: Job, { sheet }: Copy, root: PlanNode): Pass[] {
  return sawPasses(job, sheet, root);
}

export function placesOn({ sheet, root }: Copy): string[] {
  return [...placesOf({ sheet: sheet.id, root }).keys()];
}

function keepsTicks(job: Job, copy: Copy): boolean {
  const { origin, root } = copy;
  if (!origin || origin.progress.done === 0 || origin.root === root) return true;
  return beginAlike(passesOf(job, copy, origin.root), passesOf(job, copy, root), origin.progress.done);
}

/** What is wrong within the sheet. Offcuts are marked anew at the end. */
export function faultsOn(job: Job, { sheet, root }: Copy): Fault[] {
  return checkLayout(job, { sheet: sheet.id, count: 1, root }).filter(({ rule }) => rule !== "offcut");
}

/** Whether nothing is wrong but damage yet to be mended and, if `mayLack`, stacks that wait for a part. */
export function isSound(job: Job, copies: readonly Copy[], mayLack = false): boolean {
  const isExcused = (fault: Fault): boolean =>
    isDamage(fault) || (mayLack && fault.rule === "stack" && fault.layout === undefined);
  return copies.every((copy) => keepsTicks(job, copy)) && checkLayouts(job, layoutsOf(job, copies)).every(isExcused);
}

/** The parts of the job that the plan could still take on a sheet of this material, given the other sheets. */
export function spareParts(job: Job, others: readonly Copy[], material: string): Part[] {
  return remainderOf(job, layoutsOf(job, others)).parts.filter((part) => part.material === material);
}
