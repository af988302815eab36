import { useMemo, type ReactElement } from "react";
import type { Job } from "../../../../core/job.ts";
import { plural, say, t } from "../../../../core/message.ts";
import { numberText } from "../../../../report/amounts.ts";
import { countOf, ledgerOf, piecesOnRack } from "../../../store/stock/ledger.ts";
import { canTakeStock, matches } from "../../../store/stock/stock-sheets.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { Button } from "../../controls/Button.tsx";
import { Switch } from "../../controls/Switch.tsx";
import "./StockRow.css";

/** What the stock list holds for this job, and whether the job takes it. */
export function StockRow({ job }: { readonly job: Job }): ReactElement | null {
  const planner = usePlannerNow();
  const stock = usePlanner((state) => state.stock);
  const jobId = usePlanner((state) => state.jobId);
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
      <Button className="button-link" onPress={() => planner().showDialog("stock")}>{t`Offcut stock`}</Button>
      {fit > 0 ? (
        <Switch
          label={say(plural(fit, "Use the # that fits", "Use the # that fit"))}
          isOn={job.useStock}
          onChange={planner().setUseStock}
        />
      ) : (
        <span className="hint">{listed === 0 ? t`Empty` : whyNone}</span>
      )}
    </div>
  );
}
