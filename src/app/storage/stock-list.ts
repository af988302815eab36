import * as z from "zod/mini";
import { InputError } from "../../core/input-error.ts";
import { UNITS } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { parseField } from "../../formats/field-errors.ts";
import { isObject } from "../../formats/json.ts";

const STOCK_VERSION = 2;

const count = z.int().check(z.nonnegative());
const side = z.int().check(z.positive());
const listOf = <Entry extends z.ZodMiniType>(entry: Entry) => z.readonly(z.array(entry));

/** No entry is ever deleted, and of two with one id the later holds. So any two lists can be merged. */
const ENTRY = { id: z.string(), changedAt: count };

const DESCRIBED = {
  /** It is written on the wood, so it never changes and is never given again. */
  number: count,
  unit: z.enum(UNITS),
  material: z.string(),
  thickness: z.nullable(side),
  width: side,
  height: side,
  /** Those that were cut included. */
  quantity: count,
  trim: z.nullable(z.object({ left: count, right: count, bottom: count, top: count })),
  defects: listOf(z.object({ x: z.int(), y: z.int(), width: side, height: side, late: z.boolean() })),
  /** The name of the job that left it. */
  source: z.string(),
};

const OFFCUT = z.object({
  ...ENTRY,
  ...DESCRIBED,
  listedAt: count,
  /** Changes with its shape or material, which tells a job that its copy is old. */
  revision: z.string(),
  /** `unbooked`: its booking was taken back, and its number waits for the same pieces. */
  status: z.enum(["listed", "removed", "unbooked"]),
  /** Their keys in the record of cuts. None for one that was added by hand. */
  pieces: listOf(z.string()),
  /** The job that booked it before cutting it, as version 1 allowed. */
  awaitedFrom: z.nullable(z.string()),
});
/** Equal offcuts. Their lengths are in their own unit, so that no conversion wears them down. */
export type Offcut = Readonly<z.output<typeof OFFCUT>>;

const CUT = z.object({
  ...ENTRY,
  /** An offcut's id, or a loose piece's key. */
  of: z.string(),
  count,
  jobId: z.string(),
  jobName: z.string(),
  /**
   * Four are off the rack: `ticked` is in the job's record of cuts, `abandoned` was there before it started over,
   * `broken` was written off, and `awaited` was booked out before the cut. `unticked` and `put-back` were never cut after all.
   */
  status: z.enum(["ticked", "abandoned", "broken", "awaited", "unticked", "put-back"]),
});
/** An offcut that was cut or broke. Its id is the sheet's id in the record of cuts. */
export type OffcutCut = Readonly<z.output<typeof CUT>>;

const RESERVATION = z.object({
  ...ENTRY,
  jobName: z.string(),
  claims: listOf(z.object({ of: z.string(), count })),
});
/** What a job's plan has yet to cut. Its id is the job's. */
export type Reservation = Readonly<z.output<typeof RESERVATION>>;

const RECORD = z.object({
  version: z.literal(STOCK_VERSION),
  nextNumber: count,
  offcuts: listOf(OFFCUT),
  cuts: listOf(CUT),
  reservations: listOf(RESERVATION),
  /** The lists of version 1 that it grew from. They kept no trace of an offcut that was gone. */
  formerLists: listOf(z.object({ id: z.string(), nextNumber: count })),
});
/** The ledger of the shop's offcuts. */
export type StockList = Readonly<Omit<z.output<typeof RECORD>, "version">>;

export const NO_STOCK: StockList = { nextNumber: 1, offcuts: [], cuts: [], reservations: [], formerLists: [] };

const FIRST_OFFCUT = z.object({ ...DESCRIBED, revision: count });
const FIRST_RECORD = z.object({
  id: z.string(),
  nextNumber: count,
  offcuts: listOf(FIRST_OFFCUT),
  keepings: listOf(z.object({ jobId: z.string(), added: listOf(count), taken: listOf(FIRST_OFFCUT) })),
});

/** Ids are made so that the `stock` of a sheet in a stored job still names its offcut. */
function migrated({ id, nextNumber, offcuts: left, keepings }: z.output<typeof FIRST_RECORD>): StockList {
  const leftBy = new Map(keepings.flatMap(({ jobId, added }) => added.map((number) => [number, jobId])));
  const offcuts = new Map<number, Offcut>();
  for (const { quantity, ...offcut } of [...left, ...keepings.flatMap(({ taken }) => taken)]) {
    const { number, revision } = offcut;
    const same: Offcut = offcuts.get(number) ?? {
      ...{ ...offcut, id: `${id}/${number}`, revision: String(revision), quantity: 0, changedAt: 0, listedAt: 0 },
      ...{ status: "listed", pieces: [], awaitedFrom: leftBy.get(number) ?? null },
    };
    offcuts.set(number, { ...same, quantity: same.quantity + quantity });
  }
  const cuts = keepings.flatMap(({ jobId, taken }) =>
    taken.map(({ number, quantity }): OffcutCut => ({
      ...{ id: `${jobId} ${id}/${number}`, changedAt: 0, of: `${id}/${number}`, count: quantity },
      ...{ jobId, jobName: "", status: "awaited" },
    })),
  );
  return {
    ...{ nextNumber, offcuts: [...offcuts.values()].sort((a, b) => a.number - b.number), cuts, reservations: [] },
    formerLists: nextNumber > 1 ? [{ id, nextNumber }] : [],
  };
}

export function toStockRecord(list: StockList): unknown {
  return { version: STOCK_VERSION, ...list };
}

/** Such a list knows nothing of reservations, nor of the cuts that are ticked off in stored jobs. */
export function isFirstVersion(record: unknown): boolean {
  return isObject(record) && record.version === 1;
}

/** Throws an `InputError` for a record that this version cannot read. */
export function fromStockRecord(record: unknown): StockList {
  if (isObject(record) && typeof record.version === "number" && record.version > STOCK_VERSION) {
    throw new InputError(msg`It was saved by a newer version of Sheetwise`);
  }
  if (isFirstVersion(record)) return migrated(parseField(FIRST_RECORD, record));
  const { nextNumber, offcuts, cuts, reservations, formerLists } = parseField(RECORD, record);
  return { nextNumber, offcuts, cuts, reservations, formerLists };
}
