import * as z from "zod/mini";
import { InputError } from "../../core/input-error.ts";
import type { Sheet } from "../../core/job.ts";
import { UNITS, type Length, type Unit } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { parseField } from "../../formats/field-errors.ts";
import { isObject } from "../../formats/json.ts";
import { randomId } from "./random-id.ts";

const STOCK_VERSION = 1;

/** Equal offcuts on the rack. Their lengths are in their own unit, so that no conversion wears them down. */
export interface Offcut extends Pick<Sheet, "width" | "height" | "material" | "trim" | "defects"> {
  /** Never given out twice, so it can be written on the piece. */
  readonly number: number;
  /** Rises with each change, which tells a job that its copy is old. */
  readonly revision: number;
  readonly unit: Unit;
  readonly thickness: Length | null;
  readonly quantity: number;
  /** The name of the job that left it. */
  readonly source: string;
}

/** What keeping one plan's offcuts did to the list. */
export interface Booking {
  readonly jobId: string;
  /** Tells the same plan again, also in a copy of the job. */
  readonly planKey: string;
  readonly added: readonly number[];
  /** Each with the quantity that was cut. */
  readonly taken: readonly Offcut[];
}

export interface StockList {
  /** Tells this list's offcuts from those in a job file made elsewhere. */
  readonly id: string;
  readonly nextNumber: number;
  readonly offcuts: readonly Offcut[];
  readonly keepings: readonly Booking[];
}

const count = z.int().check(z.nonnegative());
const side = z.int().check(z.positive());
const offcut = z.object({
  number: count,
  revision: count,
  unit: z.enum(UNITS),
  material: z.string(),
  thickness: z.nullable(side),
  width: side,
  height: side,
  quantity: count,
  trim: z.nullable(z.object({ left: count, right: count, bottom: count, top: count })),
  defects: z.array(z.object({ x: z.int(), y: z.int(), width: side, height: side, late: z.boolean() })),
  source: z.string(),
});
const RECORD = z.object({
  version: z.literal(STOCK_VERSION),
  id: z.string(),
  nextNumber: count,
  offcuts: z.array(offcut),
  keepings: z.array(
    z.object({ jobId: z.string(), planKey: z.string(), added: z.array(count), taken: z.array(offcut) }),
  ),
});

export function emptyStock(): StockList {
  return { id: randomId().slice(0, 8), nextNumber: 1, offcuts: [], keepings: [] };
}

export function toStockRecord(list: StockList): unknown {
  return { version: STOCK_VERSION, ...list };
}

/** Throws an `InputError` for a record that this version cannot read. */
export function fromStockRecord(record: unknown): StockList {
  if (isObject(record) && typeof record.version === "number" && record.version > STOCK_VERSION) {
    throw new InputError(msg`It was saved by a newer version of Sheetwise`);
  }
  const { id, nextNumber, offcuts, keepings } = parseField(RECORD, record);
  return { id, nextNumber, offcuts, keepings };
}
