import { InputError, orFault } from "../../core/input-error.ts";
import type { Unit } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { chooseWorksheet, kindOf } from "./choose-worksheet.ts";
import { columnsOf, isCutListOptimizer } from "./columns.ts";
import { decimalsOf, tableUnit, unitInTitle } from "./conventions.ts";
import { defectOf, partOf, sheetOf, type Style } from "./entries.ts";
import { Findings } from "./findings.ts";
import type { Grid, GridRow, Workbook } from "./grid.ts";
import { findHeader } from "./header.ts";
import { LENGTH_MEANINGS } from "./reading.ts";
import type { Choices, Column, Reading, ReadRow, TableUnit, Target } from "./reading.ts";
import { RowReader, type Scheme } from "./row-reader.ts";
import { siftRows } from "./sift-rows.ts";
import { unitNamed } from "./words.ts";

const JOB_UNITS: Readonly<Record<TableUnit, Unit>> = { mm: "mm", cm: "cm", m: "mm", in: "in", ft: "in" };
const EMPTY = {
  parts: msg`There are no parts in the table`,
  sheets: msg`There are no sheets in the table`,
  defects: msg`There are no defects in the table`,
};

/** Never throws for what is in the table: each fault, doubt and omission is a finding. */
export function readTable(workbook: Workbook, target: Target, choices: Choices = {}): Reading {
  const findings = new Findings(choices.answers);
  const worksheet = chooseWorksheet(workbook, choices, findings);
  const grid = gridOf(workbook, worksheet, findings);
  const { titles, header, body } = layoutOf(grid, choices.headerRow, findings);
  const kind = choices.kind ?? kindOf(header, workbook.worksheets[worksheet].name, workbook.name);
  if (body.length === 0) findings.add("fatal", EMPTY[kind]);
  const named = body.length > 0 ? columnsOf(header, body, kind, choices, findings) : [];
  const frame = { kind, worksheet, answers: findings.answers, headerRow: header?.number ?? 0, parts: [], sheets: [], defects: [] };
  const listed = (row: GridRow, status: ReadRow["status"], understood: ReadRow["understood"] = []): ReadRow => ({
    ...row,
    status,
    understood,
  });
  const above = titles.map((row) => listed(row, "skipped"));
  if (findings.list()[0]?.level === "fatal") {
    const rows = [...above, ...body.map((row) => listed(row, "skipped"))];
    return { ...frame, columns: named, unit: target.unit ?? "mm", rows, findings: findings.list() };
  }

  const sifted = siftRows(body, header, named, grid, findings);
  const entries = body.filter((row) => !sifted.has(row));
  const bare = choices.unit ?? tableUnit(entries, named, unitInTitle(titles), target, findings);
  const columns = named.map((column) => ({ ...column, unit: unitOf(column, bare, choices) }));
  const unit = target.unit ?? JOB_UNITS[bare];
  if (bare !== unit) findings.add("note", msg`Sizes are converted from ${bare} to ${unit}`);
  const { decimal: mark } = choices;
  const scheme: Scheme = {
    columns: new Map(columns.map((column) => [column.meaning, column])),
    decimals: mark ? Array(columns.at(-1)!.index + 1).fill({ mark }) : decimalsOf(entries, columns),
    unit,
    findings,
  };
  const style = styleOf(entries, named, target);
  const readers = new Map(entries.map((row) => [row, new RowReader(row, scheme)]));
  const readAll = <Entry>(read: (reader: RowReader, style: Style) => Entry): Entry[] =>
    [...readers.values()].flatMap((reader) => {
      const entry = read(reader, style);
      return reader.isWrong ? [] : [entry];
    });
  const read = {
    parts: kind === "parts" ? readAll(partOf) : [],
    sheets: kind === "sheets" ? readAll(sheetOf) : [],
    defects: kind === "defects" ? readAll(defectOf) : [],
  };
  const rows = body.map((row) => {
    const reader = readers.get(row);
    return listed(row, sifted.get(row) ?? (reader?.isWrong ? "wrong" : "read"), reader?.understood);
  });
  if (rows.every(({ status }) => status === "skipped")) findings.add("fatal", EMPTY[kind]);
  if (workbook.encoding && !workbook.encoding.startsWith("UTF")) {
    findings.add("note", msg`The text is read as ${workbook.encoding}. If names look wrong, save the file as UTF-8`);
  }
  return { ...frame, ...read, columns, unit, rows: [...above, ...rows], findings: findings.list() };
}

function gridOf({ worksheets }: Workbook, index: number, findings: Findings): Grid {
  const grid = orFault(worksheets[index].grid);
  if (!(grid instanceof InputError)) return grid;
  findings.add("fatal", grid.text);
  return { rows: [] };
}

interface Layout {
  readonly titles: readonly GridRow[];
  readonly header?: GridRow;
  readonly body: readonly GridRow[];
}

function layoutOf({ rows }: Grid, chosen: number | undefined, findings: Findings): Layout {
  const header =
    chosen === undefined ? (findHeader(rows) ?? wordsAboveNumbers(rows)) : rows.find(({ number }) => number === chosen);
  if (chosen && !header) findings.add("fatal", msg`This row is empty, so it cannot be the header`, { row: chosen });
  if (!header) return { titles: [], body: rows };
  const at = rows.indexOf(header);
  const titles = rows.slice(0, at);
  for (const { number } of titles) findings.add("skipped", msg`Above the header`, { row: number });
  // A second line of the header may hold the units.
  const units = rows.at(at + 1)?.cells ?? [];
  if (!units.some(unitNamed) || units.some((cell) => /\d/.test(cell)) || units.filter(unitNamed).length < 2) {
    return { titles, header, body: rows.slice(at + 1) };
  }
  findings.add("note", msg`Read as the units of the header`, { row: rows[at + 1].number });
  const cells = header.cells.map((cell, index) => [cell, unitNamed(units[index] ?? "")].filter(Boolean).join(" "));
  return { titles, header: { ...header, cells }, body: rows.slice(at + 2) };
}

/** A header in words that are not known, for the user to explain. */
function wordsAboveNumbers([first, second]: readonly GridRow[]): GridRow | undefined {
  const isWords = first?.cells.filter(Boolean).length > 1 && !first.cells.some((cell) => /^\d/.test(cell));
  return isWords && second ? first : undefined;
}

/** The bands of a list in centimetres or metres are still given in millimetres. */
function unitOf({ meaning, unit }: Column, bare: TableUnit, choices: Choices): TableUnit | undefined {
  if (LENGTH_MEANINGS.includes(meaning)) return choices.unit ?? unit ?? bare;
  if (meaning !== "thickness" && !meaning.startsWith("band")) return undefined;
  return unit ?? (meaning === "thickness" && bare === "cm" ? "cm" : JOB_UNITS[bare] === "in" ? "in" : "mm");
}

function styleOf(rows: readonly GridRow[], columns: readonly Column[], { goal }: Target): Style {
  const bands = columns.filter(({ meaning }) => meaning.startsWith("band"));
  const hasThickness = ({ index, unit }: Column): boolean =>
    unit !== undefined || rows.some(({ cells }) => /^(?![01]$)\d/.test(cells[index] ?? ""));
  const hasLength = columns.some(({ meaning }) => /length|size/.test(meaning));
  const isUpright = isCutListOptimizer(columns.map(({ header }) => header));
  return {
    goal,
    firstSide: isUpright ? "vertical" : hasLength ? null : "horizontal",
    areOnesTicks: !bands.some(hasThickness),
  };
}
