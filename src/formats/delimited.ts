import Papa from "papaparse";
import { InputError } from "../core/input-error.ts";
import { msg } from "../core/message.ts";
import { lineAt } from "./text.ts";

export const DELIMITERS = [";", ",", "\t", "|"] as const;
export type Delimiter = (typeof DELIMITERS)[number];

export interface DelimitedRow {
  /** From 1, as a spreadsheet counts. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** As many as a spreadsheet has. */
const MOST_COLUMNS = 16_384;

/** Visits the rows of CSV text one at a time, so that a reader can throw at its limit. */
export function eachRow(text: string, delimiter: Delimiter, visit: (row: DelimitedRow) => void): void {
  const lines = text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  const tooWide = lines.search(new RegExp(`^(?:[^${delimiter}\\n]*[${delimiter}]){${MOST_COLUMNS}}`, "m"));
  if (tooWide >= 0)
    throw new InputError(msg`Row ${lineAt(lines, tooWide)}: There are more columns than a spreadsheet holds`);
  // People type `a, "b"` and `"Big" door`. Papa Parse takes quotes only around a whole cell.
  const quotedCell = new RegExp(
    `(^|[${delimiter}\\n]) *"([^"]*(?:""[^"]*){0,20000})"(?!")([^${delimiter}\\n"]+(?![^${delimiter}\\n]))?`,
    "g",
  );
  let number = 0;
  Papa.parse(lines.replace(quotedCell, '$1"$2$3"').replace(/\n$/, ""), {
    delimiter,
    newline: "\n",
    // The fast mode splits all the lines before it gives the first.
    fastMode: false,
    step({ data: cells, errors }) {
      number++;
      if (errors.length > 0)
        throw new InputError(msg`Row ${number}, column ${cells.length}: A quote (") is never closed`);
      visit({ number, cells });
    },
  });
}

/** Runs a reading of a text's start. Under the wrong delimiter, or cut short, its quotes need not pair up. */
export function untilFault(read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
