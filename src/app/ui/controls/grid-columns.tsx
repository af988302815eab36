import { ChevronDown, ChevronUp } from "lucide-react";
import type { ReactNode } from "react";
import type { Column } from "react-data-grid";
import { CellEditor, TextCell, type CellText, type GridRow } from "./GridCells.tsx";

interface ColumnBase {
  readonly key: string;
  readonly name: string;
  /** Stands before the name in the header. */
  readonly headerMark?: ReactNode;
  /** In pixels. Columns without one share what is left. */
  readonly width?: number;
  /** For one that shares: its weight, and the width below which the grid scrolls sideways. */
  readonly share?: number;
  readonly least?: number;
}

export interface TextColumn extends ColumnBase {
  readonly isNumber: boolean;
  /** For a number: what it needs beyond a number pad. Null where it may be any text. */
  readonly keys?: string | null;
  readonly cell: (row: number) => CellText;
  readonly enter: (row: number, text: string) => void;
  readonly mark?: (row: number) => ReactNode;
  readonly suggestions?: readonly string[];
}

/** A cell that is not typed in. Space and Enter run `press`. */
export interface CustomColumn extends ColumnBase {
  /** A control that is given `tabIndex` takes the focus, and the keys, from its cell. */
  readonly render: (row: number, tabIndex: number) => ReactNode;
  /** Its content starts at the left and fills the cell, and is not centred. */
  readonly fills?: boolean;
  /** Says whether it made use of the key. */
  readonly takeKey?: (row: number, key: string) => boolean;
  readonly press?: (row: number) => void;
}

export type GridColumn = TextColumn | CustomColumn;

/** The column in a view that is sorted or searched, where `indexOf` gives the entry of each row. */
export function throughRows(column: GridColumn, indexOf: (row: number) => number): GridColumn {
  if ("render" in column) {
    const { render, press, takeKey } = column;
    return {
      ...column,
      render: (row, tabIndex) => render(indexOf(row), tabIndex),
      press: press && ((row) => press(indexOf(row))),
      takeKey: takeKey && ((row, key) => takeKey(indexOf(row), key)),
    };
  }
  return {
    ...column,
    cell: (row) => column.cell(indexOf(row)),
    enter: (row, text) => column.enter(indexOf(row), text),
    mark: (row) => column.mark?.(indexOf(row)),
  };
}

export function toColumn(column: GridColumn, gridId: string, sortable = false): Column<GridRow> {
  // A plain `1fr` would grow with its longest text, and push the last columns out of sight.
  const width = column.width ?? `minmax(${column.least ?? 24}px, ${column.share ?? 1}fr)`;
  const shared: Column<GridRow> = {
    ...{ key: column.key, name: column.name, width, minWidth: 24, sortable },
    renderHeaderCell: ({ sortDirection }) => (
      <span className="column-name">
        {column.headerMark}
        <span>
          {column.name}
          {sortDirection && (sortDirection === "ASC" ? <ChevronUp /> : <ChevronDown />)}
        </span>
      </span>
    ),
  };
  if ("render" in column) {
    const align = column.fills ? undefined : "cell-centred";
    return {
      ...shared,
      cellClass: align,
      headerCellClass: align,
      renderCell: ({ row, tabIndex }) => column.render(row.index, tabIndex),
    };
  }
  const align = column.isNumber ? "cell-number" : undefined;
  return {
    ...shared,
    cellClass: align,
    headerCellClass: align,
    // Rows are made anew on each render, which is no reason to drop what is being typed.
    editorOptions: { closeOnExternalRowChange: false },
    renderCell: ({ row }) => <TextCell {...column.cell(row.index)} mark={column.mark?.(row.index)} />,
    renderEditCell: (props) => (
      <CellEditor
        {...props}
        label={column.name}
        enter={column.enter}
        keys={column.isNumber && column.keys !== null ? (column.keys ?? "") : undefined}
        list={column.suggestions && gridId + column.key}
        {...column.cell(props.row.index)}
      />
    ),
  };
}
