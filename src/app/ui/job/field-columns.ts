import { say } from "../../../core/message.ts";
import { tidyLength } from "../../../report/rounded-length.ts";
import { defectField, enter, RECT_LABELS, type Edited, type Field } from "../../store/editing/fields.ts";
import type { GridColumn, TextColumn } from "../controls/grid-columns.tsx";
import { lengthKeys } from "../controls/number-keys.ts";
import { numberColumnWidth } from "../controls/text-widths.ts";

export type { Edited };

type Cell = ReturnType<TextColumn["cell"]>;

export function fieldCell({ key, text, rounded }: Field, drafts: Edited["drafts"], placeholder?: string): Cell {
  return { text, rounded, draft: drafts[key], placeholder };
}

/** The defects of the sheet at `index`. An entry goes into `latest`, as a paste makes many between two renders. */
export function defectColumns(shown: Omit<Edited, "edit">, index: number, latest: () => Edited): GridColumn[] {
  const { unit, sheets } = shown.job;
  return (["x", "y", "width", "height"] as const).map((key) => ({
    key,
    name: say(RECT_LABELS[key]),
    isNumber: true,
    keys: lengthKeys(unit) + (key === "x" || key === "y" ? "-" : ""),
    least: numberColumnWidth(
      48,
      sheets[index].defects.map((defect) => tidyLength(defect[key], unit)),
    ),
    cell: (row) => fieldCell(defectField(shown.job, index, row, key), shown.drafts),
    enter: (row, text) => enter(latest(), defectField(latest().job, index, row, key), text),
  }));
}
