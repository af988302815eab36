import type { Job, Sheet } from "../../core/job.ts";
import { fitsIn, kerflessSheet, waysOf } from "../model/kerfless.ts";

/**
 * The sheets that the parts take in one row along the foot, each on its narrowest side, with a new sheet whenever
 * the next does not fit (Huang 2019, section 4.2). Null if a part does not fit this sheet.
 */
export function rowEstimate({ parts, rules }: Job, sheet: Sheet): number | null {
  const room = kerflessSheet(sheet, rules).size;
  let sheets = 0;
  let widthLeft = 0;
  for (const part of parts) {
    const ways = waysOf(part, rules.kerf).filter(({ size }) => fitsIn(size, room));
    if (ways.length === 0 || part.quantity === null) return null;
    const width = Math.min(...ways.map(({ size }) => size[0]));
    const overflow = part.quantity - Math.floor(widthLeft / width);
    if (overflow <= 0) {
      widthLeft -= part.quantity * width;
      continue;
    }
    const perSheet = Math.floor(room[0] / width);
    sheets += Math.ceil(overflow / perSheet);
    widthLeft = room[0] - (overflow % perSheet || perSheet) * width;
  }
  return sheets;
}
