import type { Goal, Job } from "../../../core/job.ts";
import { draftKey } from "./draft-keys.ts";

type Kind = "part" | "sheet";

interface Counted {
  readonly id: string;
  readonly quantity: number | null;
}

/** A goal needs a quantity of one kind of entry, and sets no limit on the other. */
const NEEDS_QUANTITY: Readonly<Record<Goal, Kind>> = { "least-stock": "part", "most-value": "sheet" };

export function quantityKey(kind: Kind, { id }: Counted): string {
  return draftKey(kind, id, "quantity");
}

/** The keys of the quantities of the sheets that an edit adds. */
export function newSheetQuantities(before: Job, after: Job): string[] {
  if (after.sheets.length <= before.sheets.length) return [];
  const known = new Set(before.sheets.map(({ id }) => id));
  return after.sheets.filter(({ id }) => !known.has(id)).map((sheet) => quantityKey("sheet", sheet));
}

/** The job under its other goal. `limited` are the keys of the quantities that had no limit, and need one. */
export function withGoal(job: Job, goal: Goal, untyped: readonly string[]): { job: Job; limited: string[] } {
  const follows = new Set(untyped);
  const limited: string[] = [];
  function aimed<T extends Counted>(kind: Kind, each: T): T {
    const key = quantityKey(kind, each);
    if (kind !== NEEDS_QUANTITY[goal])
      return each.quantity === 1 && follows.has(key) ? { ...each, quantity: null } : each;
    if (each.quantity !== null) return each;
    limited.push(key);
    return { ...each, quantity: 1 };
  }
  const parts = job.parts.map((part) => aimed("part", part));
  const sheets = job.sheets.map((sheet) => aimed("sheet", sheet));
  return { job: { ...job, goal, parts, sheets }, limited };
}
