import { X } from "lucide-react";
import { useEffect, useId, useImperativeHandle, useLayoutEffect, useRef } from "react";
import type { ClipboardEvent, KeyboardEvent, ReactElement, Ref, SyntheticEvent } from "react";
import { DataGrid, type Column, type DataGridHandle } from "react-data-grid";
import "react-data-grid/lib/styles.css";
import { t } from "../../../core/message.ts";
import { isRange } from "../import/paste.ts";
import { toColumn, type GridColumn, type TextColumn } from "./grid-columns.tsx";
import type { GridRow } from "./GridCells.tsx";
import { ROW_HEIGHT } from "./row-height.ts";
import { useGridKeys } from "./use-grid-keys.ts";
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

/** A dialog around the grid would close on the Escape that ends an edit, and take the focus on after each Tab. */
function keepUsedKeys(event: KeyboardEvent): void {
  const endsEdit = event.key === "Escape" && isInEditor(event);
  if (endsEdit || (event.key === "Tab" && event.nativeEvent.defaultPrevented)) event.stopPropagation();
}

function isInEditor({ target }: SyntheticEvent): boolean {
  return (target as Element).matches(".cell-editor");
}

/** A small spreadsheet. It holds no values: each column reads and writes its own. */
export function EditGrid(props: Props): ReactElement {
  const { label, columns, rowCount, maxRowsShown, nameOf, onRemove, markedRow, onRowFocus, ref } = props;
  const { rowHeight = ROW_HEIGHT } = props;
  const grid = useRef<DataGridHandle>(null);
  const id = useId();
  const { onCellKeyDown, startAfresh } = useGridKeys(grid, columns, (row) => nameOf(row) !== null && onRemove(row));
  const active = useRef({ rowIdx: -1, idx: 0 });
  // The grid measures its flexible columns again only when its own width changes, so it is made anew with other ones.
  const widths = columns.map(({ width }) => width).join();
  const hasFocus = useRef(false);
  // An entry can bring a column or take one away, and the typing must go on.
  useLayoutEffect(() => {
    const hasLostFocus = hasFocus.current && document.activeElement === document.body;
    if (hasLostFocus) grid.current?.setActivePosition(active.current, { shouldFocus: true });
  }, [widths]);
  useEffect(() => {
    if (typeof markedRow === "number") grid.current?.scrollToCell({ rowIdx: markedRow });
  }, [markedRow]);
  useImperativeHandle(ref, () => ({
    editCell(rowIdx, idx) {
      startAfresh();
      grid.current?.setActivePosition({ rowIdx, idx }, { enableEditor: true });
    },
    focusCell: (rowIdx, idx) => grid.current?.setActivePosition({ rowIdx, idx }, { shouldFocus: true }),
  }));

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
    if (isInEditor(event)) (event.target as HTMLElement).blur();
    props.onPasteRange(text, rowIdx, columns.slice(idx));
  };

  const minWidth = columns.reduce((sum, { width, least }) => sum + (width ?? least ?? LEAST_SHARE), REMOVE_WIDTH);

  return (
    <div
      className="edit-grid-frame"
      onFocus={() => (hasFocus.current = true)}
      onBlur={() => (hasFocus.current = false)}
      onKeyDown={keepUsedKeys}
      onPasteCapture={onPaste}
    >
      <DataGrid<GridRow>
        key={widths}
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
          startAfresh();
          // A finger has no double click, and no keys to start typing with.
          if (event.nativeEvent instanceof PointerEvent && event.nativeEvent.pointerType === "touch") {
            args.setActivePosition(true);
          }
        }}
        onCellCopy={({ row, column }, event) => {
          const cell = textColumn(column.idx)?.cell(row.index);
          if (!cell || isInEditor(event)) return;
          event.clipboardData.setData("text/plain", cell.draft?.text ?? cell.text);
          event.preventDefault();
        }}
        onCellPaste={({ row }, event) =>
          isInEditor(event) ? row : { ...row, typed: event.clipboardData.getData("text/plain").trim() }
        }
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
