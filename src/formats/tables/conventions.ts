// Decides, from the whole table, the unit of its bare numbers and the decimal mark of each column.

import { allOf, msg, verbatim, type Message } from "../../core/message.ts";
import type { Findings } from "./findings.ts";
import type { GridRow } from "./grid.ts";
import { FRACTION, markShown, MILLIMETRES, ownUnit, plainNumber, sizeSides, TWO_WAY } from "./numbers.ts";
import { LENGTH_MEANINGS, type Column, type DecimalMark, type TableUnit, type Target } from "./reading.ts";
import { plain, unitNamed } from "./words.ts";

/** No part or sheet is longer, so 412.125 mm has no thousands mark. */
const LONGEST_MM = 20_000;
/** A bare number above this is not taken for inches or centimetres on the word of another cell. */
const MOST_INCHES = 240;

function numbersIn({ cells }: GridRow, { index, meaning }: Column): string[] {
  const cell = cells[index];
  if (!cell) return [];
  return meaning.endsWith("size") ? sizeSides(cell) : [plainNumber(cell)];
}

/** As in "All sizes in cm" or "单位：毫米". */
export function unitInTitle(rows: readonly GridRow[]): TableUnit | undefined {
  const phrase = /(?:\b(?:in|en|units?|einheit|unites?|unidad(?:es)?) |单位 ?)(\p{L}{2,})(?![\p{L}\d])/gu;
  const named = rows.flatMap(({ cells }) => {
    const text = cells.join(" ").slice(0, 500);
    const bracketed = Array.from(text.matchAll(/[([](\p{L}{2,})[)\]]/gu), ([, word]) => word);
    return [...bracketed, ...Array.from(plain(text).matchAll(phrase), ([, word]) => word)].map(unitNamed);
  });
  const units = new Set(named.filter(Boolean));
  return units.size === 1 ? [...units][0] : undefined;
}

/** The unit for the columns whose header states none. */
export function tableUnit(
  rows: readonly GridRow[],
  columns: readonly Column[],
  titled: TableUnit | undefined,
  target: Target,
  findings: Findings,
): TableUnit {
  const lengths = columns.filter(({ meaning }) => LENGTH_MEANINGS.includes(meaning));
  const unitColumn = columns.find(({ meaning }) => meaning === "unit");
  const shown = new Set<TableUnit>();
  let [hasBare, largestBare] = [false, 0];
  for (const row of rows) {
    const rowUnit = unitColumn && unitNamed(row.cells[unitColumn.index] ?? "");
    for (const column of lengths) {
      for (const number of numbersIn(row, column)) {
        const own = ownUnit(number) ?? column.unit ?? rowUnit;
        if (own || FRACTION.test(number)) shown.add(own ?? "in");
        if (own || !/\d|[¼-¾⅐-⅞]/.test(number)) continue;
        [hasBare, largestBare] = [true, Math.max(largestBare, Number.parseFloat(number) || 0)];
      }
    }
  }
  const fallback = target.unit ?? "mm";
  const only = shown.size === 1 ? [...shown][0] : undefined;
  if (!hasBare) return only ?? fallback;
  const taken = (unit: TableUnit, note: Message): TableUnit => {
    findings.add("note", note, { topic: "unit" });
    return unit;
  };
  if (titled) return taken(titled, msg`Numbers with no unit are read as ${titled}, as the title says`);
  if (only && lengths.some(({ unit }) => unit === only))
    return taken(only, msg`Numbers with no unit are read as ${only}, as another header says`);
  if (target.isUnitStated || only === fallback) return fallback;
  if (only === "in" && largestBare <= MOST_INCHES)
    return taken(only, msg`Numbers with no unit are read as ${only}, as others have fractions or inch marks`);
  if (only === "mm" && largestBare > MOST_INCHES)
    return taken(only, msg`Numbers with no unit are read as ${only}, as the others are`);
  if (shown.size === 0 || (largestBare > MOST_INCHES && fallback === "mm"))
    return taken(fallback, msg`Numbers with no unit are read as ${fallback}`);
  const units = Array.from(shown, verbatim).reduce((all, unit) => allOf([all, unit]));
  const message = msg`Some sizes are in ${units}, and others have no unit`;
  findings.add("question", message, { topic: "unit" });
  return fallback;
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
