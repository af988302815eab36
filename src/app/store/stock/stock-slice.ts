import type { Job } from "../../../core/job.ts";
import { countValue, msg } from "../../../core/message.ts";
import type { JobDocument } from "../../storage/document.ts";
import { NO_STOCK, type StockList } from "../../storage/stock-list.ts";
import { draftKey, withoutDrafts } from "../editing/draft-keys.ts";
import type { NoticeSlice } from "../notice-slice.ts";
import type { Slice } from "../slice.ts";
import { rackOf } from "./ledger.ts";
import { MOST_OFFCUTS } from "./stock-edits.ts";
import { withStock } from "./stock-sheets.ts";

export type StockChange = (list: StockList) => StockList;

/** The offcut stock list. It belongs to the shop and not to a job, so the job's undo leaves it alone. */
export interface StockSlice {
  /** With the changes that the browser has not stored yet. */
  readonly stock: StockList;
  /** The stored list could not be read, so `stock` may lack its offcuts. */
  readonly isStockUnread: boolean;
  /** Says whether the change was made. */
  readonly changeStock: (change: StockChange) => boolean;
  /** Gives the job every offcut that it may cut. A lesson takes none. */
  readonly takeStock: () => void;
  readonly setUseStock: (useStock: boolean) => void;
}

/** What was typed for a sheet goes with it. */
export function restocked({ job: before, drafts }: JobDocument, job: Job): Pick<JobDocument, "job" | "drafts"> {
  const ids = new Set(job.sheets.map(({ id }) => id));
  const gone = before.sheets.filter(({ id }) => !ids.has(id));
  const settled = gone.flatMap(({ id }) => [draftKey("sheet", id), draftKey("defect", id)]);
  return { job, drafts: withoutDrafts(drafts, settled) };
}

export const stockSlice: Slice<StockSlice, NoticeSlice & { readonly isPractice: boolean }> = (_set, get, commit) => {
  function restock(wanted: Job): void {
    const state = get();
    const job = state.isPractice ? wanted : withStock({ ...state, job: wanted }, state.stock);
    if (job !== state.job) commit("edit", restocked(state, job));
  }

  return {
    stock: NO_STOCK,
    isStockUnread: false,
    changeStock(change) {
      const before = get().stock;
      const stock = change(before);
      const rows = rackOf(stock).length;
      if (rows > Math.max(MOST_OFFCUTS, rackOf(before).length)) {
        const detail = msg`It would have ${countValue(rows)} rows, and the limit is ${countValue(MOST_OFFCUTS)}.`;
        get().notify({ topic: "edit", title: msg`The stock list was not changed`, detail });
        return false;
      }
      if (stock !== before) commit("stock", { stock });
      return true;
    },
    takeStock: () => restock(get().job),
    setUseStock: (useStock) => restock({ ...get().job, useStock }),
  };
};
