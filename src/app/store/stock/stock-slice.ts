import { countValue, msg } from "../../../core/message.ts";
import { emptyStock, type StockList } from "../../storage/stock-list.ts";
import type { DocumentSlice } from "../document-slice.ts";
import { draftKey } from "../editing/draft-keys.ts";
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
  readonly takeStock: () => void;
  readonly setUseStock: (useStock: boolean) => void;
}

type Needs = DocumentSlice & NoticeSlice;

/** A job plans from the list as it was before its own plan was kept: it cannot cut what it has yet to leave. */
export function stockSeenBy({ stock, jobId }: Pick<StockSlice & Needs, "stock" | "jobId">): StockList {
  return withBookingUndone(stock, jobId);
}

const stockSlice: Slice<StockSlice, Needs> = (set, get) => {
  function restock(wanted: DocumentSlice["job"]): void {
    const { job: before, edit } = get();
    const job = withStock(wanted, stockSeenBy(get()));
    if (job === before) return;
    const ids = new Set(job.sheets.map(({ id }) => id));
    const gone = before.sheets.filter(({ id }) => !ids.has(id));
    edit({ job, settles: gone.flatMap(({ id }) => [draftKey("sheet", id), draftKey("defect", id)]) });
  }

  return {
    stock: emptyStock(),
    stockChange: null,
    changeStock(stockChange) {
      const stock = stockChange(get().stock);
      if (stock.offcuts.length <= MOST_OFFCUTS) set({ stock, stockChange });
      else {
        const detail = msg`It would have ${countValue(stock.offcuts.length)} rows, and the limit is ${countValue(MOST_OFFCUTS)}.`;
        get().notify({ topic: "edit", title: msg`The stock list was not changed`, detail });
      }
      return get().stock === stock;
    },
    takeStock: () => restock(get().job),
    setUseStock: (useStock) => restock({ ...get().job, useStock }),
  };
};

/** Adds the stock list to the slice that solves, so that a fresh solve always starts from today's rack. */
export function solvingFromStock<Solving extends { readonly solve: () => Promise<void> }, Others>(
  solveSlice: Slice<Solving, Others>,
): Slice<Solving & StockSlice, Others & Needs> {
  return (set, get) => {
    const solving = solveSlice(set as Parameters<typeof solveSlice>[0], get);
    return {
      ...solving,
      ...stockSlice(set as Parameters<typeof stockSlice>[0], get),
      solve() {
        get().takeStock();
        return solving.solve();
      },
    };
  };
}
