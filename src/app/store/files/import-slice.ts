import type { Workbook } from "../../../formats/tables/grid.ts";
import type { Kind } from "../../../formats/tables/reading.ts";
import type { Slice } from "../slice.ts";

export interface Table {
  readonly workbook: Workbook;
  /** That of the grid it was pasted into. */
  readonly kind?: Kind;
  readonly worksheet?: number;
}

export type OfferedTable = Table & { readonly key: number };

export interface ImportSlice {
  /** The first is in the preview, and the others wait. */
  readonly offeredTables: readonly OfferedTable[];
  readonly offerTables: (tables: readonly Table[]) => void;
  /** In the place of the first table. */
  readonly offerWorksheets: (worksheets: readonly number[]) => void;
  readonly closeTable: () => void;
}

export const importSlice: Slice<ImportSlice> = (set, get) => {
  let key = 0;
  return {
    offeredTables: [],
    offerTables: (tables) => set({ offeredTables: tables.map((table) => ({ ...table, key: key++ })) }),
    offerWorksheets(worksheets) {
      const [first, ...waiting] = get().offeredTables;
      get().offerTables([...worksheets.map((worksheet) => ({ ...first, worksheet })), ...waiting]);
    },
    closeTable: () => set({ offeredTables: get().offeredTables.slice(1) }),
  };
};
