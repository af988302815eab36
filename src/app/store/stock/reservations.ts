import type { Job } from "../../../core/job.ts";
import type { Plan } from "../../../core/plan.ts";
import { sheetsTaken, Tally } from "../../../core/remainder.ts";
import type { JobDocument } from "../../storage/document.ts";
import type { StockList } from "../../storage/stock-list.ts";
import { isUntouchedExample } from "../editing/untouched.ts";
import { begunSheets, continuationOf } from "../saw/cut-facts.ts";
import { withEntries } from "./entries.ts";
import { linkOf } from "./sheet-links.ts";
import { groupsOf, quantityOf, supplyFor } from "./stock-sheets.ts";
import type { Claim } from "./supply.ts";

function usedBy(planned: { readonly job: Job; readonly plan: Plan } | null, list: StockList): Tally {
  const used = new Tally();
  for (const sheet of planned ? sheetsTaken(planned.job, planned.plan.layouts) : []) {
    const link = linkOf(list, sheet);
    if (link) used.add(link.key, sheet.quantity!);
  }
  return used;
}

/** A plan that is out of date keeps its offcuts, as the next edit or an undo may bring it back. */
function claimsOf(document: JobDocument, list: StockList): Claim[] {
  const { job, solved, sawing } = document;
  const groups = groupsOf(job, list);
  // An example is not in the list of jobs, where it could be deleted.
  if (groups.length === 0 || continuationOf(document) || (!sawing && isUntouchedExample(job))) return [];
  const [planned, atSaw] = [usedBy(solved, list), usedBy(sawing, list)];
  const begun = Tally.from(begunSheets(document).flatMap(({ sheet }) => linkOf(list, sheet)?.key ?? []));
  const supply = supplyFor(document, list);
  return groups.flatMap(({ link, sheets }) => {
    const used = Math.min(quantityOf(sheets), Math.max(planned.of(link.key), atSaw.of(link.key)));
    return supply.take(link, used - begun.of(link.key));
  });
}

/** Reserves what the job's plan has yet to cut, as far as that is free, and releases the rest. */
export function withReserved(list: StockList, document: JobDocument): StockList {
  const { jobId: id, job } = document;
  const claims = claimsOf(document, list);
  const before = list.reservations.find((reservation) => reservation.id === id);
  const isNamed = claims.length === 0 || before?.jobName === job.name;
  if (isNamed && JSON.stringify(before?.claims ?? []) === JSON.stringify(claims)) return list;
  return withEntries(list, { reservations: [{ id, jobName: job.name, claims }] });
}
