import type { ReactElement, ReactNode } from "react";
import type { RenderEditCellProps } from "react-data-grid";
import { say, t } from "../../../core/message.ts";
import type { Draft } from "../../storage/document.ts";
import { numberInput } from "./number-keys.ts";
import { keepsFocus, useBlurOnLeaving } from "./typing.ts";

export interface GridRow {
  readonly index: number;
  /** The editor's text, once something is typed in it. */
  readonly typed?: string;
}

export interface CellText {
  readonly text: string;
  /** Stands in for `text` until the cell is edited. */
  readonly rounded?: string;
  readonly draft?: Draft;
  /** What an empty cell means. */
  readonly placeholder?: string;
  /** A small second line. */
  readonly note?: string;
}

export function TextCell(props: CellText & { readonly mark: ReactNode }): ReactElement {
  const { text, rounded, draft, placeholder, note, mark } = props;
  if (draft) {
    return (
      <span className={draft.text === "" ? "cell-text cell-missing" : "cell-text cell-bad"} title={say(draft.reason)}>
        {draft.text}
        <span className="visually-hidden">, {t`invalid: ${draft.reason}`}</span>
      </span>
    );
  }
  return (
    <span className={text ? "cell-text" : "cell-text soft"} title={text}>
      {mark}
      <span className={rounded ? "cell-rounded" : undefined}>{rounded ?? (text || placeholder)}</span>
      {note && <small>{note}</small>}
    </span>
  );
}

/** With the text selected, the key that opened the editor replaces it, as in a spreadsheet. */
function focusAndSelect(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}

interface EditorProps extends RenderEditCellProps<GridRow>, CellText {
  readonly label: string;
  readonly list?: string;
  readonly keys?: string;
  readonly enter: (row: number, text: string) => void;
}

export function CellEditor(props: EditorProps): ReactElement {
  const { row, label, list, keys, text, draft, enter, onRowChange, onClose } = props;
  useBlurOnLeaving(row.typed !== undefined);
  return (
    <input
      ref={focusAndSelect}
      className="cell-editor"
      aria-label={label}
      list={list}
      {...numberInput(keys)}
      autoComplete="off"
      spellCheck={false}
      value={row.typed ?? draft?.text ?? text}
      // Not `onChange`, which React leaves out where a 1 is typed over a 1.
      onInput={(event) => onRowChange({ ...row, typed: event.currentTarget.value })}
      onBlur={({ target, relatedTarget }) => {
        if (!keepsFocus(target)) onClose(true, relatedTarget === null);
        else if (row.typed !== undefined) enter(row.index, row.typed);
      }}
    />
  );
}
