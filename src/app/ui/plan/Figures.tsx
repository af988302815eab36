import { Check, X } from "lucide-react";
import { lazy, type ReactElement } from "react";
import type { Job } from "../../../core/job.ts";
import { yieldOf } from "../../../core/measures.ts";
import { t } from "../../../core/message.ts";
import { BY_HAND } from "../../../core/plan.ts";
import { numberText, percentText, secondsText } from "../../../report/amounts.ts";
import type { Solved } from "../../storage/document.ts";
import { isCarried } from "../../store/carried-plan.ts";
import { isBroken, planMeasures } from "../../store/selectors.ts";
import { looksStale } from "../../store/solving/live-slice.ts";
import type { Run } from "../../store/solving/solve-slice.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { Guard } from "../controls/Guard.tsx";
import { Section } from "../controls/Section.tsx";
import { SawButton } from "../saw/SawEntry.tsx";
import { usePaneToggle } from "../shell/PaneFrame.tsx";
import { figureList, sheetsTaken } from "./figure-list.ts";
import { Faults, Unplaced } from "./Findings.tsx";
import { KeepPlan } from "./KeepPlan.tsx";
import { Offer } from "./Offer.tsx";
import { useElapsedSeconds } from "./use-elapsed-seconds.ts";
import { verdictOn } from "./verdict.ts";
import "./Figures.css";

const ProgressChart = lazy(async () => ({ default: (await import("./ProgressChart.tsx")).ProgressChart }));
const LastEdit = lazy(async () => ({ default: (await import("./LastEdit.tsx")).LastEdit }));

function Clock({ run }: { readonly run: Run }): string {
  return t`${Math.floor(useElapsedSeconds(run))} of ${secondsText(run.seconds)}`;
}

/** An order is judged by its sheets, and a most-value plan by its yield. */
function Outcome({ solved, share }: { readonly solved: Solved; readonly share: number }): ReactElement {
  const sheets = solved.job.goal === "least-stock" && sheetsTaken(solved);
  const verdict = verdictOn(solved);
  return (
    <>
      <p className="yield">
        {sheets && (
          <span>
            <strong>{numberText(sheets.count)}</strong> <span className="soft">{sheets.noun}</span>
          </span>
        )}
        <span>
          <strong>{percentText(share)}</strong> <span className="soft">{t`yield`}</span>
        </span>
      </p>
      <div className="yield-bar">
        <div style={{ width: `${share * 100}%` }} />
      </div>
      {verdict && (
        <p className="verdict" data-proven={verdict.isProven || undefined}>
          {verdict.isProven && <Check />}
          {verdict.text}
        </p>
      )}
    </>
  );
}

function nextStep({ job: { sheets, parts } }: { readonly job: Job }): string {
  if (sheets.length === 0 && parts.length === 0) return t`Give the job a sheet and parts, then press Solve.`;
  if (sheets.length === 0) return t`Give the job a sheet, then press Solve.`;
  if (parts.length === 0) return t`Type the parts, paste them from a spreadsheet or import a list. Then press Solve.`;
  return t`Press Solve to plan the cuts.`;
}

function FoldButton(): ReactElement {
  const toggle = usePaneToggle("plan");
  return <IconButton icon={X} label={t`Fold the plan away`} onPress={toggle.onPress} />;
}

export function Figures(): ReactElement {
  const planner = usePlannerNow();
  const solved = usePlanner((state) => state.solved);
  const measures = usePlanner(planMeasures);
  const stale = usePlanner(looksStale);
  const broken = usePlanner(isBroken);
  const run = usePlanner((state) => state.run);
  const next = usePlanner(nextStep);

  if (!solved || !measures) {
    return (
      <Section title={t`Plan`} actions={<FoldButton />}>
        <p className="soft">{run ? t`Looking for a first plan…` : next}</p>
        <div className="plan-actions">
          <SawButton />
          <KeepPlan />
        </div>
      </Section>
    );
  }

  const { plan } = solved;
  const share = yieldOf(measures);
  const time = [t`Time`, run ? <Clock key="clock" run={run} /> : secondsText(plan.summary.seconds)] as const;
  const figures = [...figureList(solved, measures), ...(broken ? [] : [time])];

  return (
    <Section title={t`Plan`} actions={<FoldButton />} className={stale || broken ? "figures-stale" : ""}>
      {broken ? <Faults solved={solved} /> : <Outcome solved={solved} share={share} />}
      {run?.toBeat === plan.layouts && <p className="hint">{t`This plan stays until a better one is found.`}</p>}
      {!run && !stale && !broken && plan.status === "feasible" && isCarried(plan) && (
        <p className="hint">{t`The job has changed, and this plan still holds. Solve may find a better one.`}</p>
      )}
      {plan.unplaced.length > 0 && <Unplaced solved={solved} />}
      <dl className="figures">
        {figures.map(([label, text]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      <Guard>{plan.method === BY_HAND && !stale && !run && <LastEdit solved={solved} />}</Guard>
      <Guard>
        <ProgressChart solved={solved} partArea={measures.partArea} />
      </Guard>
      {!broken && measures.parts === 0 && plan.status === "optimal" && (
        <p className="unplaced">{t`No part fits. Check the sizes, the trim and the defects, or let parts turn.`}</p>
      )}
      <div className="plan-actions">
        <SawButton />
        {!run && !stale && !broken && plan.status !== "optimal" && (
          <Button look="outlined" onPress={() => void planner().keepImproving()}>{t`Keep improving`}</Button>
        )}
        {!run && <Offer />}
        <KeepPlan />
      </div>
    </Section>
  );
}
