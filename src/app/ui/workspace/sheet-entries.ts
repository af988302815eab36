import type { Fault } from "../../../core/check.ts";
import type { Job, Sheet } from "../../../core/job.ts";
import { measure, yieldOf } from "../../../core/measures.ts";
import { say, t } from "../../../core/message.ts";
import type { Layout } from "../../../core/plan.ts";
import { sheetUnder } from "../../../report/drawing.ts";
import { materialTitle, namesMaterials } from "../../../report/materials.ts";
import type { Solved } from "../../storage/document.ts";

export interface SheetEntry {
  readonly sheet: Sheet;
  /** Null for a sheet that the plan does not use. */
  readonly layout: Layout | null;
  /** Among the plan's layouts, or else among the job's sheets. */
  readonly index: number;
  readonly faults: readonly Fault[];
  /** The title that it stands under. Empty where the job names no material. */
  readonly group: string;
}

const NO_FAULTS: readonly Fault[] = [];

/** The plan's layouts by material, each material's in cutting order, and then the job's other sheets. */
export function sheetEntries(job: Job, solved: Solved | null): SheetEntry[] {
  const layouts = solved?.plan.layouts ?? [];
  const planJob = solved?.job ?? job;
  const faults: Fault[][] = [];
  for (const fault of solved?.faults ?? []) if (fault.layout !== undefined) (faults[fault.layout] ??= []).push(fault);
  const used = new Set(layouts.map(({ sheet }) => sheet));
  const isTitled = namesMaterials(job);

  const grouped = (entries: readonly Omit<SheetEntry, "group">[], named: Job, title?: string): SheetEntry[] => {
    const materials = new Map<string, SheetEntry[]>();
    for (const entry of entries) {
      const { material } = entry.sheet;
      const own = materials.get(material) ?? [];
      materials.set(material, own);
      own.push({ ...entry, group: isTitled ? (title ?? own[0]?.group ?? say(materialTitle(named, material))) : "" });
    }
    return [...materials.values()].flat();
  };
  const cut = layouts.map((layout, index) => {
    return { sheet: sheetUnder(planJob, layout), layout, index, faults: faults[index] ?? NO_FAULTS };
  });
  const bare = job.sheets.flatMap((sheet, index) =>
    used.has(sheet.id) ? [] : [{ sheet, layout: null, index, faults: NO_FAULTS }],
  );
  return [...grouped(cut, planJob), ...grouped(bare, job, cut.length > 0 ? t`Not used` : undefined)];
}

export function layoutYield(job: Job, sheet: Sheet, layout: Layout): number {
  // Areas come from the tree alone, so the job's long lists need no indexing.
  return yieldOf(measure({ ...job, sheets: [sheet], parts: [] }, [{ ...layout, count: 1 }]));
}
