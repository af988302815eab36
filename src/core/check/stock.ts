import type { Job, Sheet } from "../job.ts";
import { msg } from "../message.ts";
import type { Fault } from "./fault.ts";

/** Follows the sheets as they are taken, and checks their quantities and their order. */
export class StockCheck {
  private readonly used = new Map<Sheet, number>();
  /** For each material, the place in the job's list before which its sheets are used up. */
  private readonly cursors = new Map<string, number>();
  private readonly job: Job;
  private readonly faults: Fault[];

  constructor(job: Job, faults: Fault[]) {
    this.job = job;
    this.faults = faults;
  }

  take(sheet: Sheet, count: number, layout: number): void {
    const due = this.job.rules.sheetsInOrder ? this.nextOf(sheet.material) : undefined;
    if (due && due !== sheet) {
      const message = msg`Sheet "${sheet.id}" is taken out of order: "${due.id}" is next`;
      this.faults.push({ rule: "sheet-order", message, layout });
    }
    const used = (this.used.get(sheet) ?? 0) + count;
    this.used.set(sheet, used);
    if (sheet.quantity !== null && used > sheet.quantity) {
      const message = msg`The plan takes ${used} of sheet "${sheet.id}", but the job has ${sheet.quantity}`;
      this.faults.push({ rule: "sheet-quantity", message, layout });
    }
  }

  private nextOf(material: string): Sheet | undefined {
    const { sheets } = this.job;
    let cursor = this.cursors.get(material) ?? 0;
    while (cursor < sheets.length && (sheets[cursor].material !== material || this.isUsedUp(sheets[cursor]))) cursor++;
    this.cursors.set(material, cursor);
    return sheets[cursor];
  }

  private isUsedUp(sheet: Sheet): boolean {
    return sheet.quantity !== null && (this.used.get(sheet) ?? 0) >= sheet.quantity;
  }
}
