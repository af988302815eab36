import { X } from "lucide-react";
import { useEffect, useId, useImperativeHandle, useRef } from "react";
import type { ClipboardEvent, KeyboardEvent, ReactElement, Ref } from "react";
import { DataGrid, type Column, type DataGridHandle, type DataGridProps } from "react-data-grid";
import "react-data-grid/lib/styles.css";
import { t } from "../../../core/message.ts";
import { isRange } from "../import/paste.ts";
import { toColumn, type GridColumn, type TextColumn } from "./grid-columns.tsx";
import type { GridRow } from "./GridCells.tsx";
import { ROW_HEIGHT } from "./row-height.ts";
import "./EditGrid.css";

const HEADER_HEIGHT = 26;
const LEAST_SHARE = 56;
const REMOVE = "remove";
const REMOVE_WIDTH = 24;

export interface EditGridHandle {
  readonly editCell: (row: number, column: number) => void;
  readonly focusCell: (row: number, column: number) => void;
}

interface Props {
  readonly label: string;
  readonly columns: readonly GridColumn[];
  readonly rowCount: number;
  readonly maxRowsShown: number;
  readonly rowHeight?: number;
  /** The row's name, or null if it cannot be removed. */
  readonly nameOf: (row: number) => string | null;
  readonly onRemove: (row: number) => void;
  readonly markedRow?: number | null;
  readonly onRowFocus?: (row: number) => void;
  /** For a paste of several cells. `columns` start at the one that has the focus. */
  readonly onPasteRange?: (text: string, row: number, columns: readonly GridColumn[]) => void;
  readonly ref?: Ref<EditGridHandle>;
}

/** It ends the edit, and does not close a dialog around the grid as well. */
function keepEscapeInEditor(event: KeyboardEvent): void {
  if (event.key === "Escape" && (event.target as Element).matches(".cell-editor")) event.stopPropagation();
}

/** A small spreadsheet. It holds no values: each column reads and writes its own. */
export function EditGrid(props: Props): ReactElement {
  const { label, columns, rowCount, maxRowsShown, nameOf, onRemove, markedRow, onRowFocus, ref } = props;
  const { rowHeight = ROW_HEIGHT } = props;
  const grid = useRef<DataGridHandle>(null);
  const id = useId();
  /** As in a spreadsheet, Enter after a run of Tabs goes to the column where the run began. */
  const tabbedFrom = useRef<number>(null);
  /** Tab leaves the grid after Escape, as the way through every cell can be thousands of Tabs long. */
  const hasEscaped = useRef(false);
  const active = useRef({ rowIdx: -1, idx: 0 });
  useEffect(() => {
    if (typeof markedRow === "number") grid.current?.scrollToCell({ rowIdx: markedRow });
  }, [markedRow]);
  useImperativeHandle(ref, () => ({
    editCell(rowIdx, idx) {
      tabbedFrom.current = null;
      grid.current?.setActivePosition({ rowIdx, idx }, { enableEditor: true });
    },
    focusCell: (rowIdx, idx) => grid.current?.setActivePosition({ rowIdx, idx }, { shouldFocus: true }),
  }));

  const remove = (row: number): void => {
    if (nameOf(row) !== null) onRemove(row);
  };
  const removeColumn: Column<GridRow> = {
    key: REMOVE,
    name: <span className="visually-hidden">{t`Remove`}</span>,
    width: REMOVE_WIDTH,
    minWidth: REMOVE_WIDTH,
    cellClass: "cell-centred",
    renderCell({ row: { index } }) {
      const name = nameOf(index);
      if (name === null) return null;
      return (
        <button className="row-remove" tabIndex={-1} aria-label={t`Remove ${name}`} onClick={() => onRemove(index)}>
          <X />
        </button>
      );
    },
  };

  const onCellKeyDown: DataGridProps<GridRow>["onCellKeyDown"] = (args, event) => {
    if (!args.row || !args.column || event.nativeEvent.isComposing) return;
    const { rowIdx } = args;
    const { idx } = args.column;
    const leaves = hasEscaped.current && event.key === "Tab";
    if (event.key !== "Shift") hasEscaped.current = event.key === "Escape" && args.mode !== "EDIT";
    if (leaves) return event.preventGridDefault();
    // Not translated: names of keys.
    if (event.key === "Tab") tabbedFrom.current ??= idx;
    else if (args.mode !== "EDIT" && event.key.startsWith("Arrow")) tabbedFrom.current = null;
    if (args.mode === "EDIT") {
      const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step === undefined || (event.key !== "Enter" && textColumn(idx)?.suggestions?.length)) return;
      const next = {
        idx: event.key === "Enter" ? Math.min(idx, tabbedFrom.current ?? idx) : idx,
        rowIdx: rowIdx + step,
      };
      tabbedFrom.current = null;
      event.preventGridDefault();
      event.preventDefault();
      const staysInGrid = rowIdx + step >= 0 && rowIdx + step < rowCount;
      if (staysInGrid) grid.current?.setActivePosition(next, { shouldFocus: true });
      else args.onClose(true);
      return;
    }
    const column = columns.at(idx);
    const deletes = event.key === "Delete" || event.key === "Backspace";
    const presses = event.key === " " || event.key === "Enter";
    if (column ? deletes && event.shiftKey : presses || deletes) remove(rowIdx);
    else if (column && "enter" in column && deletes) column.enter(rowIdx, "");
    else if (!column || !("render" in column) || event.ctrlKey || event.metaKey || event.altKey) return;
    else if (presses && column.press) column.press(rowIdx);
    else if (!column.takeKey?.(rowIdx, event.key)) return;
    event.preventGridDefault();
    event.preventDefault();
  };

  const textColumn = (index: number): TextColumn | null => {
    const column = columns.at(index);
    return column && "enter" in column ? column : null;
  };

  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData.getData("text/plain");
    if (!props.onPasteRange || !isRange(text)) return;
    event.preventDefault();
    event.stopPropagation();
    const { rowIdx, idx } = active.current;
    // Leaving an open editor enters what was typed in it.
    if ((event.target as Element).matches(".cell-editor")) (event.target as HTMLElement).blur();
    props.onPasteRange(text, rowIdx, columns.slice(idx));
  };

  const minWidth = columns.reduce((sum, { width, least }) => sum + (width ?? least ?? LEAST_SHARE), REMOVE_WIDTH);

  return (
    <div className="edit-grid-frame" onKeyDown={keepEscapeInEditor} onPasteCapture={onPaste}>
      <DataGrid<GridRow>
        // The grid measures its flexible columns again only when its own width changes.
        key={columns.map(({ width }) => width).join()}
        ref={grid}
        aria-label={label}
        aria-description={t`Escape and then Tab leaves the table.`}
        className="edit-grid"
        style={{ minWidth, height: HEADER_HEIGHT + rowHeight * Math.min(rowCount, maxRowsShown + 0.5) }}
        columns={[...columns.map((column) => toColumn(column, id)), removeColumn]}
        rows={Array.from({ length: rowCount }, (_, index) => ({ index }))}
        rowHeight={rowHeight}
        headerRowHeight={HEADER_HEIGHT}
        rowClass={({ index }) => (index === markedRow ? "row-marked" : undefined)}
        onRowsChange={(rows, { indexes: [index], column }) => {
          const { typed } = rows[index];
          if (typed !== undefined) textColumn(column.idx)?.enter(index, typed);
        }}
        onCellKeyDown={onCellKeyDown}
        onCellClick={(args, event) => {
          hasEscaped.current = false;
          tabbedFrom.current = null;
          // A finger has no double click, and no keys to start typing with.
          if (event.nativeEvent instanceof PointerEvent && event.nativeEvent.pointerType === "touch") {
            args.setActivePosition(true);
          }
        }}
        onCellCopy={({ row, column }, event) => {
          const cell = textColumn(column.idx)?.cell(row.index);
          if (!cell) return;
          event.clipboardData.setData("text/plain", cell.draft?.text ?? cell.text);
          event.preventDefault();
        }}
        onCellPaste={({ row }, event) => ({ ...row, typed: event.clipboardData.getData("text/plain").trim() })}
        onActivePositionChange={({ row, column }) => {
          active.current = { rowIdx: row?.index ?? -1, idx: column?.idx ?? 0 };
          if (row) onRowFocus?.(row.index);
        }}
      />
      {columns.map(
        (column) =>
          "suggestions" in column && (
            <datalist key={column.key} id={id + column.key}>
              {column.suggestions?.map((text) => (
                <option key={text}>{text}</option>
              ))}
            </datalist>
          ),
      )}
    </div>
  );
}
