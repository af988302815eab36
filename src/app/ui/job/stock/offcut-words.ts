import { convertLength } from "../../../../core/length-text.ts";
import type { Unit } from "../../../../core/length.ts";
import { t } from "../../../../core/message.ts";
import { tidyLength } from "../../../../report/rounded-length.ts";
import type { Offcut, StockList } from "../../../storage/stock-list.ts";
import { nameOf } from "../../../store/saving/stored-job.ts";
import { countOf, ledgerOf } from "../../../store/stock/ledger.ts";

export function offcutSize(offcut: Offcut, unit: Unit): string {
  return [offcut.width, offcut.height]
    .map((side) => tidyLength(convertLength(side, offcut.unit, unit), unit))
    .join(" × ");
}

export function rackState(list: StockList, { id }: Offcut): string {
  const ledger = ledgerOf(list);
  const [free, reserved] = [ledger.free(id), countOf(ledger.holdsOn(id))];
  if (reserved === 0) return t`Free`;
  return free === 0 ? t`Reserved` : t`${reserved} reserved`;
}

/** What became of an offcut that has left the rack. */
export function fateOf(list: StockList, { id, status }: Offcut): string {
  const cut = ledgerOf(list).cutsOf(id).at(-1);
  if (status === "removed" || !cut) return t`Removed`;
  if (cut.status === "awaited") return t`Cut`;
  const job = nameOf({ name: cut.jobName });
  return cut.status === "broken" ? t`Broke in “${job}”` : t`Cut for “${job}”`;
}
