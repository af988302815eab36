import type { ReactElement } from "react";
import { t } from "../../../../core/message.ts";
import type { Offcut } from "../../../storage/stock-list.ts";
import { nameOf } from "../../../store/saving/stored-job.ts";
import { freeOffcut } from "../../../store/stock/free-offcut.ts";
import { countOf, ledgerOf } from "../../../store/stock/ledger.ts";
import { usePlanner, usePlannerStore } from "../../store-context.ts";
import { Button } from "../../controls/Button.tsx";

/** The jobs whose plans will cut the offcut. */
export function Reservations({ offcut }: { readonly offcut: Offcut }): ReactElement {
  const store = usePlannerStore();
  const ledger = ledgerOf(usePlanner((state) => state.stock));
  const openId = usePlanner((state) => state.jobId);
  const [label, holds] = [ledger.label(offcut), ledger.holdsOn(offcut.id)];

  return (
    <>
      {[...new Set(holds.map(({ reservation }) => reservation))].map(({ id, jobName }) => {
        const count = countOf(holds.filter(({ reservation }) => reservation.id === id));
        const what = ledger.onRack(offcut.id) > 1 ? t`${label} (${count} of ${ledger.onRack(offcut.id)})` : label;
        const job = nameOf({ name: jobName });
        return (
          <div key={id} className="offcut-reservation">
            <p>
              {id === openId ? t`${what} is reserved by this job.` : t`${what} is reserved by “${job}”.`}{" "}
              <span className="soft">{t`If you free it, the job may need a new plan.`}</span>
            </p>
            <Button
              look="outlined"
              aria-label={t`Free ${label} from ${job}`}
              onPress={() => freeOffcut(store, offcut.id, id)}
            >
              {t`Free it`}
            </Button>
          </div>
        );
      })}
    </>
  );
}
