import type { Job, Sheet } from "./job.ts";
import type { Board, Pass } from "./saw/passes.ts";

/** Begins the `stock` of a piece that has come off the saw. So it costs 0, also beside sheets with no price. */
const AT_HAND = "at-the-saw";

/** Names a piece of a begun sheet by the pass that made it, which no repair and no change of unit alters. */
export function pieceKey(sheetId: string, passes: readonly Pass[], board: Board): string {
  const isOff = board.madeBy !== null && passes[board.madeBy].comesOff === board;
  return `${sheetId.replace(/[ #]/g, "_")}:${board.madeBy}${isOff ? "a" : "b"}`;
}

/** The `stock` of a sheet that stands for these pieces. */
export function looseStock(keys: readonly string[]): string {
  return [AT_HAND, ...keys].join(" ");
}

export function loosePiecesIn(stock: string): string[] {
  return stock.startsWith(`${AT_HAND} `) ? stock.split(" ").slice(1) : [];
}

/** Equal loose pieces as one entry, whose id is none of the job's. */
export function mergedPieces(
  job: Job,
  pieces: readonly { readonly key: string; readonly sheet: Omit<Sheet, "id"> }[],
  idFor: (number: number) => string,
): Sheet[] {
  const kinds = new Map<string, { readonly sheet: Omit<Sheet, "id">; readonly keys: string[] }>();
  for (const { key, sheet } of pieces) {
    const shape = JSON.stringify(sheet);
    if (!kinds.has(shape)) kinds.set(shape, { sheet, keys: [] });
    kinds.get(shape)!.keys.push(key);
  }
  const taken = new Set(job.sheets.map(({ id }) => id));
  return [...kinds.values()].map(({ sheet, keys }, index) => ({
    ...{ ...sheet, id: freshId(taken, (number) => idFor(index + number)) },
    ...{ quantity: keys.length, stock: looseStock(keys) },
  }));
}

/** The first id that is not taken, counting from 1. Also adds it to `taken`. */
export function freshId(taken: Set<string>, idFor: (number: number) => string): string {
  let number = 1;
  while (taken.has(idFor(number))) number++;
  taken.add(idFor(number));
  return idFor(number);
}
