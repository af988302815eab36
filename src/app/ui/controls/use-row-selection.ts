import { useRef, type DOMAttributes, type KeyboardEvent, type SyntheticEvent } from "react";

export interface RowSelection {
  readonly rows: ReadonlySet<number>;
  /** The rows from this one on cannot be selected. */
  readonly count: number;
  readonly onChange: (rows: ReadonlySet<number>) => void;
  readonly onRemove: () => void;
  readonly onDuplicate: () => void;
}

interface Gestures {
  /** For the element around the grid. */
  readonly handlers: DOMAttributes<HTMLElement>;
  readonly onRowFocus: (row: number) => void;
  /** Says whether it made use of a key in a cell that is not being typed in. */
  readonly takeKey: (row: number, event: KeyboardEvent) => boolean;
}

/** -1 for the header, and less outside any row. */
export function rowOf({ target }: SyntheticEvent): number {
  return Number((target as Element).closest("[role=row]")?.getAttribute("aria-rowindex") ?? 0) - 2;
}

/** Shift takes a run of rows. Ctrl, or a press on a row's `.row-select`, takes or drops one. */
export function useRowSelection(selection: RowSelection | undefined): Gestures | undefined {
  /** Where a run starts, and what was selected besides. */
  const anchor = useRef<{ readonly row: number; readonly others?: ReadonlySet<number> }>(null);
  const isExtending = useRef(false);
  if (!selection) return undefined;
  const { rows, count, onChange } = selection;

  function toggle(row: number, from = rows): void {
    const next = new Set(from);
    if (!next.delete(row) && row < count) next.add(row);
    anchor.current = { row };
    onChange(next);
  }

  function extend(to: number): void {
    const { row = to, others = rows } = anchor.current ?? {};
    const next = new Set(rows.size > 0 ? others : []);
    anchor.current = { row, others: new Set(next) };
    for (let each = Math.min(row, to); each <= Math.min(Math.max(row, to), count - 1); each++) next.add(each);
    onChange(next);
  }

  return {
    handlers: {
      onMouseDownCapture: (event) => (isExtending.current = event.shiftKey || event.ctrlKey || event.metaKey),
      onKeyDownCapture: (event) => (isExtending.current = event.shiftKey && /^(Arrow|Page)/.test(event.key)),
      onClickCapture(event) {
        const [row, target] = [rowOf(event), event.target as Element];
        const isOnMark = target.closest(".row-select") !== null;
        if (target.matches(".cell-editor") || !(isOnMark || (isExtending.current && row >= 0))) return;
        event.stopPropagation();
        const first = anchor.current?.row ?? row;
        if (row < 0) onChange(new Set(rows.size < count ? Array(count).keys() : []));
        else if (event.shiftKey) extend(row);
        else toggle(row, !isOnMark && rows.size === 0 && first !== row && first < count ? new Set([first]) : rows);
      },
      onDoubleClickCapture(event) {
        if (isExtending.current || (event.target as Element).closest(".row-select")) event.stopPropagation();
      },
    },
    onRowFocus(row) {
      if (!isExtending.current) anchor.current = { row };
    },
    takeKey(row, { key, shiftKey, ctrlKey, metaKey }) {
      const command = ctrlKey || metaKey ? key.toLowerCase() : null;
      // The grid goes on to move the focus.
      if (shiftKey && /^Arrow(Up|Down)/.test(key)) extend(Math.max(0, row + (key === "ArrowUp" ? -1 : 1)));
      if (shiftKey && key === " ") toggle(row);
      else if (command === "a") onChange(new Set(Array(count).keys()));
      else if (rows.size === 0) return false;
      else if (command === "d") selection.onDuplicate();
      else if (key === "Escape") onChange(new Set());
      else if ((key === "Delete" || key === "Backspace") && rows.has(row)) selection.onRemove();
      else return false;
      return true;
    },
  };
}
