import { Check, PackagePlus } from "lucide-react";
import { useMemo, type ReactElement } from "react";
import { plural, t } from "../../../../core/message.ts";
import type { Solved } from "../../../storage/document.ts";
import { bookingOf, pieceCount, withBookingSettled, withBookingUndone } from "../../../store/stock/stock-edits.ts";
import { stockEffect, takenBy, withPlanKept } from "../../../store/stock/stock-effect.ts";
import { stockSeenBy } from "../../../store/stock/stock-slice.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { Button } from "../../controls/Button.tsx";
import "./KeepOffcuts.css";

function Keep({ solved: { job, plan } }: { readonly solved: Solved }): ReactElement | null {
  const planner = usePlannerNow();
  const stock = usePlanner((state) => state.stock);
  const jobId = usePlanner((state) => state.jobId);
  const effect = useMemo(() => stockEffect(job, plan.layouts), [job, plan.layouts]);
  const { changeStock, takeStock } = planner();
  const own = bookingOf(stock, jobId);
  const left = pieceCount(effect.left);
  const cut = pieceCount(takenBy(stockSeenBy({ stock, jobId }), effect));
  const keep = (): boolean => changeStock((list) => withPlanKept(list, jobId, effect));

  if (own?.planKey === effect.planKey) {
    const done = [left > 0 && t`${plural(left, "# offcut", "# offcuts")} put in stock`, cut > 0 && t`${cut} taken out`];
    return (
      <div className="keep-offcuts">
        <p className="keep-offcuts-done" role="status">
          <Check /> {done.filter(Boolean).join(", ") || t`Stock list updated`}
        </p>
        <Button
          aria-label={t`Undo keeping the offcuts`}
          onPress={() => changeStock((list) => withBookingUndone(list, jobId))}
        >{t`Undo`}</Button>
      </div>
    );
  }
  if (own) {
    const settle = (): void => {
      changeStock((list) => withBookingSettled(list, jobId));
      takeStock();
    };
    return (
      <div className="keep-offcuts">
        <p className="hint">{t`The stock list has the offcuts of an earlier plan of this job.`}</p>
        <Button look="outlined" onPress={keep}>{t`Replace them`}</Button>
        <Button onPress={settle}>{t`That plan was cut`}</Button>
      </div>
    );
  }
  if (stock.keepings.some(({ planKey }) => planKey === effect.planKey)) {
    return (
      <div className="keep-offcuts">
        <p className="hint">{t`This plan’s offcuts were already put in stock.`}</p>
        <Button look="outlined" onPress={keep}>{t`It was cut again`}</Button>
      </div>
    );
  }
  if (left + cut === 0) return null;
  return (
    <div className="keep-offcuts">
      <Button look="outlined" className="keep-offcuts-main" onPress={keep}>
        <PackagePlus />
        {left > 0
          ? t`Put ${plural(left, "# offcut", "# offcuts")} in stock`
          : t`Take ${plural(cut, "# offcut", "# offcuts")} out of stock`}
      </Button>
      {left > 0 && cut > 0 && <p className="hint">{t`This also takes out the ${cut} that the plan cuts.`}</p>}
    </div>
  );
}

/** Moves a finished plan's offcuts into the stock list. Shows nothing for a plan that is unfinished, old or faulty. */
export function KeepOffcuts(): ReactElement | null {
  const solved = usePlanner(({ solved, job, run }) =>
    !run && solved?.job === job && solved.faults.length === 0 ? solved : null,
  );
  return solved && <Keep solved={solved} />;
}
