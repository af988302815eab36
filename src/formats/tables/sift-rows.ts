import { msg, type Message } from "../../core/message.ts";
import { quoted } from "../field-errors.ts";
import type { Findings } from "./findings.ts";
import { filledWidth, type Grid, type GridRow } from "./grid.ts";
import { hasWholeSize, headerScore, headingOf } from "./header.ts";
import { SIZE_MEANINGS, type Column, type Meaning, type ReadRow } from "./reading.ts";
import { NO, NOT_SHEET_GOODS, plain, STARTS_AS_TOTAL, TOTAL } from "./words.ts";

type Verdict = readonly [Exclude<ReadRow["status"], "read">, Message];

/** A spreadsheet's error, such as #REF!, is no comment, and nor is a part named "#1". */
const COMMENT = /^(# |\/\/|```)/;

/** Finds the rows that are no entries, and says why. */
export function siftRows(
  body: readonly GridRow[],
  header: GridRow | undefined,
  columns: readonly Column[],
  { delimiter }: Grid,
  findings: Findings,
): Map<GridRow, Verdict[0]> {
  const places = new Map(columns.map(({ meaning, index }) => [meaning, index]));
  const cellOf = (row: GridRow, meaning: Meaning): string => row.cells[places.get(meaning) ?? -1] ?? "";
  const sizes = columns.filter(({ meaning }) => SIZE_MEANINGS.includes(meaning));
  const firstSize = (row: GridRow): number => Number(row.cells[sizes[0].index]?.replace(",", "."));
  const fewestCells = body.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const sums = { rows: 0, quantity: 0, sinceTotal: 0, size: 0 };
  let secondHeader: GridRow | undefined;

  function isTotal(row: GridRow, hasSizes: boolean): boolean {
    const label = plain(row.cells.find((cell) => /\p{L}/u.test(cell)) ?? "");
    const quantity = Number(cellOf(row, "quantity") || Number.NaN);
    const addsUp = sums.rows > 0 && (quantity === sums.quantity || quantity === sums.sinceTotal);
    const sizesAddUp = sums.rows > 1 && Math.abs(firstSize(row) - sums.size) < 1e-6;
    const isLast = row === body.at(-1);
    if (label === "") return isLast && addsUp && (!hasSizes || (sizesAddUp && places.has("name")));
    const isLabelled = hasSizes
      ? TOTAL.test(label) && sums.rows > 0 && (addsUp || sizesAddUp || isLast)
      : STARTS_AS_TOTAL.test(label);
    if (isLabelled && isLast && Number.isInteger(quantity) && Number.isInteger(sums.quantity) && !addsUp) {
      const message = msg`The total is ${quantity}, but the quantities above it add up to ${sums.quantity}`;
      findings.add("note", message, { row: row.number });
    }
    return isLabelled;
  }

  /** As when a decimal comma or a name's comma is not in quotes. */
  function overflows(row: GridRow): boolean {
    if (!header || !delimiter || delimiter === "\t" || row.cells.length <= header.cells.length) return false;
    if (columns.some(({ index, meaning }) => index >= header.cells.length && meaning !== "ignore")) return false;
    const isOdd = delimiter === "," && row.cells.length > fewestCells && filledWidth(row) === header.cells.length;
    return filledWidth(row) > header.cells.length || (isOdd && /^\d+$/.test(row.cells[header.cells.length - 1]));
  }

  function verdictOn(row: GridRow): Verdict | undefined {
    const filled = row.cells.filter(Boolean);
    const sizeCells = sizes.filter(({ index }) => /\d|[¼-¾⅐-⅞]/.test(row.cells[index] ?? ""));
    const hasSizes = hasWholeSize(sizeCells.map(({ meaning }) => meaning));
    if (!hasSizes && headerScore(row) > 1) {
      // The header may have gained its units from a second line.
      const isSame = row.cells.every((cell, at) => header && plain(header.cells[at] ?? "").startsWith(plain(cell)));
      if (isSame && !secondHeader) return ["skipped", msg`The header again`];
      if (hasWholeSize(row.cells.map((cell) => headingOf(cell).meaning))) secondHeader ??= row;
    }
    if (secondHeader) return ["wrong", msg`Another table starts in row ${secondHeader.number}. Import it by itself`];
    if (filled.every((cell) => /^[-=_:+ ]+$/.test(cell))) return ["skipped", msg`A ruled line`];
    if (!hasSizes && COMMENT.test(filled[0])) return ["skipped", msg`A comment`];
    if (isTotal(row, hasSizes)) {
      sums.sinceTotal = 0;
      return ["skipped", msg`A totals row`];
    }
    if (!hasSizes && filled.length === 1 && /\p{L}{2}/u.test(filled[0]) && !/\d ?[,;|x×] ?\d/.test(filled[0])) {
      return ["skipped", msg`${quoted(filled[0])} has no sizes`];
    }
    const quantity = Number(cellOf(row, "quantity") || 1);
    sums.rows++;
    sums.quantity += quantity;
    sums.sinceTotal += quantity;
    sums.size += firstSize(row);
    if (overflows(row)) {
      const [found, wanted] = [row.cells.length, header!.cells.length];
      return [
        "wrong",
        msg`There are ${found} cells, but the header has ${wanted}. A cell that holds "${delimiter!}" needs quotes around it`,
      ];
    }
    const name = cellOf(row, "name") && quoted(cellOf(row, "name"));
    if (NO.test(plain(cellOf(row, "enabled"))))
      return ["skipped", name ? msg`${name} is not enabled` : msg`It is not enabled`];
    const type = cellOf(row, "material-type");
    if (NOT_SHEET_GOODS.test(plain(type)))
      return ["skipped", name ? msg`${name} is ${type}, not sheet goods` : msg`It is ${type}, not sheet goods`];
    if (quantity === 0) return ["skipped", name ? msg`${name} has a quantity of 0` : msg`It has a quantity of 0`];
    if (row.isHidden) findings.add("note", msg`Hidden in the workbook, and read all the same`, { row: row.number });
    return undefined;
  }

  const sifted = new Map<GridRow, Verdict[0]>();
  for (const row of body) {
    const [status, cause] = verdictOn(row) ?? [];
    if (!status || !cause) continue;
    sifted.set(row, status);
    findings.add(status, cause, { row: row.number });
  }
  return sifted;
}
