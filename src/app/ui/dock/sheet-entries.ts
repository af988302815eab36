import type { Fault } from "../../../core/check.ts";
import { freshSheets } from "../../../core/edit/sheets.ts";
import type { Target } from "../../../core/edit/types.ts";
import type { Job, Sheet } from "../../../core/job.ts";
import { measure, yieldOf } from "../../../core/measures.ts";
import type { Layout } from "../../../core/plan.ts";
import { sheetUnder } from "../../../report/drawing.ts";
import type { Solved } from "../../storage/document.ts";

export interface SheetEntry {
  readonly sheet: Sheet;
  /** Null for a bare sheet. */
  readonly layout: Layout | null;
  /** Among the plan's layouts, or else among the job's sheets. */
  readonly index: number;
  readonly faults: readonly Fault[];
  /** Of a bare sheet: the plan cuts others like it. */
  readonly isSpare?: boolean;
}

const NO_FAULTS: readonly Fault[] = [];

/** The plan's layouts by material, each material's in cutting order, and then the job's other sheets. */
export function sheetEntries(job: Job, solved: Solved | null, withSpares: boolean): SheetEntry[] {
  const layouts = solved?.plan.layouts ?? [];
  const planJob = solved?.job ?? job;
  const faults: Fault[][] = [];
  for (const fault of solved?.faults ?? []) if (fault.layout !== undefined) (faults[fault.layout] ??= []).push(fault);
  const used = new Set(layouts.map(({ sheet }) => sheet));
  const spares = new Set(withSpares ? freshSheets(job, layouts) : []);

  const cut = layouts.map((layout, index) => {
    return { sheet: sheetUnder(planJob, layout), layout, index, faults: faults[index] ?? NO_FAULTS };
  });
  const bare = job.sheets.flatMap((sheet, index) =>
    used.has(sheet.id) && !spares.has(sheet)
      ? []
      : [{ sheet, layout: null, index, faults: NO_FAULTS, isSpare: used.has(sheet.id) }],
  );
  return [...byMaterial(cut), ...byMaterial(bare)];
}

function byMaterial(entries: readonly SheetEntry[]): SheetEntry[] {
  const materials = new Map<string, SheetEntry[]>(entries.map(({ sheet }) => [sheet.material, []]));
  for (const entry of entries) materials.get(entry.sheet.material)?.push(entry);
  return [...materials.values()].flat();
}

export function targetOf({ layout, index, sheet }: SheetEntry): Target {
  return layout ? { layout: index } : { sheet: sheet.id };
}

export function layoutYield(job: Job, sheet: Sheet, layout: Layout): number {
  // Areas come from the tree alone, so the job's long lists need no indexing.
  return yieldOf(measure({ ...job, sheets: [sheet], parts: [] }, [{ ...layout, count: 1 }]));
}
