import { columnIndex, TABLE_LIMITS, type CellType, type GridRow } from "../grid.ts";
import { attribute, elements } from "./xml.ts";

/** A merged cell holds for each row that it spans. One that spans columns stays in its first. */
export class Merges {
  /** By top row: the column and the bottom row of each. */
  private readonly starts = new Map<number, [number, number][]>();
  private readonly open = new Map<number, { readonly bottom: number; readonly top: GridRow }>();

  constructor(xml: string) {
    for (const merge of elements(xml, "mergeCell")) {
      const [, letters, top, bottom] = /^([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)$/.exec(attribute(merge, "ref") ?? "") ?? [];
      if (top === bottom || columnIndex(letters) >= TABLE_LIMITS.columns) continue;
      if (!this.starts.has(Number(top))) this.starts.set(Number(top), []);
      this.starts.get(Number(top))!.push([columnIndex(letters), Number(bottom)]);
    }
  }

  /** Call it for each row that holds anything, in order. Gives the columns that it filled. */
  into(row: GridRow, put: (column: number, text: string, type: CellType | undefined) => void): number[] {
    const filled: number[] = [];
    for (const [column, { bottom, top }] of this.open) {
      if (bottom < row.number) this.open.delete(column);
      else if (top.cells[column]) {
        put(column, top.cells[column], top.types?.[column]);
        filled.push(column);
      }
    }
    for (const [column, bottom] of this.starts.get(row.number) ?? []) this.open.set(column, { bottom, top: row });
    return filled;
  }
}
