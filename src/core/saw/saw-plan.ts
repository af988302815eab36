import { visitCuts } from "../cut-list.ts";
import { overlaps, type Rect } from "../geometry.ts";
import { byId, type Job, type Sheet } from "../job.ts";
import type { Layout } from "../plan.ts";
import { boardsAfter, sawPasses, type Board, type Pass } from "./passes.ts";
import { progressOf, withCopyProgress, type CopyProgress, type SawProgress, type SheetCopy } from "./progress.ts";

/** A plan, valid but for new defects, as work at the saw. A layout is worked out only once it is asked for. */
export interface SawPlan {
  readonly job: Job;
  readonly layouts: readonly Layout[];
  /** Every copy counts. */
  readonly sheetCount: number;
  /** A copy's place is its index among all sheets, in cutting order. */
  readonly placeOf: (sheet: SheetCopy) => number;
  readonly copyAt: (place: number) => SheetCopy;
  readonly sheetOf: (layout: number) => Sheet;
  readonly passesOf: (layout: number) => readonly Pass[];
}

export function sawPlan(job: Job, layouts: readonly Layout[]): SawPlan {
  const sheets = byId(job.sheets);
  let sheetCount = 0;
  const starts = layouts.map(({ count }) => (sheetCount += count) - count);
  const cutCounts = [0];
  const cutsBefore = (layout: number): number => {
    while (cutCounts.length <= layout) {
      let count = cutCounts.at(-1)!;
      visitCuts(layouts[cutCounts.length - 1].root, job.rules.kerf, false, () => count++);
      cutCounts.push(count);
    }
    return cutCounts[layout];
  };
  const sheetOf = (layout: number): Sheet => sheets.get(layouts[layout].sheet)!;
  const known: Pass[][] = [];
  return {
    job,
    layouts,
    sheetCount,
    sheetOf,
    placeOf: ({ layout, copy }) => starts[layout] + copy,
    copyAt(place) {
      const layout = starts.findLastIndex((start) => start <= place);
      return { layout, copy: place - starts[layout] };
    },
    passesOf: (layout) => (known[layout] ??= sawPasses(job, sheetOf(layout), layouts[layout].root, cutsBefore(layout))),
  };
}

export function isFinished(plan: SawPlan, { layout, done }: CopyProgress): boolean {
  return done > 0 && done >= plan.passesOf(layout).length;
}

/** Ticks off a copy's first `done` passes and no others. A part that is then not cut is not spoiled either. */
export function withDone(plan: SawPlan, progress: SawProgress, sheet: SheetCopy, done: number): SawProgress {
  const before = { ...progressOf(progress, sheet), done };
  const cut = new Set(before.spoiled.length > 0 ? partsCut(plan, before).map(({ path }) => path.join()) : []);
  return withCopyProgress(progress, { ...before, spoiled: before.spoiled.filter((path) => cut.has(path.join())) });
}

/** The numbers, as in `cutList`, of the cuts that are ticked off on one copy of a layout. */
export function cutsDone(plan: SawPlan, progress: SawProgress, sheet: SheetCopy): number[] {
  const passes = plan.passesOf(sheet.layout).slice(0, progressOf(progress, sheet).done);
  return passes.flatMap(({ number }) => number ?? []);
}

/** The parts that have come off a copy, spoiled or not, oldest first. */
export function partsCut(plan: SawPlan, { layout, done }: CopyProgress): Board[] {
  return done > 0 ? boardsAfter(plan.passesOf(layout), done).filter(({ kind }) => kind === "part") : [];
}

/** Whether a defect lies on this piece. For a part, that is one found after the plan was made. */
export function isHit(plan: SawPlan, layout: number, piece: Rect): boolean {
  return plan.sheetOf(layout).defects.some((defect) => overlaps(defect, piece));
}

/** The place of the sheet to work on: the last one touched, or the next that is unfinished. Null when all are done. */
export function placeToWork(plan: SawPlan, progress: SawProgress): number | null {
  const finished = new Set(progress.filter((copy) => isFinished(plan, copy)).map(plan.placeOf));
  if (finished.size === plan.sheetCount) return null;
  let place = progress.length > 0 ? plan.placeOf(progress.at(-1)!) : 0;
  while (finished.has(place)) place = (place + 1) % plan.sheetCount;
  return place;
}

/** The progress of one who has followed the plan up to this cut, as numbered in `cutList`, on a layout's first copy. */
export function progressUpTo(plan: SawPlan, cut: number): SawProgress {
  const progress: CopyProgress[] = [];
  for (let layout = 0; cut > 0 && layout < plan.layouts.length; layout++) {
    const passes = plan.passesOf(layout);
    const done = passes.findIndex(({ number }) => number === cut) + 1;
    if (done > 0) return [...progress, { layout, copy: 0, done, spoiled: [] }];
    for (let copy = 0; copy < plan.layouts[layout].count; copy++) {
      progress.push({ layout, copy, done: passes.length, spoiled: [] });
    }
  }
  return progress;
}
