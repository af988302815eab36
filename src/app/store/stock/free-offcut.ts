import { Tally } from "../../../core/remainder.ts";
import { begunSheets } from "../saw/cut-facts.ts";
import type { PlannerStore } from "../state.ts";
import { ledgerOf } from "./ledger.ts";
import { linkOf } from "./sheet-links.ts";
import { withReleased } from "./stock-edits.ts";

/** The open job would reserve it again at once, so it is left out of that job, by an edit that can be undone. */
export function freeOffcut({ own }: PlannerStore, id: string, jobId: string): void {
  const state = own.getState();
  const { job, stock } = state;
  if (jobId !== state.jobId) return void state.changeStock((list) => withReleased(list, jobId, id));
  const begun = Tally.from(begunSheets(state).map(({ sheet }) => sheet.id));
  const sheets = job.sheets.map((sheet) =>
    linkOf(stock, sheet)?.names.some((name) => ledgerOf(stock).lotOf(name) === id)
      ? { ...sheet, quantity: begun.of(sheet.id) }
      : sheet,
  );
  state.edit({ job: { ...job, sheets } });
}
