import { InputError, orFault } from "../../core/input-error.ts";
import { msg, verbatim } from "../../core/message.ts";
import { chooseWorksheet, kindOf } from "./choose-worksheet.ts";
import { columnsOf, isCutListOptimizer } from "./columns.ts";
import { namesMaterial } from "./contents.ts";
import { decimalsOf } from "./conventions.ts";
import { defectOf, partOf, sheetOf, styleOf, type Style } from "./entries.ts";
import { filledIn } from "./filled-in.ts";
import { Findings } from "./findings.ts";
import type { Grid, GridRow, Workbook } from "./grid.ts";
import { hasWholeSize } from "./header.ts";
import { layoutOf } from "./layout.ts";
import type { Choices, Reading, ReadRow, Target } from "./reading.ts";
import { RowReader, type Scheme } from "./row-reader.ts";
import { siftRows } from "./sift-rows.ts";
import { unitsOf } from "./units.ts";

const EMPTY = {
  parts: msg`There are no parts in the table`,
  sheets: msg`There are no sheets in the table`,
  defects: msg`There are no defects in the table`,
};

/** Never throws for what is in the table: each fault, doubt and omission is a finding. */
export function readTable(opened: Workbook, target: Target, choices: Choices = {}): Reading {
  const findings = new Findings(choices.answers);
  const workbook = (choices.encoding && opened.decodedAs?.(choices.encoding)) || opened;
  const worksheet = chooseWorksheet(workbook, choices, findings);
  const grid = gridOf(workbook, worksheet, findings);
  const layout = layoutOf(grid, choices.headerRow, findings);
  const { titles, header, body } = layout;
  const kind = choices.kind ?? kindOf(header, workbook.worksheets[worksheet].name, workbook.name);
  if (body.length === 0) findings.add("fatal", EMPTY[kind]);
  const shown = body.length > 0 ? columnsOf(layout, kind, target.goal, choices, findings) : [];
  const frame = {
    kind,
    worksheet,
    answers: findings.answers,
    headerRow: header?.number ?? 0,
    parts: [],
    sheets: [],
    defects: [],
  };
  const listed = (row: GridRow, status: ReadRow["status"], understood: ReadRow["understood"] = []): ReadRow => ({
    ...row,
    status,
    understood,
  });
  const above = titles.map((row) => listed(row, "skipped"));
  const isUndecided = asksEncoding(workbook, findings);
  if (isUndecided || findings.list()[0]?.level === "fatal" || !hasWholeSize(shown.map(({ meaning }) => meaning))) {
    const rows = [...above, ...body.map((row) => listed(row, "read"))];
    // In the wrong encoding, all else that was found is beside the point.
    const told = findings.list().filter(({ question }) => !isUndecided || question?.key === "encoding");
    return { ...frame, columns: shown, unit: target.unit ?? "mm", rows, findings: told };
  }

  const { verdicts, headings } = siftRows(layout, shown, grid, findings);
  const tab = workbook.worksheets.length > 1 ? [{ row: 0, text: workbook.worksheets[worksheet].name }] : [];
  const over = kind === "defects" ? [] : [...tab.filter(({ text }) => namesMaterial(text)), ...headings];
  const filled = filledIn(
    body.filter((row) => !verdicts.has(row)),
    shown,
    over,
    findings,
  );
  const entries = filled.rows.filter(({ number }) => !filled.refused.has(number));
  const named = filled.columns;
  const { columns, unit } = unitsOf({ kind, titles, rows: entries, columns: named }, target, choices, findings);
  const { decimal: mark } = choices;
  const scheme: Scheme = {
    columns: new Map(columns.map((column) => [column.meaning, column])),
    decimals: mark ? Array(columns.at(-1)!.index + 1).fill({ mark }) : decimalsOf(entries, columns),
    unit,
    findings,
  };
  const style = styleOf(entries, named, target, isCutListOptimizer(named.map((column) => column.header)));
  const readers = new Map(entries.map((row) => [row.number, new RowReader(row, scheme)]));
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
    const reader = readers.get(row.number);
    return listed(row, verdicts.get(row) ?? (!reader || reader.isWrong ? "wrong" : "read"), reader?.understood);
  });
  if (rows.every(({ status }) => status === "skipped")) findings.add("fatal", EMPTY[kind]);
  if (workbook.encoding && !workbook.encoding.startsWith("UTF")) {
    findings.add("note", msg`The text is read as ${workbook.encoding}. If names look wrong, choose another encoding`);
  }
  const own = shown.map((column) => columns.find(({ index }) => index === column.index) ?? column);
  return { ...frame, ...read, columns: own, unit, rows: [...above, ...rows], findings: findings.list() };
}

function asksEncoding({ encoding, rivalEncodings }: Workbook, findings: Findings): boolean {
  if (!encoding || !rivalEncodings?.size) return false;
  const answers = [...rivalEncodings].map(([name, header]) => [name.toLowerCase(), verbatim(`${name}: ${header}`)]);
  const cause = msg`The text seems to be in ${encoding}, but its header makes more sense in another encoding`;
  findings.ask("encoding", cause, { ...Object.fromEntries(answers), [encoding.toLowerCase()]: verbatim(encoding) });
  return true;
}

function gridOf({ worksheets }: Workbook, index: number, findings: Findings): Grid {
  const grid = orFault(worksheets[index].grid);
  if (!(grid instanceof InputError)) return grid;
  findings.add("fatal", grid.text);
  return { rows: [] };
}
