import type { Fault } from "../../../core/check.ts";
import type { Job, Sheet } from "../../../core/job.ts";
import { measure, yieldOf } from "../../../core/measures.ts";
import type { Layout } from "../../../core/plan.ts";
import { sheetUnder } from "../../../report/drawing.ts";
import type { Solved } from "../../storage/document.ts";

export interface SheetEntry {
  readonly sheet: Sheet;
  /** Null for a sheet that the plan does not use. */
  readonly layout: Layout | null;
  /** Among the plan's layouts, or else among the job's sheets. */
  readonly index: number;
  readonly faults: readonly Fault[];
}

/** The plan's layouts in cutting order, then the job's other sheets. */
export function sheetEntries(job: Job, solved: Solved | null): SheetEntry[] {
  const layouts = solved?.plan.layouts ?? [];
  const faults = layouts.map((): Fault[] => []);
  for (const fault of solved?.faults ?? []) faults[fault.layout ?? -1]?.push(fault);
  const used = new Set(layouts.map(({ sheet }) => sheet));
  return [
    ...layouts.map((layout, index) => ({
      sheet: sheetUnder(solved?.job ?? job, layout),
      layout,
      index,
      faults: faults[index],
    })),
    ...job.sheets.flatMap((sheet, index) => (used.has(sheet.id) ? [] : [{ sheet, layout: null, index, faults: [] }])),
  ];
}

export function layoutYield(job: Job, sheet: Sheet, layout: Layout): number {
  // Areas come from the tree alone, so the job's long lists need no indexing.
  return yieldOf(measure({ ...job, sheets: [sheet], parts: [] }, [{ ...layout, count: 1 }]));
}

/** Where a key leads in a list of `count` that has `columns` to a row. Null leaves the key to the page. */
export function listMove(key: string, at: number, count: number, columns: number, page: number): number | null {
  const by: Partial<Record<string, number>> = {
    ...{ ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns },
    ...{ PageUp: -page, PageDown: page, Home: -count, End: count },
  };
  const change = by[key];
  return change === undefined ? null : Math.max(0, Math.min(count - 1, at + change));
}
