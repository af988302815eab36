import { lazy, useDeferredValue, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { bandNames } from "../../../report/bands.ts";
import { isPractice } from "../../store/selectors.ts";
import type { State } from "../../store/state.ts";
import type { PlanView } from "../../store/view/frame-slice.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Guard } from "../controls/Guard.tsx";
import { Section } from "../controls/Section.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { Figures } from "./Figures.tsx";
import "./PlanPane.css";

const PinNote = lazy(async () => ({ default: (await import("../pins/PinNote.tsx")).PinNote }));
const Summary = lazy(async () => ({ default: (await import("./Summary.tsx")).Summary }));
const Outline = lazy(async () => ({ default: (await import("./Outline.tsx")).Outline }));

const VIEWS: readonly PlanView[] = ["summary", "outline"];

function Details(): ReactElement | null {
  const planner = usePlannerNow();
  const latest = usePlanner((state) => state.solved);
  // These are built after the pattern, in a task of their own.
  const solved = useDeferredValue(useDeferredValue(latest, null), null);
  const canChoose = usePlanner(hasSummary);
  const view = usePlanner((state) => (canChoose ? state.planView : "outline"));
  if (!latest?.plan.layouts.length || !solved?.plan.layouts.length) return null;

  const names = { summary: t`Summary`, outline: t`Outline` };
  const { showPlanView } = planner();
  return (
    <Section
      title={view === "summary" ? t`Order` : t`Pieces`}
      className="plan-details"
      actions={
        canChoose && (
          <Segmented label={t`Show the plan as`} options={VIEWS} names={names} value={view} onChange={showPlanView} />
        )
      }
    >
      <Guard>
        {view === "summary" ? (
          <Summary key="summary" solved={solved} />
        ) : (
          <div key="outline" className="plan-outline">
            <Outline solved={solved} />
          </div>
        )}
      </Guard>
    </Section>
  );
}

/** The best cut of one plain sheet needs no summary. */
function hasSummary({ solved }: State): boolean {
  if (!solved?.plan.layouts.length || solved.faults.length > 0) return false;
  const { job, plan } = solved;
  return (
    job.goal === "least-stock" || plan.summary.sheets > 1 || job.rules.offcuts !== null || bandNames(job).length > 0
  );
}

export function PlanPane(): ReactElement {
  const practises = usePlanner(isPractice);
  const hasPins = usePlanner(({ job }) => job.pins !== undefined);
  return (
    <div className="plan-pane">
      {!practises && <Figures />}
      <Guard>{hasPins && <PinNote />}</Guard>
      <Details />
    </div>
  );
}
