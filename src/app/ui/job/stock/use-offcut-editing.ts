import { useState } from "react";
import type { Drafts } from "../../../storage/document.ts";
import { randomId } from "../../../storage/random-id.ts";
import type { Offcut } from "../../../storage/stock-list.ts";
import type { Edit } from "../../../store/document-slice.ts";
import { withoutDrafts } from "../../../store/editing/draft-keys.ts";
import { withEntries } from "../../../store/stock/entries.ts";
import { ledgerOf } from "../../../store/stock/ledger.ts";
import { offcutAsJob, offcutFromJob } from "../../../store/stock/offcut-fields.ts";
import { changesFor, withOffcutChanged, withOffcutsAdded } from "../../../store/stock/stock-edits.ts";
import type { NewOffcut } from "../../../store/stock/stock-edits.ts";
import type { StockChange } from "../../../store/stock/stock-slice.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import type { Edited } from "../field-columns.ts";

interface OffcutEditing {
  readonly documentOf: (offcut: Offcut) => Edited;
  /** By the offcut's id. */
  readonly drafts: Readonly<Record<string, Drafts>>;
  /** Gives its id. */
  readonly add: (offcut: NewOffcut) => string;
  readonly remove: (offcut: Offcut) => void;
  /** Of several that were cut, the last comes back. */
  readonly putBack: (offcut: Offcut) => void;
  /** Null when there is nothing to undo. */
  readonly undo: (() => void) | null;
}

/** Edits the stock list, with an undo of its own, which takes back no cut. */
export function useOffcutEditing(): OffcutEditing {
  const planner = usePlannerNow();
  const unit = usePlanner((state) => state.job.unit);
  const [drafts, setDrafts] = useState<Readonly<Record<string, Drafts>>>({});
  const [inverses, setInverses] = useState<readonly StockChange[]>([]);

  function perform(change: StockChange, inverse: StockChange): void {
    if (planner().changeStock(change)) setInverses((earlier) => [...earlier, inverse]);
  }

  function alter({ id }: Offcut, changes: Partial<Offcut>): void {
    const fields = Object.entries(ledgerOf(planner().stock).offcut(id)!).filter(([key]) => key in changes);
    if (fields.length === 0) return;
    perform(
      (list) => withOffcutChanged(list, id, changes),
      (list) => withOffcutChanged(list, id, Object.fromEntries(fields)),
    );
  }

  /** The offcut as a job of one sheet. */
  function documentOf(offcut: Offcut): Edited {
    const own = drafts[offcut.id] ?? {};
    const shown = offcutAsJob({ ...offcut, quantity: ledgerOf(planner().stock).onRack(offcut.id) }, unit);
    const edit = ({ job, settles = [], drafts: added }: Edit): void => {
      setDrafts({ ...drafts, [offcut.id]: { ...withoutDrafts(own, settles), ...added } });
      if (!job) return;
      const { quantity, ...shape } = offcutFromJob(job);
      alter(offcut, changesFor(planner().stock, offcut.id, { shown: offcutFromJob(shown), shape }, quantity));
    };
    return { job: shown, drafts: own, edit };
  }

  function putBack(offcut: Offcut): void {
    if (offcut.status === "removed") return alter(offcut, { status: "listed" });
    const cuts = ledgerOf(planner().stock).cutsOf(offcut.id).slice(-1);
    perform(
      (list) => withEntries(list, { cuts: cuts.map((cut) => ({ ...cut, status: "put-back" })) }),
      (list) => withEntries(list, { cuts }),
    );
  }

  function undo(): void {
    planner().changeStock(inverses.at(-1)!);
    setInverses(inverses.slice(0, -1));
  }

  return {
    ...{ documentOf, drafts, putBack },
    add(offcut) {
      const id = randomId().slice(0, 12);
      perform(
        (list) => withOffcutsAdded(list, [{ ...offcut, id }]),
        (list) => withOffcutChanged(list, id, { status: "unbooked" }),
      );
      return id;
    },
    remove: (offcut) => alter(offcut, { status: "removed" }),
    undo: inverses.length > 0 ? undo : null,
  };
}
