import type { TreeRow } from "../../../report/tree-rows.ts";

const PAGE_ROWS = 15;

export type OutlineMove = { readonly to: number } | { readonly toggle: number };

/** The keys of the ARIA tree pattern. Null leaves the key to the page. */
export function outlineMove(rows: readonly TreeRow[], at: number, key: string): OutlineMove | null {
  const { fold, parent } = rows[at];
  const to = (index: number): OutlineMove => ({ to: Math.max(0, Math.min(rows.length - 1, index)) });
  switch (key) {
    case "ArrowDown":
      return to(at + 1);
    case "ArrowUp":
      return to(at - 1);
    case "PageDown":
      return to(at + PAGE_ROWS);
    case "PageUp":
      return to(at - PAGE_ROWS);
    case "Home":
      return to(0);
    case "End":
      return to(rows.length - 1);
    case "ArrowRight":
      return fold === "closed" ? { toggle: at } : to(fold ? at + 1 : at);
    case "ArrowLeft":
      return fold === "open" ? { toggle: at } : to(parent < 0 ? at : parent);
    case "Enter":
    case " ":
      return to(at);
    default:
      return null;
  }
}

/** Each row's place among its siblings, and their number, which a screen reader cannot count in a windowed list. */
export function siblingPlaces(rows: readonly TreeRow[]): (index: number) => readonly [place: number, of: number] {
  const counts = new Int32Array(rows.length + 1);
  const places = rows.map(({ parent }) => ++counts[parent + 1]);
  return (index) => [places[index], counts[rows[index].parent + 1]];
}
