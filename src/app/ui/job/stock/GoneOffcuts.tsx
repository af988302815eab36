import { useState, type ReactElement } from "react";
import { boardTitle } from "../../../../core/materials.ts";
import { say, t } from "../../../../core/message.ts";
import type { Offcut, StockList } from "../../../storage/stock-list.ts";
import { ledgerOf } from "../../../store/stock/ledger.ts";
import { usePlanner } from "../../store-context.ts";
import { Button } from "../../controls/Button.tsx";
import { fateOf, offcutSize } from "./offcut-words.ts";

const SHOWN_AT_ONCE = 50;

/** Those that were cut or removed, the last first. */
export function goneOffcuts(list: StockList): Offcut[] {
  const ledger = ledgerOf(list);
  const goneAt = ({ id, changedAt }: Offcut): number => Math.max(changedAt, ledger.cutsOf(id).at(-1)?.changedAt ?? 0);
  return list.offcuts
    .filter(({ id, status }) => status === "removed" || (status === "listed" && ledger.cutsOf(id).length > 0))
    .sort((a, b) => goneAt(b) - goneAt(a));
}

export function GoneOffcuts({ onPutBack }: { readonly onPutBack: (offcut: Offcut) => void }): ReactElement {
  const stock = usePlanner((state) => state.stock);
  const unit = usePlanner((state) => state.job.unit);
  const [shown, setShown] = useState(SHOWN_AT_ONCE);
  const gone = goneOffcuts(stock);

  return (
    <ul className="gone-offcuts" aria-label={t`Offcuts that are gone`}>
      {gone.slice(0, shown).map((offcut) => {
        const label = ledgerOf(stock).label(offcut);
        return (
          <li key={offcut.id}>
            <span className="soft">{label}</span>
            <span>
              {offcutSize(offcut, unit)} <span className="gone-material soft">{say(boardTitle(offcut))}</span>
            </span>
            <span className="soft">{fateOf(stock, offcut)}</span>
            <Button
              className="button-link"
              aria-label={t`Put back ${label}`}
              onPress={() => onPutBack(offcut)}
            >{t`Put back`}</Button>
          </li>
        );
      })}
      {gone.length > shown && (
        <li>
          <Button
            className="button-link"
            onPress={() => setShown(shown + SHOWN_AT_ONCE)}
          >{t`Show earlier ones`}</Button>
        </li>
      )}
    </ul>
  );
}
