import { lazy, useMemo, useState, type ReactElement } from "react";
import type { Job } from "../../../../core/job.ts";
import { plural, say, t } from "../../../../core/message.ts";
import { numberText } from "../../../../report/amounts.ts";
import { countOf, ledgerOf, piecesOnRack } from "../../../store/stock/ledger.ts";
import { canTakeStock, matches } from "../../../store/stock/stock-sheets.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { Button } from "../../controls/Button.tsx";
import { Guard } from "../../controls/Guard.tsx";
import { Switch } from "../../controls/Switch.tsx";
import "./StockRow.css";

const Dialog = lazy(async () => ({ default: (await import("./StockDialog.tsx")).StockDialog }));

/** The way to open the stock list, and the list itself while it is open. */
export function useStockDialog(): readonly [open: () => void, dialog: ReactElement] {
  const [isOpen, setIsOpen] = useState(false);
  return [() => setIsOpen(true), <Guard key="stock">{isOpen && <Dialog onClose={() => setIsOpen(false)} />}</Guard>];
}

/** What the stock list holds for this job, and whether the job takes it. */
export function StockRow({ job }: { readonly job: Job }): ReactElement | null {
  const planner = usePlannerNow();
  const stock = usePlanner((state) => state.stock);
  const jobId = usePlanner((state) => state.jobId);
  const [open, dialog] = useStockDialog();
  const fitting = useMemo(() => matches(job, stock), [job, stock]);
  if (!canTakeStock(job)) return null;
  const ledger = ledgerOf(stock);
  const listed = piecesOnRack(stock);
  const ids = fitting.flatMap(({ offcut }) => (offcut.awaitedFrom === jobId ? [] : [offcut.id]));
  const reserved = countOf(
    ids.flatMap((id) => ledger.holdsOn(id)).filter(({ reservation }) => reservation.id !== jobId),
  );
  const fit = ids.reduce((sum, id) => sum + ledger.onRack(id), -reserved);
  const whyNone =
    reserved > 0
      ? say(plural(reserved, "# fits, but is reserved", "# fit, but are reserved"))
      : t`${numberText(listed)} listed, none for these parts`;

  return (
    <div className="stock-row">
      <Button className="button-link" onPress={open}>{t`Offcut stock`}</Button>
      {fit > 0 ? (
        <Switch
          label={say(plural(fit, "Use the # that fits", "Use the # that fit"))}
          isOn={job.useStock}
          onChange={planner().setUseStock}
        />
      ) : (
        <span className="hint">{listed === 0 ? t`Empty` : whyNone}</span>
      )}
      {dialog}
    </div>
  );
}
