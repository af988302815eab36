import { withPartsRenamed } from "../../../core/cut-tree/tree.ts";
import { withExtra } from "../../../core/extras.ts";
import { areaOf } from "../../../core/geometry.ts";
import { cutSize, partValue, type Job, type Part } from "../../../core/job.ts";
import { freshId } from "../../../core/offcut-sheets.ts";
import { unmarked } from "../../../core/offcuts.ts";
import { subJob } from "../../../core/piece-job.ts";
import type { Layout } from "../../../core/plan.ts";
import { partsMade, sheetsTaken } from "../../../core/remainder.ts";
import type { Search } from "../../method.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";
import { solveAtOnce } from "../../runtime/sub-search.ts";
import { extrasLeft } from "./filler.ts";

/** With more copies than this, a solve would spend its work on setting up. */
const MOST_COPIES = 200;

/**
 * The sheets of a plan of the order, planned anew for the most value, with each ordered copy worth more than all the
 * extras. Null unless it is valid. It may still lack a part, and then loses to the plan that it came from.
 */
export function repacked(job: Job, order: readonly Layout[], search: Search, work: number): readonly Layout[] | null {
  const [made, left, sheets] = [partsMade(order), extrasLeft(job, order), sheetsTaken(job, order)];
  const area = (part: Part): number => areaOf(cutSize(part));
  const room = sheets.reduce((sum, sheet) => sum + sheet.quantity! * areaOf(sheet), 0);
  const ids = new Set(job.parts.map(({ id }) => id));
  const originals = new Map<string, string>();
  const extras = job.parts.flatMap((part) => {
    const quantity = Math.min(left.of(part.id), Math.floor(room / area(part)), MOST_COPIES);
    if (quantity <= 0) return [];
    const id = freshId(ids, (number) => `${part.id}+${number}`);
    originals.set(id, part.id);
    // In its stack it would hold up the ordered parts behind it.
    return [{ ...withExtra(part, 0), id, quantity, stack: null }];
  });
  const placed = job.parts.filter(({ id }) => made.of(id) > 0);
  if (extras.length === 0 || placed.length === 0) return null;

  const worth = extras.reduce((sum, part) => sum + part.quantity * partValue(part), 1);
  const smallest = Math.min(...placed.map(area));
  const ordered = placed.map((part) => ({
    ...withExtra(part, 0),
    ...{ quantity: made.of(part.id), value: Math.ceil((worth * area(part)) / smallest) },
  }));
  const twin: Job = { ...subJob(job, [...ordered, ...extras], sheets), goal: "most-value" };
  const found = solveAtOnce(twin, search, { work, overtime: 0 }).best?.layouts;
  const layouts = found?.map(unmarked).map((layout) => ({
    ...layout,
    root: withPartsRenamed(layout.root, (id) => originals.get(id) ?? id),
  }));
  return layouts && isValidOffer(job, layouts) ? layouts : null;
}
