/** Null leaves a cell empty. */
export type Cell = string | number | null;

export interface List {
  readonly headers: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export type Column<Entry> = readonly [header: string, cell: (entry: Entry) => Cell];

export const LIST_NAMES = ["parts", "cuts", "offcuts"] as const;
export type ListName = (typeof LIST_NAMES)[number];
