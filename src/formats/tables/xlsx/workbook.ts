import { InputError, orFault } from "../../../core/input-error.ts";
import { countValue, msg } from "../../../core/message.ts";
import { addRow, TABLE_LIMITS, tidyCell, type CellType, type Grid, type GridRow, type Worksheet } from "../grid.ts";
import { damaged, openArchive, unpacksToTooMuch } from "./archive.ts";
import { attribute, elements, firstElement, unescaped, type Element } from "./xml.ts";

const DAY_MS = 86_400_000;

interface Shared {
  readonly strings: readonly string[];
  /** By style: the code of its number format. */
  readonly formats: readonly string[];
  /** The time of day 0. */
  readonly epochMs: number;
}

/** By hand: read-excel-file hides merged cells and number formats, and it and ExcelJS unpack with no limit. */
export function readWorksheets(bytes: Uint8Array): Worksheet[] {
  const read = openArchive(bytes);
  const book = read("xl/workbook.xml");
  if (book === "") throw new InputError(msg`This is not an XLSX workbook. Save the list as XLSX or CSV`);
  // Not translated: these are names in XML.
  const links = [...elements(read("xl/_rels/workbook.xml.rels"), "Relationship")].map((link) => ({
    id: attribute(link, "Id"),
    type: attribute(link, "Type")?.split("/").at(-1),
    path: `xl/${attribute(link, "Target")}`.replace(/^xl\/\//, ""),
  }));
  const part = (type: string): string => read(links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`);
  const shared: Shared = {
    strings: Array.from(elements(part("sharedStrings"), "si"), richText),
    formats: formatsOf(part("styles")),
    epochMs: /date1904=["'](1|true)/.test(book) ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
  };
  const paths = new Map(links.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]));
  const worksheets: Worksheet[] = [];
  for (const sheet of elements(book, "sheet")) {
    const path = paths.get(attribute(sheet, "id"));
    if (path === undefined) continue;
    const isHidden = /hidden/i.test(attribute(sheet, "state") ?? "");
    worksheets.push({ name: attribute(sheet, "name") ?? "", isHidden, grid: once(() => gridOf(read(path), shared)) });
    if (worksheets.length > TABLE_LIMITS.worksheets) {
      throw new InputError(msg`There are more worksheets than the limit of ${countValue(TABLE_LIMITS.worksheets)}`);
    }
  }
  if (worksheets.length === 0) throw damaged();
  return worksheets;
}

/** Keeps a failure too. */
function once(make: () => Grid): () => Grid {
  let outcome: Grid | InputError | undefined;
  return () => {
    outcome ??= orFault(make);
    if (outcome instanceof InputError) throw outcome;
    return outcome;
  };
}

/** Less the phonetic guides, which follow the text. */
function richText({ content }: Element): string {
  if (content === "") return "";
  const runs = elements(content.split(/<(?:\w{1,20}:)?rPh\b/, 1)[0], "t");
  return tidyCell(Array.from(runs, (run) => unescaped(run.content)).join(""));
}

function formatsOf(styles: string): string[] {
  const own = elements(firstElement(styles, "numFmts")?.content ?? "", "numFmt");
  const codes = new Map(Array.from(own, (format) => [attribute(format, "numFmtId"), attribute(format, "formatCode")]));
  return Array.from(elements(firstElement(styles, "cellXfs")?.content ?? "", "xf"), (style) => {
    const id = attribute(style, "numFmtId") ?? "0";
    // The built-in dates and times, the East Asian ones among them.
    return codes.get(id)?.slice(0, 255) ?? (/^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(id) ? "yyyy" : "");
  });
}

function gridOf(xml: string, shared: Shared): Grid {
  const data = firstElement(xml, "sheetData");
  if (!data) throw damaged();
  const rows: GridRow[] = [];
  let number = 0;
  let characters = 0;
  for (const row of elements(data.content, "row")) {
    number = Number(attribute(row, "r")) || number + 1;
    const cells: string[] = [];
    const types: (CellType | undefined)[] = [];
    let column = -1;
    for (const cell of elements(row.content, "c")) {
      const letters = /^[A-Z]{1,3}/.exec(attribute(cell, "r") ?? "")?.[0];
      column = letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : column + 1;
      if (cell.content === "") continue;
      const [text, type] = valueOf(cell, shared);
      if (text === "") continue;
      // Any number of cells can repeat one shared string.
      if ((characters += text.length) > TABLE_LIMITS.unpackedBytes) throw unpacksToTooMuch();
      const place = Math.min(column, TABLE_LIMITS.columns);
      while (cells.length < place) cells.push("");
      [cells[place], types[place]] = [text, type];
    }
    addRow(rows, { number, cells, types, isHidden: /^(1|true)$/.test(attribute(row, "hidden") ?? "") });
  }
  return { rows };
}

/** A formula gives the result that was saved with it. */
function valueOf(cell: Element, { strings, formats, epochMs }: Shared): [string, CellType?] {
  const type = attribute(cell, "t");
  if (type === "inlineStr") return [richText(cell)];
  const value = unescaped(firstElement(cell.content, "v")?.content ?? "");
  if (value === "") {
    const formula = type === "str" ? undefined : firstElement(cell.content, "f");
    return formula ? [`=${unescaped(formula.content)}`, "uncalculated"] : [""];
  }
  if (type === "s") return [strings[Number(value)] ?? ""];
  if (type === "b") return [value === "1" ? "true" : "false"];
  if (type === "e") return [value, "error"];
  if (type === "d") return [value.slice(0, 10), "date"];
  const number = Number(value);
  if (type === "str" || !Number.isFinite(number)) return [tidyCell(value)];
  const format = formats[Number(attribute(cell, "s") ?? 0)] ?? "";
  if (/[dmyh]/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "")) && Math.abs(number) < 3e6) {
    return [new Date(epochMs + number * DAY_MS).toISOString().slice(0, 10), "date"];
  }
  // A format such as `0 "cm"` is the only place where the unit stands.
  const unit = /" ?(mm|cm|m|in|ft)\.?"|\\(")/.exec(format);
  return [`${Number(number.toPrecision(15))}${unit ? ` ${unit[1] ?? "in"}` : ""}`, "number"];
}
