import { InputError } from "../../core/input-error.ts";
import { parseLength } from "../../core/length-text.ts";
import type { Length } from "../../core/length.ts";
import { countValue, msg, type Message } from "../../core/message.ts";
import { eachRow, type DelimitedRow } from "../delimited.ts";
import { quoted } from "../field-errors.ts";
import { COLUMNS, findHeader, plainName, type Column, type Header, type RoadefKind } from "./header.ts";

const NOUNS: Readonly<Record<RoadefKind, Message>> = {
  batch: msg`batch file`,
  defects: msg`defect file`,
  params: msg`parameter file`,
  solution: msg`solution file`,
};

/** Nothing, a ruled line, or the unit. */
const NO_DATA = /^([-=]*|[([]?mm[)\]]?)$/;
/** A spreadsheet's error, such as #REF!, is no comment. */
const REMARK = /^(#(?![A-Z][A-Z/0]*[!?]$|N\/A$|#+$|\d)|```|(total|sum)s?:?$)/i;

export function cellError(row: number, column: string, cause: Message): InputError {
  return new InputError(msg`Row ${row}, column ${column}: ${cause}`);
}

/** One row of a challenge file. Whatever it cannot read, it refuses by row and column. */
export class Row<Kind extends RoadefKind> {
  readonly number: number;
  private readonly cells: readonly string[];
  private readonly places: ReadonlyMap<string, number>;

  constructor({ number, cells }: DelimitedRow, places: ReadonlyMap<string, number>) {
    this.number = number;
    this.cells = cells;
    this.places = places;
  }

  text(column: Column<Kind>): string {
    return (this.cells[this.places.get(column)!] ?? "").replace(/[\u200b-\u200f]/g, "").trim();
  }

  /** Takes "3.0", as the challenge's own files have it. */
  whole(column: Column<Kind>, least = 0): number {
    const text = this.text(column);
    if (/^-?\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    const plain = text.normalize("NFKC").replace(/^[−–]/, "-").replace(",", ".");
    const isNumber = /^[+-]?\d+(\.\d*)?(e[+-]?\d+)?$/i.test(plain) && !this.isAmbiguous(plain);
    const number = isNumber ? Number(plain) : Number.NaN;
    if (Number.isSafeInteger(number) && number >= least) return number;
    if (text === "") throw this.error(column, msg`This must be a whole number from ${least}, but it is empty`);
    throw this.error(column, msg`This must be a whole number from ${least}, not ${quoted(text)}`);
  }

  length(column: Column<Kind>): Length {
    const text = this.text(column);
    if (text === "") throw this.error(column, msg`This must be a length in millimetres, but it is empty`);
    if (this.isAmbiguous(text)) {
      throw this.error(
        column,
        msg`"${text}" could mean ${text.replace(".", "")} or ${Number(text)}. Write the one you mean`,
      );
    }
    const parsed = parseLength(text, "mm");
    if (!parsed.ok) throw this.error(column, parsed.reason);
    return parsed.length;
  }

  error(column: Column<Kind>, cause: Message): InputError {
    return cellError(this.number, column, cause);
  }

  /** The point in 1.578 may mark thousands, unless a cell such as 0.000 or 758.000 shows three decimals. */
  private isAmbiguous(text: string): boolean {
    return /^[1-9]\d{0,2}\.\d{3}$/.test(text) && !this.cells.some((cell) => /^\s*(0|\d{3,})\.\d{3}\s*$/.test(cell));
  }
}

/** The rows under the header, but for those with no data, remarks, totals and the header again. */
export function readRows<Kind extends RoadefKind, Entry>(
  kind: Kind,
  text: string,
  limit: number,
  read: (row: Row<Kind>) => Entry,
): Entry[] {
  const header = headerOf(kind, text);
  const places = new Map(COLUMNS[kind].map((column) => [column, placeOf(column, header)]));
  const [first] = places.values();
  const width = header.names.length;
  const tooMany = new InputError(msg`There are more rows than the limit of ${countValue(limit)}`);
  if (numberedLines(text) > limit + header.row) throw tooMany;
  const entries: Entry[] = [];
  eachRow(text, header.delimiter, (row) => {
    const { number, cells } = row;
    const last = cells.findLastIndex((cell) => !NO_DATA.test(cell.trim()));
    if (number <= header.row || last < 0 || REMARK.test(cells[0].trim())) return;
    if (/^\D/.test(cells[first] ?? "") && plainName(cells[first]) === header.names[first]) return;
    if (last >= width)
      throw new InputError(msg`Row ${number}: There are ${last + 1} cells, but the header has ${width}`);
    if (entries.length >= limit) throw tooMany;
    entries.push(read(new Row(row, places)));
  });
  return entries;
}

/** Far quicker than reading the rows. In quotes, a line need not be a row, so none are counted from there on. */
function numberedLines(text: string): number {
  const end = text.includes('"') ? text.indexOf('"') : text.length;
  const start = /[\r\n]\d/g;
  let count = 0;
  while (start.test(text) && start.lastIndex <= end) count++;
  return count;
}

function headerOf(kind: RoadefKind, text: string): Header {
  if (text.trim() === "") throw new InputError(msg`The file is empty`);
  const header = findHeader(text);
  if (header?.kind === kind) return header;
  if (header) throw new InputError(msg`This is a ROADEF ${NOUNS[header.kind]}, where a ${NOUNS[kind]} is needed`);
  throw new InputError(notOfKind(kind));
}

export function notOfKind(kind: RoadefKind): Message {
  const header = COLUMNS[kind].join(";");
  return kind === "params"
    ? msg`This is not a ROADEF parameter file, which has the header ${header} and rows such as nPlates;100`
    : msg`This is not a ROADEF ${NOUNS[kind]}, which has the header ${header}`;
}

function placeOf(column: string, { names, row }: Header): number {
  const place = names.indexOf(plainName(column));
  if (place < 0) throw new InputError(msg`Row ${row}: The header has no column ${column}`);
  if (names.includes(names[place], place + 1)) throw new InputError(msg`Row ${row}: The header has ${column} twice`);
  return place;
}
