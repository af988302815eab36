import type { Sheet } from "../../../core/job.ts";
import { onceFor } from "../../../core/once-for.ts";
import {
  begunIn,
  continuationIn,
  sheetFactsOf,
  type Continuation,
  type CutEntry,
} from "../../../core/saw/cut-record.ts";
import type { Cutting, Sawing } from "../../../core/saw/cutting.ts";
import type { CopyProgress } from "../../../core/saw/progress.ts";
import { isFinished, sawPlan } from "../../../core/saw/saw-plan.ts";

export interface BegunSheet extends CopyProgress {
  /** Names the real sheet among all jobs, for good. */
  readonly id: string;
  readonly sheet: Sheet;
  readonly isFinished: boolean;
}

const begunOn = onceFor((sawing: Sawing) =>
  onceFor((entries: readonly CutEntry[]): readonly BegunSheet[] => {
    const plan = sawPlan(sawing.job, sawing.plan.layouts);
    return begunIn(entries).map(({ id }, at) => {
      const copy = sawing.progress[at];
      return { ...copy, id, sheet: plan.sheetOf(copy.layout), isFinished: isFinished(plan, copy) };
    });
  }),
);

/** In the order of `sawing.progress`, and on its plan. */
export function begunSheets({ cuts, sawing }: Cutting): readonly BegunSheet[] {
  return sawing ? begunOn(sawing)(cuts.entries) : [];
}

export function isAllCut(cutting: Cutting): boolean {
  return begunSheets(cutting).filter((sheet) => sheet.isFinished).length === cutting.sawing?.plan.summary.sheets;
}

/** Whether all of the sheet's ticks were taken back. Starting over leaves it cut. */
export function wasNeverCut({ cuts }: Cutting, id: string): boolean {
  return sheetFactsOf(cuts.entries).get(id)?.done === 0;
}

export function continuationOf({ cuts }: Cutting): Continuation | null {
  return continuationIn(cuts.entries);
}

/** Whether the operator has gone back to a plan that had been continued. Starting over sets it aside instead. */
export function isResumed(before: Cutting, after: Cutting): boolean {
  return continuationOf(before) !== null && !continuationOf(after) && after.cuts.entries.at(-1)?.kind !== "start-over";
}
