import { Check, PackagePlus } from "lucide-react";
import { useMemo, useRef, useState, type ReactElement } from "react";
import { boardTitle } from "../../../../core/materials.ts";
import { listed, plural, say, t } from "../../../../core/message.ts";
import type { SawProgress } from "../../../../core/saw/progress.ts";
import { documentOf, sameDocument, type JobDocument } from "../../../storage/document.ts";
import type { Offcut, StockList } from "../../../storage/stock-list.ts";
import { bookingOf, bookOffcuts, markAsCut, unbookOffcuts } from "../../../store/stock/booking.ts";
import { ledgerOf } from "../../../store/stock/ledger.ts";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { Button } from "../../controls/Button.tsx";
import { OnceButton } from "../../controls/OnceButton.tsx";
import { offcutSize } from "./offcut-words.ts";
import "./BookOffcuts.css";

const LABELS_NAMED = 8;

function Booked({ offcuts, stock }: { readonly offcuts: readonly Offcut[]; readonly stock: StockList }): ReactElement {
  const unit = usePlanner((state) => state.job.unit);
  return (
    <ul className="booked-offcuts" aria-label={t`Numbers to write on the offcuts`} tabIndex={0}>
      {offcuts.map((offcut) => (
        <li key={offcut.id}>
          <strong>{ledgerOf(stock).label(offcut)}</strong>
          <span>{offcutSize(offcut, unit)}</span>
          <span className="soft">
            {[offcut.quantity > 1 && t`${offcut.quantity} pieces`, say(boardTitle(offcut))].filter(Boolean).join(" · ")}
          </span>
        </li>
      ))}
    </ul>
  );
}

function Booking({ document }: { readonly document: JobDocument }): ReactElement | null {
  const planner = usePlannerNow();
  const stock = usePlanner((state) => state.stock);
  const { toBook, booked, cut, planned, canUnbook } = useMemo(() => bookingOf(document, stock), [document, stock]);
  /** The ticks before and after "Mark the plan as cut", which Undo takes back as long as they are the last. */
  const [marked, setMarked] = useState<{ readonly before: SawProgress; readonly after: unknown } | null>(null);
  const isMarked = marked !== null && marked.after === document.cuts;
  if (toBook + booked.length + cut.length === 0 && !planned && !isMarked) return null;

  function mark(): void {
    const before = planner().sawing?.progress ?? [];
    markAsCut(planner);
    setMarked({ before, after: planner().cuts });
  }
  const undo = (): void => (isMarked ? planner().setSawProgress(marked.before) : unbookOffcuts(planner()));
  const named = cut.length > LABELS_NAMED ? plural(cut.length, "# offcut", "# offcuts") : listed(cut);

  return (
    <div className="book-offcuts">
      {(booked.length > 0 || isMarked) && (
        <div className="book-offcuts-done">
          <Check />
          <p role="status">{booked.length > 0 ? t`In stock. Number the wood:` : t`Marked as cut.`}</p>
          {(canUnbook || isMarked) && (
            <OnceButton
              aria-label={isMarked ? t`Undo marking the plan as cut` : t`Undo putting the offcuts in stock`}
              onPress={undo}
            >
              {t`Undo`}
            </OnceButton>
          )}
        </div>
      )}
      {booked.length > 0 && <Booked offcuts={booked} stock={stock} />}
      {cut.length > 0 && <p className="hint">{t`Cut, and out of stock: ${named}.`}</p>}
      {toBook > 0 && (
        <Button look="outlined" onPress={() => bookOffcuts(planner())}>
          <PackagePlus /> {t`Put ${plural(toBook, "# offcut", "# offcuts")} in stock`}
        </Button>
      )}
      {planned && toBook === 0 && (
        <>
          <Button look="outlined" onPress={mark}>
            <PackagePlus /> {t`Mark the plan as cut`}
          </Button>
          <p className="hint">{t`Ticks off every cut, and books the offcuts in and out of stock.`}</p>
        </>
      )}
    </div>
  );
}

/** What cutting the plan does to the stock, and the offer to book it. */
export function BookOffcuts(): ReactElement | null {
  const last = useRef<JobDocument>(null);
  const document = usePlanner((state) => {
    if (state.run || state.isPractice) return null;
    return last.current && sameDocument(last.current, state) ? last.current : (last.current = documentOf(state));
  });
  return document && <Booking document={document} />;
}
