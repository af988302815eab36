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
  const lines = text
    .replace(/^\ufeff+/, "")
    .split(/\r(?!\n)/)
    .join("\n");
  const tooWide = lines.search(new RegExp(`^(?:[^${delimiter}\\n]*[${delimiter}]){${MOST_COLUMNS}}`, "m"));
  if (tooWide >= 0)
    throw new InputError(msg`Row ${lineAt(lines, tooWide)}: There are more columns than a spreadsheet holds`);
  let number = 0;
  Papa.parse(
    quotedWhole(lines.slice(0, lines.endsWith("\r\n") ? -2 : lines.endsWith("\n") ? -1 : undefined), delimiter),
    {
      delimiter,
      newline: "\n",
      // The fast mode splits all the lines before it gives the first.
      fastMode: false,
      step({ data: cells, errors }) {
        number++;
        if (errors.length > 0)
          throw new InputError(msg`Row ${number}, column ${cells.length}: A quote (") is never closed`);
        if (cells.at(-1)!.endsWith("\r")) cells.push(cells.pop()!.slice(0, -1));
        visit({ number, cells });
      },
    },
  );
}

/** People type `a, "b"` and `"Big" door`, but Papa Parse takes quotes only around a whole cell. */
function quotedWhole(text: string, delimiter: Delimiter): string {
  const ends = `${delimiter}\\r\\n`;
  const quotedCell = new RegExp(`(?<![^${ends}])( *)("[^"]*(?:""[^"]*){0,20000})"(?!")([^${ends}]*)`, "g");
  let [mended, at] = ["", 0];
  // `replace` would hold every match at once, which is a gigabyte for the largest file.
  for (const { 0: cell, 1: before, 2: inside, 3: after, index } of text.matchAll(quotedCell)) {
    if (!before && !after) continue;
    [mended, at] = [`${mended}${text.slice(at, index)}${inside}${after.replaceAll('"', '""')}"`, index + cell.length];
  }
  return mended + text.slice(at);
}
