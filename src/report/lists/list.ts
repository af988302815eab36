/** Null leaves a cell empty. */
export type Cell = string | number | null;

export interface List {
  readonly headers: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export type Column<Entry> = readonly [header: string, cell: (entry: Entry) => Cell];

export const LIST_NAMES = ["parts", "cuts", "offcuts"] as const;
export type ListName = (typeof LIST_NAMES)[number];

export function tabulated<Entry>(entries: readonly Entry[], columns: readonly Column<Entry>[]): List {
  return {
    headers: columns.map(([header]) => header),
    rows: entries.map((entry) => columns.map(([, cell]) => cell(entry))),
  };
}
