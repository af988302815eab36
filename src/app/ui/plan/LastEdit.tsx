import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import type { Solved } from "../../storage/document.ts";
import { sameProblem } from "../../store/same-problem.ts";
import { useLastStep, usePlanner } from "../store-context.ts";
import { changeIn, figureRows, rivalsAmong } from "../compare/figure-rows.ts";

/** What the latest edit by hand did to the figures: the plan in view against the one that undo would bring back. */
export function LastEdit({ solved: { job, plan } }: { readonly solved: Solved }): ReactElement | null {
  const jobId = usePlanner((state) => state.jobId);
  const step = useLastStep();
  const before = step?.jobId === jobId && step.solved?.job === step.job ? step.solved : null;
  if (!before || before.plan.layouts === plan.layouts || !sameProblem(before.job, job)) return null;
  const areRivals = rivalsAmong(job, [before.plan.layouts, plan.layouts]).every(Boolean);
  const changes = figureRows(job, [before.plan.layouts, plan.layouts], [before.job, job]).flatMap((row) => {
    const change = changeIn(areRivals || row.countsParts ? row : { ...row, best: null }, 0, 1);
    return change ? [{ label: row.label, ...change }] : [];
  });
  return (
    <ul className="last-edit" aria-label={t`What the last edit changed`}>
      <li className="soft">{changes.length > 0 ? t`Last edit` : t`The last edit changed no figure`}</li>
      {changes.map(({ label, text, trend }) => (
        <li key={label} data-trend={trend}>
          {label} <b>{text}</b>
        </li>
      ))}
    </ul>
  );
}
