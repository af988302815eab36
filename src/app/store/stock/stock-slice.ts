import type { Job } from "../../../core/job.ts";
import { countValue, msg } from "../../../core/message.ts";
import type { JobDocument } from "../../storage/document.ts";
import { emptyStock, type StockList } from "../../storage/stock-list.ts";
import type { Cause } from "../causes.ts";
import { draftKey, withoutDrafts } from "../editing/draft-keys.ts";
import type { NoticeSlice } from "../notice-slice.ts";
import type { Slice } from "../slice.ts";
import { MOST_OFFCUTS, withBookingUndone } from "./stock-edits.ts";
import { withStock } from "./stock-sheets.ts";

export type StockChange = (list: StockList) => StockList;

/** The offcut stock list. It belongs to the shop and not to a job, so the job's undo leaves it alone. */
export interface StockSlice {
  readonly stock: StockList;
  /** The change that led to `stock`, to be made to the stored list too. Null when it was read from there. */
  readonly stockChange: StockChange | null;
  /** Says whether the change was made. */
  readonly changeStock: (change: StockChange) => boolean;
  /** Brings the job's offcuts into step with the list. */
  readonly takeStock: (cause?: "edit" | "restock") => void;
  readonly setUseStock: (useStock: boolean) => void;
}

/** A job plans from the list as it was before its own plan was kept: it cannot cut what it has yet to leave. */
export function stockSeenBy({ stock, jobId }: Pick<StockSlice & JobDocument, "stock" | "jobId">): StockList {
  return withBookingUndone(stock, jobId);
}

export const stockSlice: Slice<StockSlice, NoticeSlice> = (_set, get, commit) => {
  function restock(wanted: Job, cause: Cause = "edit"): void {
    const { job: before, drafts } = get();
    const job = withStock(wanted, stockSeenBy(get()));
    if (job === before) return;
    const ids = new Set(job.sheets.map(({ id }) => id));
    const gone = before.sheets.filter(({ id }) => !ids.has(id));
    const settled = gone.flatMap(({ id }) => [draftKey("sheet", id), draftKey("defect", id)]);
    commit(cause, { job, drafts: withoutDrafts(drafts, settled) });
  }

  return {
    stock: emptyStock(),
    stockChange: null,
    changeStock(stockChange) {
      const stock = stockChange(get().stock);
      if (stock.offcuts.length <= MOST_OFFCUTS) commit("stock", { stock, stockChange });
      else {
        const detail = msg`It would have ${countValue(stock.offcuts.length)} rows, and the limit is ${countValue(MOST_OFFCUTS)}.`;
        get().notify({ topic: "edit", title: msg`The stock list was not changed`, detail });
      }
      return get().stock === stock;
    },
    takeStock: (cause) => restock(get().job, cause),
    setUseStock: (useStock) => restock({ ...get().job, useStock }),
  };
};
