import { msg, type Message } from "../../core/message.ts";
import { quoted } from "../field-errors.ts";
import { countIn, isNumber, isRectangle, isWholeSize, namesMaterial } from "./contents.ts";
import type { RowHeading } from "./filled-in.ts";
import type { Findings } from "./findings.ts";
import { filledWidth, type Grid, type GridRow } from "./grid.ts";
import { hasWholeSize, headerScore, headingOf } from "./header.ts";
import type { Layout } from "./layout.ts";
import { SIZE_MEANINGS, type Column, type Meaning, type ReadRow } from "./reading.ts";
import { Totals } from "./totals.ts";
import { NO, NOT_SHEET_GOODS, plain } from "./words.ts";

type Verdict = readonly [Exclude<ReadRow["status"], "read">, Message];

/** A spreadsheet's error, such as #REF!, is no comment, and nor is a part named "#1". */
const COMMENT = /^(#(?!\d{1,2}\b|[A-Z/0]+[!?]$|N\/A$)|\/\/|```)/;
/** The reader of rows refuses such cells where it wants a number. In these columns they would pass for text. */
const WORDED = /^(material|decor|stack|band.*)$/;
const ASIDE = /^(ignore|order|cabinet|note)$/;
const ERROR = /^#([A-Z/0]+[!?]|N\/A|NV)$/;

export interface Sifted {
  /** The rows that are no entries. */
  readonly verdicts: ReadonlyMap<GridRow, Verdict[0]>;
  readonly headings: readonly RowHeading[];
}

/** Finds the rows that are no entries, and says why. */
export function siftRows(
  { titles, header, body }: Layout,
  columns: readonly Column[],
  { delimiter }: Grid,
  findings: Findings,
): Sifted {
  const places = new Map(columns.map(({ meaning, index }) => [meaning, index]));
  const cellOf = (row: GridRow, meaning: Meaning): string => row.cells[places.get(meaning) ?? -1] ?? "";
  const sizes = columns.filter(({ meaning }) => SIZE_MEANINGS.includes(meaning));
  const worded = columns.filter(({ meaning }) => WORDED.test(meaning));
  const fewestCells = body.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const isMarked = ({ cells }: GridRow): boolean => COMMENT.test(cells.find(Boolean)!);
  const areAllMarked = body.every(isMarked);
  const totals = new Totals(columns, findings);
  const headings: RowHeading[] = [];
  let secondHeader: GridRow | undefined;

  function hasSizes({ cells }: GridRow): boolean {
    const isFigure = (cell = ""): boolean =>
      /\d|[¼-¾⅐-⅞]/.test(cell) && (!/\p{L}{3}/u.test(cell) || isWholeSize(cell) || !namesMaterial(cell));
    return hasWholeSize(sizes.filter(({ index }) => isFigure(cells[index])).map(({ meaning }) => meaning));
  }

  /** As when a decimal comma or a name's comma is not in quotes. */
  function overflows(row: GridRow): boolean {
    if (!header || !delimiter || delimiter === "\t" || row.cells.length <= header.cells.length) return false;
    if (columns.some(({ index, meaning }) => index >= header.cells.length && meaning !== "ignore")) return false;
    const isOdd = delimiter === "," && row.cells.length > fewestCells && filledWidth(row) === header.cells.length;
    return filledWidth(row) > header.cells.length || (isOdd && /^\d+$/.test(row.cells[header.cells.length - 1]));
  }

  /** Why a row is not even meant as an entry. */
  function asNoEntry(row: GridRow): Verdict | undefined {
    const filled = row.cells.filter(Boolean);
    const isSized = hasSizes(row);
    if (!isSized && headerScore(row) > 1) {
      // The header may have gained words from a second line.
      const isSame = row.cells.every((cell, at) => header && plain(header.cells[at] ?? "").startsWith(plain(cell)));
      if (isSame && !secondHeader) return ["skipped", msg`The header again`];
      if (hasWholeSize(row.cells.map((cell) => headingOf(cell).meaning))) secondHeader ??= row;
    }
    if (secondHeader) return ["wrong", msg`Another table starts in row ${secondHeader.number}. Import it by itself`];
    if (filled.every((cell) => /^[-=_:+ ]+$/.test(cell))) return ["skipped", msg`A ruled line`];
    if (totals.isTotal(row, isSized, row === body.at(-1))) return ["skipped", msg`A totals row`];
    const isComment = !isSized && isMarked(row);
    const text = isSized ? undefined : headingIn(row);
    if (text) headings.push({ row: row.number, text });
    if (isComment || text) return ["skipped", isComment ? msg`A comment` : msg`${quoted(text!)} has no sizes`];
    const own = columns.filter(
      ({ index, meaning }) => !ASIDE.test(meaning) && row.cells[index] && !row.merged?.includes(index),
    );
    return row.merged && own.length === 0 ? ["skipped", msg`Merged with the row above`] : undefined;
  }

  function isAskedOut(row: GridRow, key: string, cause: Message): boolean {
    return findings.ask(key, cause, { skip: msg`Leave out`, read: msg`Import` }, { row: row.number }) === "skip";
  }

  /** Why an entry is not read. */
  function asLeftOut(row: GridRow): Verdict | undefined {
    if (
      isMarked(row) &&
      !areAllMarked &&
      isAskedOut(row, "commented-rows", msg`Marked with # or //, as a comment is`)
    ) {
      return ["skipped", msg`A comment`];
    }
    if (overflows(row)) {
      const [found, wanted] = [row.cells.length, header!.cells.length];
      return [
        "wrong",
        msg`There are ${found} cells, but the header has ${wanted}. A cell that holds "${delimiter!}" needs quotes around it`,
      ];
    }
    const name = cellOf(row, "name") && quoted(cellOf(row, "name"));
    if (NO.test(plain(cellOf(row, "enabled"))))
      return ["skipped", name ? msg`${name} is not enabled` : msg`It is not enabled`];
    const type = cellOf(row, "material-type");
    if (NOT_SHEET_GOODS.test(plain(type)))
      return ["skipped", name ? msg`${name} is ${type}, not sheet goods` : msg`It is ${type}, not sheet goods`];
    if (!isRectangle(cellOf(row, "shape")))
      return ["skipped", name ? msg`${name} is no rectangle` : msg`It is no rectangle`];
    if (countIn(cellOf(row, "quantity")) === 0 && !(countIn(cellOf(row, "extra")) > 0))
      return ["skipped", name ? msg`${name} has a quantity of 0` : msg`It has a quantity of 0`];
    if (row.isHidden && isAskedOut(row, "hidden-rows", msg`Hidden in the workbook`))
      return ["skipped", msg`A hidden row`];
    const isStruck =
      sizes.some(({ index }) => row.struck?.includes(index)) || row.struck?.includes(places.get("name") ?? -1);
    if (isStruck && isAskedOut(row, "struck-rows", msg`Struck out in the workbook`))
      return ["skipped", msg`A row that is struck out`];
    const broken = worded.find(
      ({ index }) => row.types?.[index] === "uncalculated" || ERROR.test(row.cells[index] ?? ""),
    );
    if (broken) {
      return [
        "wrong",
        msg`The formula that gives ${quoted(row.cells[broken.index])} has no result. Open the file in a spreadsheet, and save it again`,
      ];
    }
    if (row.merged?.includes(places.get("quantity") ?? -1)) {
      const cause = msg`The quantity is merged with that of the row above, and could be for both together`;
      findings.ask("merged-quantity", cause, { each: msg`It is for each row` }, { row: row.number });
    }
    return undefined;
  }

  const verdicts = new Map<GridRow, Verdict[0]>();
  for (const row of body) {
    let verdict = asNoEntry(row);
    if (!verdict) totals.add(row, !(verdict = asLeftOut(row)));
    if (!verdict) continue;
    verdicts.set(row, verdict[0]);
    findings.add(verdict[0], verdict[1], { row: row.number });
  }
  for (const row of titles) {
    totals.checkTitle(row);
    const figures = columns.filter(({ meaning }) => meaning === "quantity" || SIZE_MEANINGS.includes(meaning));
    if (
      figures.every(({ index }) => isNumber(row.cells[index] ?? "") || isWholeSize(row.cells[index] ?? "")) &&
      !isMarked(row)
    ) {
      findings.ask(
        "above-header",
        msg`It stands above the header, but has sizes`,
        { skip: msg`Leave out` },
        { row: row.number },
      );
    }
  }
  // A list in sections may have its first heading above the header.
  const first =
    headings.some(({ text }) => namesMaterial(text)) && titles.findLast((row) => namesMaterial(headingIn(row) ?? ""));
  return { verdicts, headings: first ? [{ row: first.number, text: headingIn(first)! }, ...headings] : headings };
}

/** A row of one text, or of a material in two cells, such as "Material:" and "MDF 18". */
function headingIn({ cells }: GridRow): string | undefined {
  const filled = cells.filter(Boolean);
  const text = filled.join(" ");
  if (filled.length === 1)
    return /\p{L}{2}/u.test(text) && (!/\d ?[,;|x×] ?\d/.test(text) || (namesMaterial(text) && !/\d{3}/.test(text)))
      ? text
      : undefined;
  const isLabel = filled[0].endsWith(":") || headingOf(filled[0]).meaning === "material";
  return filled.length === 2 && isLabel && /\p{L}{2}/u.test(filled[1]) ? filled[1] : undefined;
}
