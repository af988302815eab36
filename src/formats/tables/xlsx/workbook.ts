import { InputError } from "../../../core/input-error.ts";
import { countValue, msg } from "../../../core/message.ts";
import {
  addRow,
  columnIndex,
  once,
  TABLE_LIMITS,
  tidyCell,
  type CellType,
  type Grid,
  type GridRow,
  type Worksheet,
} from "../grid.ts";
import { damaged, openArchive, unpacksToTooMuch, type Archive } from "./archive.ts";
import { Merges } from "./merges.ts";
import { numberShown, stylesOf, type CellStyle } from "./styles.ts";
import { attribute, elements, firstElement, unescaped, type Element } from "./xml.ts";

const DAY_MS = 86_400_000;

interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly CellStyle[];
  /** The time of day 0. */
  readonly epochMs: number;
  /** Its writer left the formulas to the first spreadsheet that opens it, and saved 0 for each. */
  readonly isUncalculated: boolean;
}

/** By hand: read-excel-file hides merged cells and number formats, and it and ExcelJS unpack with no limit. */
export function readWorksheets(bytes: Uint8Array): Worksheet[] {
  const read = openArchive(bytes);
  // Not translated: these are names in XML.
  const home = linksOf(read, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const book = read(home);
  if (!firstElement(book, "sheet"))
    throw new InputError(msg`This is not an XLSX workbook. Save the list as XLSX or CSV`);
  const links = linksOf(read, home);
  const part = (type: string): string =>
    read(links.find((link) => link.type === type)?.path ?? resolved(home, `${type}.xml`));
  const shared: Shared = {
    strings: Array.from(elements(part("sharedStrings"), "si"), richText),
    styles: stylesOf(part("styles")),
    epochMs: /date1904=["'](1|true)/.test(book) ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
    isUncalculated: /fullCalcOnLoad=["'](1|true)/.test(book),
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

interface Link {
  readonly id?: string;
  readonly type?: string;
  readonly path: string;
}

/** The relationships of a member, or of the whole package for "". */
function linksOf(read: Archive, path: string): Link[] {
  // Not translated: these are names in XML.
  return Array.from(elements(read(path.replace(/[^/]*$/, "_rels/$&.rels")), "Relationship"), (link) => ({
    id: attribute(link, "Id"),
    type: attribute(link, "Type")?.split("/").at(-1),
    path: resolved(path, attribute(link, "Target") ?? ""),
  }));
}

function resolved(from: string, target: string): string {
  const steps = /^[/\\]/.test(target) ? [] : from.split("/").slice(0, -1);
  for (const step of target.split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

/** Less the phonetic guides, which follow the text. */
function richText({ content }: Element): string {
  if (content === "") return "";
  const runs = elements(content.split(/<(?:\w{1,20}:)?rPh\b/, 1)[0], "t");
  return tidyCell(Array.from(runs, (run) => unescaped(run.content)).join(""));
}

function gridOf(xml: string, shared: Shared): Grid {
  const data = firstElement(xml, "sheetData");
  if (!data) throw damaged();
  const merges = new Merges(xml.slice(xml.lastIndexOf("sheetData")));
  const rows: GridRow[] = [];
  let number = 0;
  let characters = 0;
  for (const row of elements(data.content, "row")) {
    number = Number(attribute(row, "r")) || number + 1;
    const cells: string[] = [];
    const types: (CellType | undefined)[] = [];
    const struck: number[] = [];
    const put = (column: number, text: string, type: CellType | undefined): void => {
      // Any number of cells can repeat one shared string.
      if ((characters += text.length) > TABLE_LIMITS.unpackedBytes) throw unpacksToTooMuch();
      const place = Math.min(column, TABLE_LIMITS.columns);
      while (cells.length < place) cells.push("");
      [cells[place], types[place]] = [text, type];
    };
    let column = -1;
    for (const cell of elements(row.content, "c")) {
      const letters = /^[A-Z]{1,3}/.exec(attribute(cell, "r") ?? "")?.[0];
      column = letters ? columnIndex(letters) : column + 1;
      if (cell.content === "") continue;
      const style = shared.styles[Number(attribute(cell, "s") ?? 0)];
      const [text, type] = valueOf(cell, style, shared);
      if (text === "") continue;
      put(column, text, type);
      if (style?.isStruck) struck.push(column);
    }
    if (cells.length === 0) continue;
    const merged = merges.into({ number, cells, types }, put);
    const isHidden = /^(1|true)$/.test(attribute(row, "hidden") ?? "");
    addRow(rows, {
      number,
      cells,
      types,
      isHidden,
      ...(merged.length > 0 && { merged }),
      ...(struck.length > 0 && { struck }),
    });
  }
  return { rows };
}

/** A formula gives the result that was saved with it. */
function valueOf(
  cell: Element,
  style: CellStyle | undefined,
  { strings, epochMs, isUncalculated }: Shared,
): [string, CellType?] {
  const type = attribute(cell, "t");
  if (type === "inlineStr") return [richText(cell)];
  const saved = firstElement(cell.content, "v");
  const value = unescaped(saved?.content ?? "");
  const hasResult = value === "" ? saved && type === "str" && !isUncalculated : value !== "0" || !isUncalculated;
  const formula = !hasResult && firstElement(cell.content, "f");
  if (formula) return [`=${unescaped(formula.content)}`, "uncalculated"];
  if (value === "") return [""];
  if (type === "s") return [strings[Number(value)] ?? ""];
  if (type === "b") return [value === "1" ? "true" : "false"];
  if (type === "e") return [value, "error"];
  if (type === "d") return [value.slice(0, 10), "date"];
  const number = Number(value);
  if (type === "str" || !Number.isFinite(number)) return [tidyCell(value)];
  if (style?.isDate && Math.abs(number) < 3e6) {
    return [new Date(epochMs + number * DAY_MS).toISOString().slice(0, 10), "date"];
  }
  return [numberShown(Number(number.toPrecision(15)), style), "number"];
}
