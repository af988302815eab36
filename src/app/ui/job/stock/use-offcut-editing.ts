import { useState } from "react";
import type { Drafts } from "../../../storage/document.ts";
import type { Offcut } from "../../../storage/stock-list.ts";
import type { Edit } from "../../../store/document-slice.ts";
import { withoutDrafts } from "../../../store/editing/draft-keys.ts";
import { offcutAsJob, offcutFromJob } from "../../../store/stock/offcut-fields.ts";
import { withOffcut, withOffcutsAdded, withoutOffcut, type NewOffcut } from "../../../store/stock/stock-edits.ts";
import type { StockChange } from "../../../store/stock/stock-slice.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import type { Edited } from "../field-columns.ts";

export interface OffcutEditing {
  /** The offcut as a job of one sheet. */
  readonly documentOf: (offcut: Offcut) => Edited;
  readonly add: (offcut: NewOffcut) => void;
  readonly remove: (offcut: Offcut) => void;
  /** Null when there is nothing to undo. */
  readonly undo: (() => void) | null;
  readonly drafts: Readonly<Record<number, Drafts>>;
}

export function useOffcutEditing(): OffcutEditing {
  const planner = usePlannerNow();
  const unit = usePlanner((state) => state.job.unit);
  const [drafts, setDrafts] = useState<Readonly<Record<number, Drafts>>>({});
  const [inverses, setInverses] = useState<readonly StockChange[]>([]);

  function apply(change: StockChange): boolean {
    const { changeStock, takeStock } = planner();
    const isMade = changeStock(change);
    // Also under a plan in hand, which may cut the very offcut that was changed.
    takeStock();
    return isMade;
  }

  function perform(change: StockChange, inverse: StockChange): void {
    if (apply(change)) setInverses((earlier) => [...earlier, inverse]);
  }

  function documentOf(offcut: Offcut): Edited {
    const own = drafts[offcut.number] ?? {};
    const edit = ({ job, settles = [], drafts: added }: Edit): void => {
      setDrafts({ ...drafts, [offcut.number]: { ...withoutDrafts(own, settles), ...added } });
      if (!job) return;
      perform(
        (list) => withOffcut(list, { ...offcut, ...offcutFromJob(job) }),
        (list) => withOffcut(list, offcut),
      );
    };
    return { job: offcutAsJob(offcut, unit), drafts: own, edit };
  }

  function undo(): void {
    apply(inverses.at(-1)!);
    setInverses(inverses.slice(0, -1));
  }

  return {
    documentOf,
    drafts,
    add(offcut) {
      const { nextNumber } = planner().stock;
      perform(
        (list) => withOffcutsAdded(list, [offcut]),
        (list) => withoutOffcut(list, nextNumber),
      );
    },
    remove: (offcut) =>
      perform(
        (list) => withoutOffcut(list, offcut.number),
        (list) => withOffcut(list, offcut),
      ),
    undo: inverses.length > 0 ? undo : null,
  };
}
