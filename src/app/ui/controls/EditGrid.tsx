import { X } from "lucide-react";
import { useEffect, useId, useImperativeHandle, useLayoutEffect, useMemo, useRef } from "react";
import type { ClipboardEvent, KeyboardEvent, ReactElement, Ref, SyntheticEvent } from "react";
import { DataGrid, type Column, type DataGridHandle } from "react-data-grid";
import "react-data-grid/lib/styles.css";
import { t } from "../../../core/message.ts";
import type { Sort } from "../../store/editing/part-list.ts";
import { isRange } from "../import/paste.ts";
import { toColumn, type GridColumn, type TextColumn } from "./grid-columns.tsx";
import type { GridRow } from "./GridCells.tsx";
import { ROW_HEIGHT } from "./row-height.ts";
import { useGridKeys } from "./use-grid-keys.ts";
import { rowOf, useRowSelection, type RowSelection } from "./use-row-selection.ts";
import "./EditGrid.css";

const HEADER_HEIGHT = 28;
const LEAST_SHARE = 56;
const REMOVE = "remove";
const REMOVE_WIDTH = 24;

export interface EditGridHandle {
  readonly editCell: (row: number, column: number) => void;
  readonly focusCell: (row: number, column: number) => void;
  /** Takes the focus back from a control that is about to go. */
  readonly focus: () => void;
}

interface Sorting {
  readonly sort: Sort | null;
  readonly isSortable: (key: string) => boolean;
  readonly onChange: (sort: Sort | null) => void;
}

interface Props {
  readonly label: string;
  readonly columns: readonly GridColumn[];
  readonly rowCount: number;
  /** Without it, the grid fills the height that it is given. */
  readonly maxRowsShown?: number;
  readonly rowHeight?: (row: GridRow) => number;
  /** The row's name, or null if it cannot be removed. */
  readonly nameOf: (row: number) => string | null;
  readonly onRemove: (row: number) => void;
  /** It is scrolled into sight, which a lit one is not. */
  readonly markedRow?: number | null;
  readonly litRow?: number | null;
  /** Takes the place of a button in each row that removes it. */
  readonly selection?: RowSelection;
  readonly sorting?: Sorting;
  readonly onRowPoint?: (row: number | null) => void;
  /** Follows the keyboard's focus, and gets null as that leaves the rows. */
  readonly onFocusWithin?: (row: number | null) => void;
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
  const { rowHeight = ROW_HEIGHT, litRow, selection, sorting, onRowPoint, onFocusWithin } = props;
  const gestures = useRowSelection(selection);
  const rows = useMemo(() => Array.from({ length: rowCount }, (_, index) => ({ index })), [rowCount]);
  const grid = useRef<DataGridHandle>(null);
  const id = useId();
  const remove = (row: number): unknown => nameOf(row) !== null && onRemove(row);
  const { onCellKeyDown, startAfresh } = useGridKeys(grid, columns, remove, gestures?.takeKey);
  const active = useRef({ rowIdx: -1, idx: 0 });
  // The grid measures its flexible columns again only when its own width changes, so it is made anew with other ones.
  const widths = columns.every(({ width }) => width) ? "" : columns.map(({ width, least }) => width ?? least).join();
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
    focus() {
      requestAnimationFrame(() => grid.current?.element?.querySelector<HTMLElement>('[tabindex="0"]')?.focus());
    },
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
      {...gestures?.handlers}
      onFocus={(event) => {
        hasFocus.current = true;
        onFocusWithin?.(rowOf(event) >= 0 ? rowOf(event) : null);
      }}
      onBlur={({ currentTarget, relatedTarget }) => {
        hasFocus.current = false;
        if (!currentTarget.contains(relatedTarget)) onFocusWithin?.(null);
      }}
      onPointerOver={(event) => onRowPoint?.(rowOf(event) < 0 ? null : rowOf(event))}
      onPointerLeave={() => onRowPoint?.(null)}
      onKeyDown={keepUsedKeys}
      onPasteCapture={onPaste}
    >
      <DataGrid<GridRow, unknown, number>
        key={widths}
        ref={grid}
        aria-label={label}
        aria-description={t`Escape and then Tab leaves the table.`}
        className="edit-grid"
        style={
          maxRowsShown ? { minWidth, height: HEADER_HEIGHT + ROW_HEIGHT * Math.min(rowCount, maxRowsShown + 0.5) } : {}
        }
        columns={[
          ...columns.map((column) => toColumn(column, id, sorting?.isSortable(column.key))),
          ...(selection ? [] : [removeColumn]),
        ]}
        rows={rows}
        rowKeyGetter={({ index }) => index}
        selectedRows={selection?.rows}
        onSelectedRowsChange={selection?.onChange}
        sortColumns={
          sorting?.sort ? [{ columnKey: sorting.sort.key, direction: sorting.sort.isDescending ? "DESC" : "ASC" }] : []
        }
        onSortColumnsChange={(sorts) => {
          const last = sorts.at(-1);
          sorting?.onChange(last ? { key: last.columnKey, isDescending: last.direction === "DESC" } : null);
        }}
        rowHeight={rowHeight}
        headerRowHeight={HEADER_HEIGHT}
        rowClass={({ index }) => (index === markedRow || index === litRow ? "row-marked" : undefined)}
        onRowsChange={(changed, { indexes: [index], column }) => {
          const { typed } = changed[index];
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
          if (!row) return;
          gestures?.onRowFocus(row.index);
          onRowFocus?.(row.index);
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
