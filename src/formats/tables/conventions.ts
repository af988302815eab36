// Decides, from the whole table, the decimal mark of each column.

import type { GridRow } from "./grid.ts";
import { markShown, MILLIMETRES, ownUnit, plainNumber, sizeSides, TWO_WAY } from "./numbers.ts";
import { LENGTH_MEANINGS, type Column, type DecimalMark } from "./reading.ts";

/** No part or sheet is longer, so 412.125 mm has no thousands mark. */
const LONGEST_MM = 20_000;

export function numbersIn({ cells }: GridRow, { index, meaning }: Column): string[] {
  const cell = cells[index];
  if (!cell) return [];
  return meaning.endsWith("size") ? sizeSides(cell) : [plainNumber(cell)];
}

export interface Decimal {
  readonly mark: DecimalMark;
  /** The number that tells. Absent if the user chose the mark. */
  readonly shownBy?: { readonly number: string; readonly row: number };
}

/** By column: its own numbers decide, or else those of the table. Absent where they disagree or do not tell. */
export function decimalsOf(rows: readonly GridRow[], columns: readonly Column[]): (Decimal | undefined)[] {
  const numeric = [...LENGTH_MEANINGS, "thickness", "quantity", "cost", "value", "sequence"];
  const inTable = new Map<DecimalMark, Decimal>();
  const inColumns = columns.map((column) => {
    const found = new Map<DecimalMark, Decimal>();
    for (const row of numeric.includes(column.meaning) ? rows : []) {
      if (row.types?.[column.index] || !/[.,，．]/.test(row.cells[column.index] ?? "")) continue;
      for (const number of numbersIn(row, column)) {
        const mark = markShown(number) ?? markBySize(number, column);
        if (!mark || found.has(mark)) continue;
        found.set(mark, { mark, shownBy: { number, row: row.number } });
        if (!inTable.has(mark)) inTable.set(mark, found.get(mark)!);
      }
    }
    return found;
  });
  const decimals: (Decimal | undefined)[] = [];
  for (const [at, { index }] of columns.entries()) {
    const evidence = inColumns[at].size > 0 ? inColumns[at] : inTable;
    decimals[index] = evidence.size === 1 ? [...evidence.values()][0] : undefined;
  }
  return decimals;
}

function markBySize(number: string, { meaning, unit }: Column): DecimalMark | undefined {
  const found = TWO_WAY.exec(number);
  if (!found || !unit) return undefined;
  const asThousands = Number(found[1] + found[3]) * MILLIMETRES[ownUnit(number) ?? unit];
  return meaning === "thickness" || asThousands > LONGEST_MM ? (found[2] as DecimalMark) : undefined;
}
