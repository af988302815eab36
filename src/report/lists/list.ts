/** Null leaves a cell empty. */
export type Cell = string | number | null;

export interface List {
  readonly headers: readonly string[];
  /** Made as they are read, which they can be once. */
  readonly rows: Iterable<readonly Cell[]>;
}

export type Column<Entry> = readonly [header: string, cell: (entry: Entry) => Cell];

export const LIST_NAMES = ["parts", "cuts", "offcuts"] as const;
export type ListName = (typeof LIST_NAMES)[number];

export function tabulated<Entry>(entries: Iterable<Entry>, columns: readonly Column<Entry>[]): List {
  function* rows(): Generator<Cell[]> {
    for (const entry of entries) yield columns.map(([, cell]) => cell(entry));
  }
  return { headers: columns.map(([header]) => header), rows: rows() };
}
