import type { TreeRow } from "../../../report/tree-rows.ts";
import { clamp } from "../../tools/viewport.ts";

const PAGE_ROWS = 15;

type OutlineMove = { readonly to: number } | { readonly toggle: number };

/** The keys of the ARIA tree pattern. Null leaves the key to the page. */
export function outlineMove(rows: readonly TreeRow[], at: number, key: string): OutlineMove | null {
  const { fold, parent } = rows[at];
  if (fold && key === (fold === "open" ? "ArrowLeft" : "ArrowRight")) return { toggle: at };
  const rowFor: Partial<Record<string, number>> = {
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    PageDown: at + PAGE_ROWS,
    PageUp: at - PAGE_ROWS,
    Home: 0,
    End: Infinity,
    ArrowRight: fold ? at + 1 : at,
    ArrowLeft: parent < 0 ? at : parent,
    Enter: at,
    " ": at,
  };
  const to = rowFor[key];
  return to === undefined ? null : { to: clamp(to, 0, rows.length - 1) };
}

/** Each row's place among its siblings, and their number, which a screen reader cannot count in a windowed list. */
export function siblingPlaces(rows: readonly TreeRow[]): (index: number) => readonly [place: number, of: number] {
  const counts = new Int32Array(rows.length + 1);
  const places = rows.map(({ parent }) => ++counts[parent + 1]);
  return (index) => [places[index], counts[rows[index].parent + 1]];
}
