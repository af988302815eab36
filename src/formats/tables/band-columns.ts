// Banding that is given for several edges at once, spread over the four edges that the reader of rows knows.

import { msg } from "../../core/message.ts";
import type { Side } from "../../core/sides.ts";
import { quoted } from "../field-errors.ts";
import { isBlank, isThickness, isTick, namesMaterial, namesTape } from "./contents.ts";
import type { Filler } from "./filler.ts";
import { anyOf, NO, pattern, plain } from "./words.ts";

const PAIRS = { "band-long": ["bottom", "top"], "band-short": ["left", "right"] } as const;
const EDGES: readonly Side[] = Object.values(PAIRS).flat();
// Not translated: the words of a list.
const ALL = anyOf(
  "4 all all_(4|four|round|around|sides|edges) 4_(sides|edges) rundum ringsum umlaufend allseitig 四边",
);
const SOME_EDGES = pattern(
  "\\b(front|back|rear|left|right|top|bottom|long|short|vorne?|lange?|kurze?|sides?|edges)\\b \\b([12]?[lws][12]?){1,4}\\b",
);

/** The edges that "2L1W", "L1 W2", "LLS" or "all round" name. Null for anything else. */
export function edgesCoded(cell: string, hasCapitals = cell.includes("L")): Side[] | null {
  if (ALL.test(plain(cell))) return [...EDGES];
  // In French, L is the length and l the width.
  const code = plain(hasCapitals ? cell.replace(/(?<![a-z]{2})l(?![a-km-z])/g, "w") : cell)
    .replace(/long|lang/g, "l")
    .replace(/short|kurz/g, "s")
    .replaceAll(" ", "");
  const pairOf = (letter: string): readonly Side[] => PAIRS[letter === "l" ? "band-long" : "band-short"];
  if (/^([lwsbk][12]){1,4}$/.test(code)) {
    return Array.from(code.matchAll(/(.)(.)/g), ([, letter, number]) => pairOf(letter)[Number(number) - 1]);
  }
  if (!/^([012]?[lwsbkc]){1,4}$/.test(code)) return null;
  const letters = code.replace(/(\d)(.)/g, (_, count: string, letter: string) => letter.repeat(Number(count)));
  const long = letters.replace(/[^l]/g, "").length;
  const short = letters.length - long;
  return long > 2 || short > 2 ? null : [...pairOf("l").slice(0, long), ...pairOf("w").slice(0, short)];
}

function isForAllEdges(cell: string): boolean {
  const isTape = isTick(cell) || isThickness(cell) || namesTape(cell) || namesMaterial(cell);
  return isTape && !/^[123]$/.test(cell) && !SOME_EDGES.test(plain(cell));
}

/** A column for the banding as a whole names its edges, or else the tape of the edges that others mark, or of all four. */
export function spreadBanding(filler: Filler): void {
  const sources = (["band", "band-long", "band-short"] as const).flatMap((meaning) => filler.columnOf(meaning) ?? []);
  if (sources.length === 0) return;
  const hasMarks = sources.at(-1)!.meaning !== "band" || EDGES.some((side) => filler.columnOf(`band-${side}`));
  const hasCapitals = filler.rows.some((row) => filler.text(row, "band").includes("L"));
  for (const row of filler.rows) {
    const whole = filler.text(row, "band");
    const isNone = isBlank(whole) || NO.test(plain(whole));
    const coded = isNone ? [] : edgesCoded(whole, hasCapitals);
    const marked = new Set(coded ?? (hasMarks ? [] : EDGES));
    if (!coded && !hasMarks && !isForAllEdges(whole)) {
      filler.refuse(row, "band", msg`${quoted(whole)} does not say which edges are banded. Write it like 2L 1W`);
    }
    for (const meaning of ["band-long", "band-short"] as const) {
      const count = filler.text(row, meaning);
      if (/^[012]$/.test(count)) PAIRS[meaning].slice(0, Number(count)).forEach((side) => marked.add(side));
      else if (!isBlank(count))
        filler.refuse(row, meaning, msg`${quoted(count)} is no count of edges. Write 0, 1 or 2`);
    }
    for (const side of EDGES) {
      const own = filler.text(row, `band-${side}`);
      if (!(marked.has(side) && isBlank(own)) && !(isTick(own) && !coded)) continue;
      filler.set(row, `band-${side}`, coded ? "x" : whole, sources[0].header);
    }
  }
  sources.forEach(({ meaning }) => filler.drop(meaning));
}
