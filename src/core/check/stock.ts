import type { Job, Sheet } from "../job.ts";
import { msg } from "../message.ts";
import type { Fault } from "./fault.ts";

/** Follows the sheets as they are taken, and checks their quantities and their order. */
export function stockCheck({ sheets, rules }: Job, faults: Fault[]) {
  const used = new Map<Sheet, number>();
  const isUsedUp = (sheet: Sheet): boolean => (used.get(sheet) ?? 0) >= (sheet.quantity ?? Infinity);
  /** For each material, the place in the job's list before which its sheets are used up. */
  const cursors = new Map<string, number>();
  function nextOf(material: string): Sheet | undefined {
    let cursor = cursors.get(material) ?? 0;
    while (cursor < sheets.length && (sheets[cursor].material !== material || isUsedUp(sheets[cursor]))) cursor++;
    cursors.set(material, cursor);
    return sheets[cursor];
  }

  return (sheet: Sheet, count: number, layout: number): void => {
    const due = rules.sheetsInOrder && nextOf(sheet.material);
    if (due && due !== sheet) {
      const message = msg`Sheet "${sheet.id}" is taken out of order: "${due.id}" is next`;
      faults.push({ rule: "sheet-order", message, layout });
    }
    const taken = (used.get(sheet) ?? 0) + count;
    used.set(sheet, taken);
    if (sheet.quantity !== null && taken > sheet.quantity) {
      const message = msg`The plan takes ${taken} of sheet "${sheet.id}", but the job has ${sheet.quantity}`;
      faults.push({ rule: "sheet-quantity", message, layout });
    }
  };
}
