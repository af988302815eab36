import { useRef, type RefObject } from "react";
import type { CellKeyboardEvent, CellKeyDownArgs, DataGridHandle } from "react-data-grid";
import type { GridColumn } from "./grid-columns.tsx";
import type { GridRow } from "./GridCells.tsx";
import { isComposing } from "./typing.ts";

type Args = CellKeyDownArgs<GridRow>;

interface GridKeys {
  readonly onCellKeyDown: (args: Args, event: CellKeyboardEvent) => void;
  /** For when the pointer or a button chooses the cell. */
  readonly startAfresh: () => void;
}

/** The keys of a spreadsheet, where the grid's own differ. The column after the last of `columns` removes its row. */
export function useGridKeys(
  grid: RefObject<DataGridHandle | null>,
  columns: readonly GridColumn[],
  remove: (row: number) => void,
  takeFirst?: (row: number, event: CellKeyboardEvent) => boolean,
): GridKeys {
  /** Enter after a run of Tabs and typing goes to the next row, in the column where the run began. */
  const run = useRef<{ readonly from: number; readonly hasTyped: boolean }>(null);
  /** Tab leaves the grid after Escape, as the way through every cell can be thousands of Tabs long. */
  const hasEscaped = useRef(false);

  function moveOn(args: Args, idx: number, rowIdx: number): true {
    run.current = null;
    // The entry comes first, since one in the last row adds the row to go to.
    if (args.mode === "EDIT") args.onClose(true);
    grid.current?.setActivePosition({ idx, rowIdx }, { shouldFocus: true });
    return true;
  }

  const nextRow = (args: Args, idx: number, { shiftKey }: CellKeyboardEvent): true =>
    moveOn(args, Math.min(idx, run.current?.from ?? idx), args.rowIdx + (shiftKey && args.rowIdx > 0 ? -1 : 1));

  function takeInEditor(args: Args, idx: number, event: CellKeyboardEvent): boolean {
    const { rowIdx } = args;
    const [column, box] = [columns[idx], event.target as HTMLInputElement];
    if (event.key === "Enter") return nextRow(args, idx, event);
    const isAtEnd = args.row?.typed !== undefined && box.selectionStart === box.value.length && !event.shiftKey;
    if (event.key === "ArrowRight") return isAtEnd && moveOn(args, idx + 1, rowIdx);
    if ("suggestions" in column && column.suggestions?.length) return false;
    if (event.key === "ArrowUp") return moveOn(args, idx, Math.max(0, rowIdx - 1));
    return event.key === "ArrowDown" && moveOn(args, idx, rowIdx + 1);
  }

  function takeInCell(args: Args, idx: number, event: CellKeyboardEvent): boolean {
    const { rowIdx } = args;
    const column = columns.at(idx);
    if (takeFirst?.(rowIdx, event)) {
      // An Escape that drops a selection does not close a dialog as well.
      event.stopPropagation();
      return true;
    }
    if (event.key === "Enter" && run.current?.hasTyped) return nextRow(args, idx, event);
    const deletes = event.key === "Delete" || event.key === "Backspace";
    const presses = event.key === " " || event.key === "Enter";
    if (column ? deletes && event.shiftKey : presses || deletes) remove(rowIdx);
    else if (column && "enter" in column && deletes) column.enter(rowIdx, "");
    else if (!column || !("render" in column) || event.ctrlKey || event.metaKey || event.altKey) return false;
    else if (presses && column.press) column.press(rowIdx);
    else return column.takeKey?.(rowIdx, event.key) ?? false;
    return true;
  }

  return {
    onCellKeyDown(args, event) {
      if (!args.row || !args.column) return;
      const { idx } = args.column;
      const isEditing = args.mode === "EDIT";
      const leaves = hasEscaped.current && event.key === "Tab";
      if (event.key !== "Shift") hasEscaped.current = event.key === "Escape" && !isEditing;
      if (leaves || (isEditing && isComposing(event))) return event.preventGridDefault();
      // Not translated: names of keys.
      if (event.key === "Tab") {
        run.current = { from: run.current?.from ?? idx, hasTyped: isEditing || Boolean(run.current?.hasTyped) };
      } else if (!isEditing && /^(Arrow|Page|Home|End|Escape)/.test(event.key)) run.current = null;
      if (!(isEditing ? takeInEditor : takeInCell)(args, idx, event)) return;
      event.preventGridDefault();
      event.preventDefault();
    },
    startAfresh() {
      run.current = null;
      hasEscaped.current = false;
    },
  };
}
