import { X } from "lucide-react";
import { useImperativeHandle, useRef, type ReactElement, type ReactNode, type Ref } from "react";
import { DataGrid, type Column, type DataGridHandle, type DataGridProps } from "react-data-grid";
import "react-data-grid/lib/styles.css";
import { CellEditor, TextCell, type CellText, type GridRow } from "./GridCells.tsx";
import { ROW_HEIGHT } from "./row-height.ts";
import "./EditGrid.css";

const HEADER_HEIGHT = 26;
/** A plain `1fr` would grow with its longest text, and push the last columns out of sight. */
const SHARE_OF_REST = "minmax(24px, 1fr)";
const LEAST_SHARE = 56;
const REMOVE = "remove";
const REMOVE_WIDTH = 24;

interface ColumnBase {
  readonly key: string;
  readonly name: string;
  /** In pixels. Columns without one share what is left. */
  readonly width?: number;
}

export interface TextColumn extends ColumnBase {
  readonly isNumber: boolean;
  readonly cell: (row: number) => CellText;
  readonly enter: (row: number, text: string) => void;
  readonly mark?: (row: number) => ReactNode;
}

/** A cell that is not typed in. Space and Enter run `press`. */
export interface CustomColumn extends ColumnBase {
  readonly render: (row: number) => ReactNode;
  readonly press?: (row: number) => void;
}

export type GridColumn = TextColumn | CustomColumn;

export interface EditGridHandle {
  readonly editCell: (row: number, column: number) => void;
}

interface Props {
  readonly label: string;
  readonly columns: readonly GridColumn[];
  readonly rowCount: number;
  readonly maxRowsShown: number;
  /** The row's name, or null if it cannot be removed. */
  readonly nameOf: (row: number) => string | null;
  readonly onRemove: (row: number) => void;
  readonly markedRow?: number | null;
  readonly onRowFocus?: (row: number) => void;
  readonly ref?: Ref<EditGridHandle>;
}

function toColumn(column: GridColumn): Column<GridRow> {
  const shared = { key: column.key, name: column.name, width: column.width ?? SHARE_OF_REST, minWidth: 24 };
  if ("render" in column) {
    const align = "cell-centred";
    return { ...shared, cellClass: align, headerCellClass: align, renderCell: ({ row }) => column.render(row.index) };
  }
  const align = column.isNumber ? "cell-number" : undefined;
  return {
    ...shared,
    cellClass: align,
    headerCellClass: align,
    // Rows are made anew on each render, which is no reason to drop what is being typed.
    editorOptions: { closeOnExternalRowChange: false },
    renderCell: ({ row }) => <TextCell {...column.cell(row.index)} mark={column.mark?.(row.index)} />,
    renderEditCell: (props) => <CellEditor {...props} label={column.name} {...column.cell(props.row.index)} />,
  };
}

/** A small spreadsheet. It holds no values: each column reads and writes its own. */
export function EditGrid(props: Props): ReactElement {
  const { label, columns, rowCount, maxRowsShown, nameOf, onRemove, markedRow, onRowFocus, ref } = props;
  const grid = useRef<DataGridHandle>(null);
  useImperativeHandle(ref, () => ({
    editCell: (rowIdx, idx) => grid.current?.setActivePosition({ rowIdx, idx }, { enableEditor: true }),
  }));

  const remove = (row: number): void => {
    if (nameOf(row) !== null) onRemove(row);
  };
  const removeColumn: Column<GridRow> = {
    key: REMOVE,
    name: <span className="visually-hidden">Remove</span>,
    width: REMOVE_WIDTH,
    minWidth: REMOVE_WIDTH,
    cellClass: "cell-centred",
    renderCell: ({ row: { index } }) =>
      nameOf(index) !== null && (
        <button
          className="row-remove"
          tabIndex={-1}
          aria-label={`Remove ${nameOf(index)}`}
          onClick={() => remove(index)}
        >
          <X />
        </button>
      ),
  };

  const onCellKeyDown: DataGridProps<GridRow>["onCellKeyDown"] = (args, event) => {
    if (!args.row || !args.column || event.nativeEvent.isComposing) return;
    const { rowIdx } = args;
    const { idx } = args.column;
    if (args.mode === "EDIT") {
      const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step === undefined) return;
      event.preventGridDefault();
      event.preventDefault();
      const staysInGrid = rowIdx + step >= 0 && rowIdx + step < rowCount;
      if (staysInGrid) grid.current?.setActivePosition({ idx, rowIdx: rowIdx + step }, { shouldFocus: true });
      else args.onClose(true);
      return;
    }
    const column = columns.at(idx);
    const deletes = event.key === "Delete" || event.key === "Backspace";
    const presses = event.key === " " || event.key === "Enter";
    if (column ? deletes && event.shiftKey : presses || deletes) remove(rowIdx);
    else if (column && "enter" in column && deletes) column.enter(rowIdx, "");
    else if (column && "render" in column && presses) column.press?.(rowIdx);
    else return;
    event.preventGridDefault();
    event.preventDefault();
  };

  const textColumn = (index: number): TextColumn | null => {
    const column = columns.at(index);
    return column && "enter" in column ? column : null;
  };

  const minWidth = columns.reduce((sum, { width }) => sum + (width ?? LEAST_SHARE), REMOVE_WIDTH);

  return (
    <div className="edit-grid-frame">
      <DataGrid<GridRow>
        // The grid measures its flexible columns again only when its own width changes.
        key={columns.map(({ width }) => width).join()}
        ref={grid}
        aria-label={label}
        className="edit-grid"
        style={{ minWidth, height: HEADER_HEIGHT + ROW_HEIGHT * Math.min(rowCount, maxRowsShown + 0.5) }}
        columns={[...columns.map(toColumn), removeColumn]}
        rows={Array.from({ length: rowCount }, (_, index) => ({ index }))}
        rowHeight={ROW_HEIGHT}
        headerRowHeight={HEADER_HEIGHT}
        rowClass={({ index }) => (index === markedRow ? "row-marked" : undefined)}
        onRowsChange={(rows, { indexes: [index], column }) => {
          const { typed } = rows[index];
          if (typed !== undefined) textColumn(column.idx)?.enter(index, typed);
        }}
        onCellKeyDown={onCellKeyDown}
        onCellClick={(args, event) => {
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
        onActivePositionChange={({ row }) => row && onRowFocus?.(row.index)}
      />
    </div>
  );
}
