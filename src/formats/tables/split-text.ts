import { eachRow, untilFault, type DelimitedRow, type Delimiter } from "../delimited.ts";
import { addRow, TABLE_LIMITS, tidyRow, type Grid, type GridRow } from "./grid.ts";
import { findHeader, headerScore } from "./header.ts";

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
export function splitText(text: string): Grid {
  const stated = /^\ufeff*"?sep=(.)/i.exec(text)?.[1];
  const tried = WAYS.map((way) => {
    const rows: GridRow[] = [];
    untilFault(() => way.split(text.slice(0, SAMPLED_CHARACTERS), (row) => addRow(rows, tidyRow(row))));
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
