import { InputError, orFault } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { msg } from "../../core/message.ts";
import { eachRow, type DelimitedRow, type Delimiter } from "../delimited.ts";
import { isPtx, ptxPartsGrid } from "../ptx/read-parts.ts";
import { refuseOversized } from "../text.ts";
import { isNumber } from "./contents.ts";
import { addRow, once, TABLE_LIMITS, tidyRow, type Grid, type GridRow, type Workbook } from "./grid.ts";
import { findHeader, headerScore } from "./header.ts";

// Not translated: the code pages of headers that we know, but that the detector may not choose.
const OTHER_CODE_PAGES = ["Windows-1250", "Windows-1251", "Windows-1255", "Windows-1256", "Windows-1258"];
const HEADER_BYTES = 2000;

/** Tells the format by the content, whatever the file is called. */
export async function openWorkbook(name: string, bytes: Uint8Array, statedEncoding?: string): Promise<Workbook> {
  refuseOversized(bytes.length, LIMITS.fileBytes);
  const startsWith = (...marks: number[]): boolean => marks.every((mark, at) => bytes[at] === mark);
  if (startsWith(0x50, 0x4b, 3, 4)) {
    const { readWorksheets } = await import("./xlsx/workbook.ts");
    return { name, worksheets: readWorksheets(bytes) };
  }
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError(msg`This is an old XLS workbook, or one with a password. Save it as XLSX or CSV, with none`);
  }
  const { decoded } = await import("../encoding.ts");
  const decodedAs = (encoding: string): Workbook => {
    const grid = once(() => decodedGrid(decoded(bytes, encoding).text));
    return { name, encoding, worksheets: [{ name: "", isHidden: false, grid }] };
  };
  const { text, encoding } = decoded(bytes, statedEncoding);
  const grid = decodedGrid(text);
  const headerIn = (other: string): GridRow | undefined => {
    const start = orFault(() => splitText(decoded(bytes.subarray(0, HEADER_BYTES), other).text));
    return start instanceof InputError ? undefined : findHeader(start.rows);
  };
  const rivalEncodings = new Map<string, string>();
  const known = findHeader(grid.rows);
  for (const other of statedEncoding || encoding.startsWith("UTF") ? [] : OTHER_CODE_PAGES) {
    const header = headerIn(other);
    if (header && headerScore(header) > (known ? headerScore(known) : 0)) {
      rivalEncodings.set(other, header.cells.filter(Boolean).slice(0, 3).join(", ").slice(0, 40));
    }
  }
  return { name, encoding, rivalEncodings, decodedAs, worksheets: [{ name: "", isHidden: false, grid: () => grid }] };
}

function decodedGrid(text: string): Grid {
  if (text.startsWith("%PDF") || text.slice(0, 1000).replace(/\0+$/, "").split("\0").length > 4) {
    throw new InputError(msg`This is not a table. Save the list as CSV or XLSX`);
  }
  return textWorkbook("", text).worksheets[0].grid();
}

export function textWorkbook(name: string, text: string): Workbook {
  refuseOversized(text.length, LIMITS.fileBytes);
  const markup = /^\s*(?:(\{\s*"|\[\s*[[{])|<[?!a-z])/i.exec(text);
  if (markup?.[1]) throw new InputError(msg`This is JSON, not a CSV, TSV or XLSX table`);
  if (markup) throw new InputError(msg`This is HTML or XML, not a CSV, TSV or XLSX table`);
  const grid = isPtx(text) ? ptxPartsGrid(text) : splitText(text);
  if (grid.rows.length === 0) throw new InputError(msg`The file is empty`);
  return { name, worksheets: [{ name: "", isHidden: false, grid: () => grid }] };
}

/** The comma comes last, as numbers and names hold it too. */
const CANDIDATES: readonly Delimiter[] = ["\t", ";", "|", ","];
const SAMPLED_CHARACTERS = 20_000;

interface Way {
  readonly delimiter?: Delimiter;
  readonly split: (text: string, visit: (row: DelimitedRow) => void) => void;
}

const WAYS: readonly Way[] = [
  ...CANDIDATES.map((delimiter): Way => ({ delimiter, split: (text, visit) => eachRow(text, delimiter, visit) })),
  bySpaces(/ {2,}/),
  // A space within "720 x 560", "23 1/4" or "720 mm" parts nothing.
  bySpaces(/(?<![ \d][x×*]) (?![x×*] ?\d|\d+\/\d|\(|(?:mm|cm|in)\b)/i),
];

/** Takes the separator under which a header shows best, or else the first that parts most rows. */
function splitText(text: string): Grid {
  const stated = /^\ufeff*"?sep=(.)/i.exec(text)?.[1];
  const tried = WAYS.map((way) => {
    const rows: GridRow[] = [];
    // Under the wrong delimiter, or cut short, the quotes need not pair up.
    orFault(() => way.split(text.slice(0, SAMPLED_CHARACTERS), (row) => addRow(rows, tidyRow(row))));
    const header = findHeader(rows);
    const isParted = rows.filter(({ cells }) => cells.length > 1).length * 2 >= rows.length;
    return { way, score: header ? headerScore(header) : 0, isParted };
  });
  // Spaces would find a header in a title such as "Length and width", so they count only if nothing else does.
  const [best] = tried.toSorted((a, b) => Number(isSure(b)) - Number(isSure(a)) || b.score - a.score);
  const parted = tried.find(({ isParted }) => isParted) ?? tried[0];
  const way = WAYS.find(({ delimiter }) => stated && delimiter === stated) ?? (best.score > 0 ? best : parted).way;
  const rows: GridRow[] = [];
  way.split(text, (row) => {
    if (way.delimiter) refuseSwallowedRows(row, way.delimiter);
    if (!(stated && row.number === 1)) addRow(rows, tidyRow(row));
  });
  return { rows, delimiter: way.delimiter };
}

/** Two lone quotes in one column, such as ditto marks, make one cell of the rows between them. */
function refuseSwallowedRows({ number, cells }: DelimitedRow, delimiter: Delimiter): void {
  const at = cells.findIndex((cell) => {
    if (cells.length < 3 || cell.length > TABLE_LIMITS.cellLength || !cell.includes("\n")) return false;
    const [lines, pieces] = [cell.split("\n"), cell.split(delimiter)];
    return (
      pieces.length - 1 === (lines.length - 1) * (cells.length - 1) &&
      pieces.filter((piece) => isNumber(piece.trim())).length >= 2
    );
  });
  if (at >= 0) throw new InputError(msg`Row ${number}, column ${at + 1}: A quote (") is closed only in a later row`);
}

function isSure({ way, score }: { readonly way: Way; readonly score: number }): boolean {
  return way.delimiter !== undefined && score > 1;
}

function bySpaces(gap: RegExp): Way {
  return {
    split(text, visit) {
      let [number, at] = [1, 0];
      for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g)) {
        for (; at < index; at++) if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) number++;
        at += line.length;
        visit({ number, cells: line.trimEnd().split(gap, TABLE_LIMITS.columns + 1) });
      }
    },
  };
}
