import { t } from "../../../core/message.ts";
import { eachRow } from "../../../formats/delimited.ts";
import { tidyRow, type GridRow } from "../../../formats/tables/grid.ts";
import { findHeader } from "../../../formats/tables/header.ts";
import { TWO_WAY } from "../../../formats/tables/numbers.ts";
import type { Kind } from "../../../formats/tables/reading.ts";
import { textWorkbook } from "../../../formats/tables/workbook.ts";
import { isUntouchedExample } from "../../store/editing/untouched.ts";
import type { PlannerStore } from "../../store/state.ts";
import type { GridColumn, TextColumn } from "../controls/grid-columns.tsx";

/** Each cell is entered as if typed, which checks the whole job. */
const MOST_CELLS_FILLED = 200;

export interface PastePlace {
  readonly kind: Kind;
  readonly row: number;
  /** The rows that hold an entry. */
  readonly rowCount: number;
  readonly columns: readonly GridColumn[];
}

/** Fills the cells under a small range that suits them. Any other goes to the preview. */
export function takeRange(store: PlannerStore, text: string, place?: PastePlace): void {
  const workbook = textWorkbook(t`Pasted range`, text);
  const { rows, delimiter } = workbook.worksheets[0].grid();
  const isSmall = rows.reduce((sum, { cells }) => sum + cells.length, 0) <= MOST_CELLS_FILLED;
  // "412,5" in a single column is no list with commas, but "Side,720,560" is.
  const isSpreadsheet = delimiter === "\t" || rows.every(({ cells }) => cells.length <= 2);
  // A list of parts does not mix with an example's. One column alone is no list.
  const isList = place?.kind === "parts" && rows.some(({ cells }) => cells.length > 1);
  const isOwnJob = isList && isUntouchedExample(store.getState().job);
  if (place && isSmall && isSpreadsheet && !isOwnJob && !findHeader(rows)) {
    const range: GridRow[] = [];
    eachRow(text, "\t", (row) => range.push(tidyRow(row)));
    if (fits(range, place)) return store.getState().asOneStep(() => fill(range, place));
  }
  store.getState().offerTables([{ workbook, kind: place?.kind }]);
}

function fits(range: readonly GridRow[], { row, rowCount, columns }: PastePlace): boolean {
  const suits = (cell: string, column: GridColumn | undefined): boolean => {
    if (!column || !("enter" in column)) return false;
    if (!column.isNumber) return range[0].cells.length === 1 || column.key !== "name" || !/^[\d.,]+$/.test(cell);
    return (
      column.key === "stack" ||
      column.key === "allowance" ||
      (/^$|^[-.,]?[\d¼-¾∞]/.test(cell) && !TWO_WAY.test(cell) && !/[x×]/i.test(cell))
    );
  };
  const isInside = row >= 0 && row + range.length <= rowCount;
  return isInside && range.every(({ cells }) => cells.every((cell, at) => suits(cell, columns[at])));
}

function fill(range: readonly GridRow[], { row, columns }: PastePlace): void {
  for (const [down, { cells }] of range.entries()) {
    for (const [across, cell] of cells.entries()) (columns[across] as TextColumn).enter(row + down, cell);
  }
}
