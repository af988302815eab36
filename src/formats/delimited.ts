import { InputError } from "../core/input-error.ts";
import { msg } from "../core/message.ts";

export const DELIMITERS = [";", ",", "\t", "|"] as const;
export type Delimiter = (typeof DELIMITERS)[number];

export interface DelimitedRow {
  /** From 1, as a spreadsheet counts. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** As many as a spreadsheet has. */
const MOST_COLUMNS = 16_384;

/**
 * Splits CSV text (RFC 4180) with any line ends. Rows come one at a time, so that a reader can stop at its limit.
 * A quote counts only at the start of a cell, which leaves inch marks alone.
 */
export function* delimitedRows(
  text: string,
  delimiter: Delimiter,
  { skipsEmpty = false } = {},
): Generator<DelimitedRow> {
  const cellEnd = new RegExp(`[${delimiter}\\r\\n]|$`, "g");
  const openingQuote = / *"/y;
  let at = /^\ufeff*/.exec(text)![0].length;
  for (let number = 1; at < text.length; number++) {
    // A spreadsheet may save a million rows of nothing but separators.
    for (let next = at; skipsEmpty; next++) {
      const mark = text[next];
      if (mark === "\n" || (mark === "\r" && text[next + 1] !== "\n")) {
        at = next + 1;
        number++;
      } else if (mark === undefined) return;
      else if (mark !== delimiter && mark !== " " && mark !== "\r") break;
    }
    const cells: string[] = [];
    do {
      let quoted = "";
      openingQuote.lastIndex = at;
      if (openingQuote.test(text)) {
        const close = closingQuote(text, openingQuote.lastIndex);
        if (close < 0)
          throw new InputError(msg`Row ${number}, column ${cells.length + 1}: A quote (") is never closed`);
        quoted = text.slice(openingQuote.lastIndex, close).replaceAll('""', '"');
        at = close + 1;
      }
      cellEnd.lastIndex = at;
      const end = cellEnd.exec(text)!.index;
      if (cells.push(quoted + text.slice(at, end)) > MOST_COLUMNS) {
        throw new InputError(msg`Row ${number}: There are more columns than a spreadsheet holds`);
      }
      at = end + 1;
    } while (text[at - 1] === delimiter);
    if (text[at - 1] === "\r" && text[at] === "\n") at++;
    yield { number, cells };
  }
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
