import { msg } from "../../core/message.ts";
import { isNumber, isWholeSize } from "./contents.ts";
import type { Findings } from "./findings.ts";
import type { Grid, GridRow } from "./grid.ts";
import { BAND } from "./header-words.ts";
import { findHeader, headingOf, SEARCHED_ROWS } from "./header.ts";
import { plain, unitNamed } from "./words.ts";

export interface Layout {
  readonly titles: readonly GridRow[];
  /** A header of two lines is given as one. */
  readonly header?: GridRow;
  readonly body: readonly GridRow[];
}

export function layoutOf({ rows }: Grid, chosen: number | undefined, findings: Findings): Layout {
  const found =
    chosen === undefined ? (findHeader(rows) ?? wordsAboveNumbers(rows)) : rows.find(({ number }) => number === chosen);
  if (chosen && !found) findings.add("fatal", msg`This row is empty, so it cannot be the header`, { row: chosen });
  if (!found) return { titles: [], body: rows };
  let [header, first] = [found, rows.indexOf(found)];
  let last = first;
  if (isSecondLine(found, rows[last + 1])) header = { ...found, cells: joined(found, rows[++last]) };
  else if (first > 0 && isSecondLine(rows[first - 1], found))
    header = { ...found, cells: joined(rows[--first], found) };
  if (last > first)
    findings.add("note", msg`Read as a line of the header`, { row: rows[found === rows[first] ? last : first].number });
  const units = rows.at(last + 1)?.cells ?? [];
  if (units.filter(unitNamed).length >= 2 && !units.some((cell) => /\d/.test(cell))) {
    findings.add("note", msg`Read as the units of the header`, { row: rows[++last].number });
    const cells = header.cells.map((cell, index) => [cell, unitNamed(units[index] ?? "")].filter(Boolean).join(" "));
    header = { ...header, cells };
  }
  const titles = rows.slice(0, first);
  for (const { number } of titles) findings.add("skipped", msg`Above the header`, { row: number });
  return { titles, header, body: rows.slice(last + 1) };
}

export function hasFigures({ cells }: GridRow): boolean {
  const first = cells.findIndex(isNumber);
  return (first >= 0 && cells.findLastIndex(isNumber) > first) || cells.some(isWholeSize);
}

/** A header in words that are not known, for the user to explain. */
function wordsAboveNumbers(rows: readonly GridRow[]): GridRow | undefined {
  const above = rows.slice(0, Math.max(1, rows.slice(0, SEARCHED_ROWS).findIndex(hasFigures)));
  const isWords = ({ cells }: GridRow): boolean =>
    cells.filter(Boolean).length > 1 && !cells.some((cell) => /^\d/.test(cell));
  return rows.length > 1 ? above.findLast(isWords) : undefined;
}

/** As "Length" and "Width" stand under "Size", beside a "Name" that spans both lines. */
function isSecondLine(upper: GridRow, lower: GridRow | undefined): boolean {
  if (!lower || lower.cells.some(isNumber) || upper.cells.some(isNumber)) return false;
  const isKnown = (cell = ""): boolean => headingOf(cell).meaning !== "ignore";
  const own = lower.cells.map((cell, at) => (cell === upper.cells[at] ? "" : cell));
  const hasGroup = own.some((cell, at) => cell && own[at + 1] && upper.cells[at] && !upper.cells[at + 1]);
  if (!hasGroup || upper.cells.filter(Boolean).length < 2) return false;
  const spans = upper.cells.some((cell, at) => isKnown(cell) && !own[at]);
  const namesGroup = upper.cells.some(
    (cell, at) => cell && own[at + 1] && isKnown(own[at]) && isKnown(`${cell} ${own[at]}`),
  );
  return (spans || namesGroup) && joined(upper, lower).filter((cell, at) => own[at] && isKnown(cell)).length >= 2;
}

function joined(upper: GridRow, lower: GridRow): string[] {
  let group = "";
  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, at) => {
    const [over, under] = [upper.cells[at] ?? "", lower.cells[at] ?? ""];
    group = under === "" || under === over ? "" : over || group;
    if (group === "") return over || under;
    const both = `${group} ${under}`;
    if (headingOf(both).meaning !== "ignore" || headingOf(under).meaning === "ignore" || BAND.test(plain(group)))
      return both;
    const { unit } = headingOf(group);
    return unit && !headingOf(under).unit ? `${under} (${unit})` : under;
  });
}
