import { orFault } from "../../core/input-error.ts";
import { DELIMITERS, eachRow, type Delimiter } from "../delimited.ts";

export const COLUMNS = {
  batch: ["ITEM_ID", "LENGTH_ITEM", "WIDTH_ITEM", "STACK", "SEQUENCE"],
  defects: ["DEFECT_ID", "PLATE_ID", "X", "Y", "WIDTH", "HEIGHT"],
  params: ["NAME", "VALUE"],
  solution: ["PLATE_ID", "NODE_ID", "X", "Y", "WIDTH", "HEIGHT", "TYPE", "CUT", "PARENT"],
} as const;

export type RoadefKind = keyof typeof COLUMNS;
export type Column<Kind extends RoadefKind> = (typeof COLUMNS)[Kind][number];

export const PARAMETERS = [
  "nPlates",
  "widthPlates",
  "heightPlates",
  "min1Cut",
  "max1Cut",
  "min2Cut",
  "minWaste",
] as const;

/** The TYPE of a solution's node that is no item. */
export const NODE_TYPE = { waste: -1, branch: -2, residual: -3 } as const;

export interface Header {
  readonly kind: RoadefKind;
  readonly delimiter: Delimiter;
  readonly row: number;
  /** Each as `plainName` gives it. */
  readonly names: readonly string[];
}

/** Room for a title and some notes above the header. */
const SEARCHED_CHARACTERS = 4096;

/** Which of the challenge's files this is, by its header; null for any other text. */
export function roadefKindOf(text: string): RoadefKind | null {
  return findHeader(text)?.kind ?? null;
}

export function findHeader(text: string): Header | null {
  const start = text.slice(0, SEARCHED_CHARACTERS);
  if (/^\s*\{/.test(start)) return null;
  for (const delimiter of DELIMITERS) {
    const headers: Header[] = [];
    // Under the wrong delimiter, or cut short, the quotes need not pair up.
    orFault(() =>
      eachRow(start, delimiter, ({ number, cells }) => {
        const names = cells.map(plainName);
        const kind = kindOf(names, start);
        if (kind) headers.push({ kind, delimiter, row: number, names });
      }),
    );
    if (headers.length > 0) return headers[0];
  }
  return null;
}

/** The same for "ITEM_ID", "Item ID" and "itemId", with or without "(mm)". */
export function plainName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[([]mm[)\]]|[^\p{L}\d]/gu, "");
}

/** A few columns are enough, so that a file that lacks another is told which. */
function kindOf(names: readonly string[], text: string): RoadefKind | null {
  if (names.length < 2) return null;
  const count = (...columns: string[]): number => columns.filter((column) => names.includes(plainName(column))).length;
  if (count("NODE_ID", "CUT", "PARENT") >= 2 && count(...COLUMNS.solution) >= 5) return "solution";
  if (count("DEFECT_ID", "PLATE_ID") >= 1 && count(...COLUMNS.defects) >= 5) return "defects";
  if (count("ITEM_ID", "LENGTH_ITEM", "WIDTH_ITEM") >= 2) return "batch";
  const isParams =
    count(...COLUMNS.params) === 2 && PARAMETERS.some((name) => plainName(text).includes(plainName(name)));
  return isParams ? "params" : null;
}
