import { useMemo, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { remainingParts } from "../../../core/saw/remaining-parts.ts";
import { partsText } from "../repair/parts-text.ts";
import { usePlanner } from "../store-context.ts";
import type { Work } from "./use-cursor.ts";

/** The sound parts that planning the rest would not count. */
export function RemakeNotes({ plan, progress }: Work): ReactElement {
  const order = usePlanner((state) => state.job);
  const { rematched, outdated } = useMemo(() => remainingParts(plan, progress, order), [plan, progress, order]);
  return (
    <>
      {rematched.length > 0 && (
        <p className="saw-note">{t`Matched fronts come from one piece, so these are cut again with their set: ${partsText(order, rematched)}.`}</p>
      )}
      {outdated.length > 0 && (
        <p className="saw-note">{t`The job has changed since these were cut, so they do not count: ${partsText(plan.job, outdated)}.`}</p>
      )}
    </>
  );
}
