import type { GridRow } from "./grid.ts";
import { BAND, BAND_SIDES, FILLER, HEADINGS, RAW, SIDE_ALONE } from "./header-words.ts";
import { SIZE_MEANINGS, type Meaning, type TableUnit } from "./reading.ts";
import { plain, unitNamed } from "./words.ts";

/** Room for a title and some notes above the header. */
export const SEARCHED_ROWS = 50;

export interface Heading {
  readonly meaning: Meaning;
  /** Lower for a surer word. */
  readonly rank: number;
  readonly unit?: TableUnit;
}

const UNKNOWN: Heading = { meaning: "ignore", rank: 0 };
const KNOWN = new Map(
  Object.entries(HEADINGS).flatMap(([meaning, words]) =>
    words.split(" ").map((word, rank): [string, Heading] => [plain(word), { meaning: meaning as Meaning, rank }]),
  ),
);

/** What a header's cell says: "Länge - roh (mm)" is the cut length, in millimetres. */
export function headingOf(cell: string): Heading {
  if (cell === "#") return { meaning: "id", rank: 0 };
  if (cell === "" || cell.length > 80 || /^[\d.,]+$/.test(cell)) return UNKNOWN;
  // A unit in brackets may stand anywhere, and is moved to the end.
  const text = cell
    .replaceAll("×", "x")
    .replace(/([([]\p{L}+[)\]])(.+)/u, (all, word: string, rest: string) =>
      unitNamed(word) ? `${rest} ${word}` : all,
    );
  const words = plain(text.replace(/(?<=\p{sc=Han})(?=[a-z]|[毫厘]米)|(?<=[a-z])(?=(mm|cm)$)/giu, " ")).split(" ");
  const named = words.length > 1 ? unitNamed(words.at(-1)!) : undefined;
  const unit = named ?? (/["″”][)\]]?$/.test(text) ? "in" : undefined);
  const rest = (named ? words.slice(0, -1) : words).join(" ").replace(/ (in|en)$/, "");
  // A remark in brackets, or the same heading in two languages.
  const pieces = text.split(/[/(（[]|(?<=\p{sc=Han}) ?(?=[a-z])|(?<=[a-z]) ?(?=\p{sc=Han})/iu).map(plain);
  const [first, second] = pieces.map(meaningOf);
  const isRemark = /[(（[]/.test(text) || (first && first.meaning === second?.meaning);
  return { ...(meaningOf(rest) ?? ((isRemark && first) || UNKNOWN)), unit };
}

function meaningOf(words: string): Heading | undefined {
  const word = words.replaceAll(" ", "");
  const known = KNOWN.get(word) ?? KNOWN.get(word.replace(FILLER, ""));
  if (known) return known;
  const size = RAW.test(word) ? KNOWN.get(word.replace(RAW, "")) : undefined;
  if (size && SIZE_MEANINGS.includes(size.meaning)) return { ...size, meaning: `cut-${size.meaning}` as Meaning };
  if (size?.meaning === "thickness") return { ...size, rank: 50 };
  const side = BAND.test(word) || SIDE_ALONE.test(word) ? word.replace(BAND, "") : "";
  const bare = side.replace(/thickness|dicke|starke|epaisseur|espesor|grosor|厚度/, "");
  const meaning = BAND_SIDES.find(([, sides]) => sides.test(bare))?.[0];
  return meaning && { meaning: bare === side ? meaning : (`${meaning}-thickness` as Meaning), rank: 0 };
}

/** How many things the row names. 0 if it is no header: it names no size, or it holds numbers. */
export function headerScore({ cells }: GridRow): number {
  if (cells.filter((cell) => /^\d[\d.,/ ]*(mm|cm|in|")?$/.test(cell)).length >= 2) return 0;
  const meanings = new Set(cells.map((cell) => headingOf(cell).meaning));
  meanings.delete("ignore");
  if (!SIZE_MEANINGS.some((size) => meanings.has(size))) return meanings.size >= 2 ? 0.5 : 0;
  return meanings.size > 1 || (meanings.has("size") && cells.length === 1) ? meanings.size : 0;
}

/** The first row that names a whole size, or else the one that names the most. */
export function findHeader(rows: readonly GridRow[]): GridRow | undefined {
  let [best, most]: [GridRow | undefined, number] = [undefined, 0];
  for (const row of rows.slice(0, SEARCHED_ROWS)) {
    const score = headerScore(row);
    if (score > 1 && hasWholeSize(row.cells.map((cell) => headingOf(cell).meaning))) return row;
    if (score > most) [best, most] = [row, score];
  }
  return best;
}

export function hasWholeSize(meanings: readonly Meaning[]): boolean {
  return ["", "cut-"].some((prefix) => {
    const has = (side: string): boolean => meanings.includes((prefix + side) as Meaning);
    return has("size") || ["length", "width", "height"].filter(has).length >= 2;
  });
}
