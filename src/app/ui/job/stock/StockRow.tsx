import { lazy, useMemo, useState, type ReactElement } from "react";
import type { Job } from "../../../../core/job.ts";
import { plural, say, t } from "../../../../core/message.ts";
import { numberText } from "../../../../report/amounts.ts";
import { pieceCount } from "../../../store/stock/stock-edits.ts";
import { canTakeStock, matchingSheets } from "../../../store/stock/stock-sheets.ts";
import { stockSeenBy } from "../../../store/stock/stock-slice.ts";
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
  const fitting = useMemo(
    () => (canTakeStock(job) ? matchingSheets(job, stockSeenBy({ stock, jobId })) : null),
    [job, stock, jobId],
  );
  if (!fitting) return null;
  const listed = pieceCount(stock.offcuts);
  const fit = pieceCount(fitting.map(({ quantity }) => ({ quantity: quantity ?? 0 })));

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
        <span className="hint">{listed === 0 ? t`Empty` : t`${numberText(listed)} listed, none for these parts`}</span>
      )}
      {dialog}
    </div>
  );
}
