import type { DocumentSlice } from "../../store/document-slice.ts";
import { defectField, enter, RECT_LABELS } from "../../store/editing/fields.ts";
import type { GridColumn } from "../controls/grid-columns.tsx";

type Edited = Pick<DocumentSlice, "job" | "drafts" | "edit">;

/** The defects of the sheet at `index`. An entry goes into `latest`, as a paste makes many between two renders. */
export function defectColumns(
  { job, drafts }: Omit<Edited, "edit">,
  index: number,
  latest: () => Edited,
): GridColumn[] {
  return (["x", "y", "width", "height"] as const).map((key) => ({
    key,
    name: RECT_LABELS[key],
    isNumber: true,
    cell(row) {
      const field = defectField(job, index, row, key);
      return { text: field.text, rounded: field.rounded, draft: drafts[field.key] };
    },
    enter: (row, text) => enter(latest(), defectField(latest().job, index, row, key), text),
  }));
}
