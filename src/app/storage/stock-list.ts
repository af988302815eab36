import * as z from "zod/mini";
import { InputError } from "../../core/input-error.ts";
import { UNITS } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { parseField } from "../../formats/field-errors.ts";
import { isObject } from "../../formats/json.ts";
import { randomId } from "./random-id.ts";

const STOCK_VERSION = 1;

const count = z.int().check(z.nonnegative());
const side = z.int().check(z.positive());
const listOf = <Entry extends z.ZodMiniType>(entry: Entry) => z.readonly(z.array(entry));

const OFFCUT = z.object({
  /** Never given out twice, so it can be written on the piece. */
  number: count,
  /** Rises with each change, which tells a job that its copy is old. */
  revision: count,
  unit: z.enum(UNITS),
  material: z.string(),
  thickness: z.nullable(side),
  width: side,
  height: side,
  quantity: count,
  trim: z.nullable(z.object({ left: count, right: count, bottom: count, top: count })),
  defects: listOf(z.object({ x: z.int(), y: z.int(), width: side, height: side, late: z.boolean() })),
  /** The name of the job that left it. */
  source: z.string(),
});
/** Equal offcuts on the rack. Their lengths are in their own unit, so that no conversion wears them down. */
export type Offcut = Readonly<z.output<typeof OFFCUT>>;

const BOOKING = z.object({
  jobId: z.string(),
  /** Tells the same plan again, also in a copy of the job. */
  planKey: z.string(),
  added: listOf(count),
  /** Each with the quantity that was cut. */
  taken: listOf(OFFCUT),
});
/** What keeping one plan's offcuts did to the list. */
export type Booking = Readonly<z.output<typeof BOOKING>>;

const RECORD = z.object({
  version: z.literal(STOCK_VERSION),
  /** Tells this list's offcuts from those in a job file made elsewhere. */
  id: z.string(),
  nextNumber: count,
  offcuts: listOf(OFFCUT),
  keepings: listOf(BOOKING),
});
export type StockList = Readonly<Omit<z.output<typeof RECORD>, "version">>;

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
