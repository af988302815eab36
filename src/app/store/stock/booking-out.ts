// An offcut leaves the rack with its first cut. That follows from the job's record of cuts, and needs no asking.

import type { Sheet } from "../../../core/job.ts";
import type { JobDocument } from "../../storage/document.ts";
import { randomId } from "../../storage/random-id.ts";
import type { OffcutCut, StockList } from "../../storage/stock-list.ts";
import { begunSheets, isResumed, wasNeverCut } from "../saw/cut-facts.ts";
import { withEntries } from "./entries.ts";
import { isOffTheRack, ledgerOf } from "./ledger.ts";
import { linkOf } from "./sheet-links.ts";

/** Picks, for each sheet in turn, one of its names that is not cut yet. */
function namer(list: StockList): (names: readonly string[]) => string {
  const taken = new Set<string>();
  return (names) => {
    const name = names.find((each) => !ledgerOf(list).isCut(each) && !taken.has(each)) ?? names[0];
    taken.add(name);
    return name;
  };
}

/** The list with all that the job has cut. What it cut before it started over stays cut. */
export function withCutsBooked(list: StockList, document: JobDocument): StockList {
  const { jobId, job } = document;
  const ledger = ledgerOf(list);
  const begun = new Map(begunSheets(document).map(({ id, sheet }) => [id, sheet]));
  const cuts = new Map(list.cuts.map((cut) => [cut.id, cut]));
  const changed = new Map<string, Omit<OffcutCut, "changedAt">>();
  const nameAmong = namer(list);

  for (const [id, sheet] of begun) {
    const link = linkOf(list, sheet);
    const known = cuts.get(id);
    if (known?.status === "abandoned") changed.set(id, { ...known, status: "ticked" });
    if (!link || (known && known.status !== "unticked")) continue;
    const of = nameAmong(link.names);
    changed.set(id, { id, of, count: 1, jobId, jobName: job.name, status: "ticked" });
    const awaited = ledger.cutsOf(of).find((cut) => cut.jobId === jobId && cut.status === "awaited");
    const left = awaited && (changed.get(awaited.id) ?? awaited);
    if (left) changed.set(left.id, { ...left, count: Math.max(0, left.count - 1) });
  }
  for (const cut of list.cuts) {
    const isLeftBehind = cut.jobId === jobId && cut.status === "ticked" && !begun.has(cut.id);
    if (isLeftBehind) changed.set(cut.id, { ...cut, status: "abandoned" });
  }
  return withEntries(list, { cuts: [...changed.values()] });
}

/** Writes off sheets and loose pieces that broke, each given by its `stock`. */
export function withBroken(
  list: StockList,
  { jobId, job }: JobDocument,
  broken: readonly Pick<Sheet, "stock">[],
): StockList {
  const nameAmong = namer(list);
  const links = broken.flatMap((sheet) => linkOf(list, sheet) ?? []);
  // The rest may be planned twice from one job, and the same wood marked each time.
  const earlier = list.cuts.filter((cut) => cut.jobId === jobId && cut.status === "broken");
  const cuts = links.flatMap(({ names }): Omit<OffcutCut, "changedAt">[] => {
    const same = earlier.findIndex(({ of }) => names.includes(of));
    if (same >= 0) return earlier.splice(same, 1);
    return [{ id: randomId(), of: nameAmong(names), count: 1, jobId, jobName: job.name, status: "broken" }];
  });
  return withEntries(list, { cuts });
}

/** Returns to the rack a sheet that is unticked, and what was marked as broken in a plan that is cut after all. */
export function withCutsTakenBack(list: StockList, before: JobDocument, after: JobDocument): StockList {
  const begun = new Set(begunSheets(before).map(({ id }) => id));
  const untrue = list.cuts.filter(({ id, jobId, status }) =>
    status === "broken" ? isResumed(before, after) && jobId === after.jobId : begun.has(id) && wasNeverCut(after, id),
  );
  return withEntries(list, { cuts: untrue.map((cut) => ({ ...cut, status: "unticked" })) });
}

/** The listed offcuts that the job has cut, by label. */
export function labelsCut(list: StockList, document: JobDocument): string[] {
  const ledger = ledgerOf(list);
  const keys = new Set(begunSheets(document).map(({ id }) => id));
  const offcuts = list.cuts.flatMap((cut) => (keys.has(cut.id) && isOffTheRack(cut) && ledger.offcut(cut.of)) || []);
  return [...new Set(offcuts.filter(({ status }) => status !== "unbooked").map((offcut) => ledger.label(offcut)))];
}
