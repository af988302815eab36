import { InputError, orFault } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { msg } from "../../core/message.ts";
import { eachRow, type DelimitedRow, type Delimiter } from "../delimited.ts";
import { refuseOversized } from "../text.ts";
import { addRow, TABLE_LIMITS, tidyRow, type Grid, type GridRow, type Workbook } from "./grid.ts";
import { findHeader, headerScore } from "./header.ts";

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
  const { text, encoding } = (await import("../encoding.ts")).decoded(bytes, statedEncoding);
  if (text.startsWith("%PDF") || text.slice(0, 1000).replace(/\0+$/, "").split("\0").length > 4) {
    throw new InputError(msg`This is not a table. Save the list as CSV or XLSX`);
  }
  return { ...textWorkbook(name, text), encoding };
}

export function textWorkbook(name: string, text: string): Workbook {
  refuseOversized(text.length, LIMITS.fileBytes);
  const markup = /^\s*(?:(\{\s*"|\[\s*[[{])|<[?!a-z])/i.exec(text);
  if (markup?.[1]) throw new InputError(msg`This is JSON, not a CSV, TSV or XLSX table`);
  if (markup) throw new InputError(msg`This is HTML or XML, not a CSV, TSV or XLSX table`);
  const grid = splitText(text);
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
    if (!(stated && row.number === 1)) addRow(rows, tidyRow(row));
  });
  return { rows, delimiter: way.delimiter };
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
