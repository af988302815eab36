import { InputError, orFault } from "../../core/input-error.ts";
import { countValue, msg } from "../../core/message.ts";
import type { Delimiter } from "../delimited.ts";

/** What a workbook knows of a cell beyond its text. A number's text has a decimal point and no thousands mark. */
export type CellType = "number" | "date" | "error" | "uncalculated";

export interface GridRow {
  /** From 1, as a spreadsheet counts. */
  readonly number: number;
  readonly cells: readonly string[];
  readonly types?: readonly (CellType | undefined)[];
  readonly isHidden?: boolean;
  /** The columns whose text comes from a cell above, with which they are merged. */
  readonly merged?: readonly number[];
  /** The columns whose text is struck out. */
  readonly struck?: readonly number[];
}

/** The rows that are not empty. */
export interface Grid {
  readonly rows: readonly GridRow[];
  readonly delimiter?: Delimiter;
}

export interface Worksheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** Parses on the first call. Throws an InputError. */
  readonly grid: () => Grid;
}

/** A file or a pasted range. Text is a workbook of one worksheet. */
export interface Workbook {
  readonly name: string;
  readonly worksheets: readonly Worksheet[];
  /** Of a text file. */
  readonly encoding?: string;
  /** The other encodings in which more of its header is understood, each with that header. */
  readonly rivalEncodings?: ReadonlyMap<string, string>;
  readonly decodedAs?: (encoding: string) => Workbook;
}

/** docs/importing.md states the same figures. */
export const TABLE_LIMITS = {
  rows: 20_000,
  columns: 200,
  cellLength: 32_767,
  worksheets: 1_000,
  unpackedBytes: 50_000_000,
} as const;

/** Adds a row unless it is empty. */
export function addRow(rows: GridRow[], row: GridRow): void {
  const width = filledWidth(row);
  if (width === 0) return;
  if (width > TABLE_LIMITS.columns) {
    throw new InputError(msg`Row ${row.number}: There are more columns than the limit of ${TABLE_LIMITS.columns}`);
  }
  const long = row.cells.findIndex((cell) => cell.length > TABLE_LIMITS.cellLength);
  if (long >= 0) {
    const limit = countValue(TABLE_LIMITS.cellLength);
    throw new InputError(
      msg`Row ${row.number}, column ${columnLetter(long)}: The cell is longer than the limit of ${limit} characters`,
    );
  }
  const cells = row.cells.length > TABLE_LIMITS.columns ? row.cells.slice(0, TABLE_LIMITS.columns) : row.cells;
  if (rows.push({ ...row, cells }) > TABLE_LIMITS.rows) {
    throw new InputError(msg`There are more rows than the limit of ${countValue(TABLE_LIMITS.rows)}`);
  }
}

export function filledWidth({ cells }: GridRow): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** A, B, … Z, AA. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

export function columnIndex(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function tidyRow({ number, cells }: GridRow): GridRow {
  return { number, cells: cells.map(tidyCell) };
}

/** Drops what is invisible, and the guards by which a spreadsheet is kept from calculating a cell. */
export function tidyCell(cell: string): string {
  // One that is too long is left for `addRow` to refuse.
  if (cell.length > TABLE_LIMITS.cellLength || cell === "" || /^[\w.]*$/.test(cell)) return cell;
  return cell
    .replace(/\p{Cc}\[[\d;]{0,20}m/gu, "") // A terminal's colours.
    .replace(/[\u200b\u200e\u200f\u2060\ufeff\u00ad]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/^="(.*)"$|^'(?='* ?[=+\-@＝＋－＠])/, "$1")
    .normalize("NFC");
}

/** Keeps a failure too. */
export function once(make: () => Grid): () => Grid {
  let outcome: Grid | InputError | undefined;
  return () => {
    outcome ??= orFault(make);
    if (outcome instanceof InputError) throw outcome;
    return outcome;
  };
}
