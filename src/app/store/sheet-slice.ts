import { convertJob } from "../../core/convert-job.ts";
import type { Size } from "../../core/geometry.ts";
import { jobProblems } from "../../core/job-problems.ts";
import type { Defect, Job } from "../../core/job.ts";
import type { Unit } from "../../core/length.ts";
import type { DocumentSlice } from "./document-slice.ts";
import { draftKey } from "./draft-keys.ts";
import { withNewSheet, withSheet } from "./job-edits.ts";
import type { NoticeSlice } from "./notice-slice.ts";
import type { Slice } from "./slice.ts";
import type { ViewSlice } from "./view-slice.ts";

/** Edits that come from a gesture or a button, with no field in which to show a refusal. */
export interface SheetSlice {
  /** Sizes the active sheet, or adds the job's first. */
  readonly sizeSheet: (size: Size) => void;
  readonly setDefects: (defects: readonly Defect[]) => void;
  readonly changeUnit: (unit: Unit) => void;
}

export const sheetSlice: Slice<SheetSlice, DocumentSlice & NoticeSlice & ViewSlice> = (_set, get) => {
  function attempt(job: Job, settles: readonly string[]): void {
    const [problem] = jobProblems(job);
    if (problem) get().notify({ topic: "edit", title: "That change was not made", detail: problem.message });
    else get().edit({ job, settles });
  }

  return {
    sizeSheet({ width, height }) {
      const { job, activeSheet } = get();
      const sheet = job.sheets.at(activeSheet);
      if (sheet) attempt(withSheet(job, activeSheet, { width, height }), [draftKey("sheet", sheet.id)]);
      else attempt(withNewSheet(job, { width, height }), []);
    },

    setDefects(defects) {
      const { job, activeSheet } = get();
      const sheet = job.sheets[activeSheet];
      const changed = sheet.defects.flatMap((defect, index) => (defect === defects[index] ? [] : [index]));
      const settles = changed.map((index) => draftKey("defect", sheet.id, index));
      attempt(withSheet(job, activeSheet, { defects }), settles);
    },

    changeUnit: (unit) => attempt(convertJob(get().job, unit), []),
  };
};
