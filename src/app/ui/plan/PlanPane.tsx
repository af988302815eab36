import { lazy, useDeferredValue, useState, type ReactElement, type ReactNode } from "react";
import { t } from "../../../core/message.ts";
import { bandNames } from "../../../report/bands.ts";
import { isPractice } from "../../store/selectors.ts";
import type { State } from "../../store/state.ts";
import { usePlanner } from "../store-context.ts";
import { Guard } from "../controls/Guard.tsx";
import { Section } from "../controls/Section.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { Figures } from "./Figures.tsx";
import "./PlanPane.css";

const PinNote = lazy(async () => ({ default: (await import("../pins/PinNote.tsx")).PinNote }));
const BODIES = {
  summary: lazy(async () => ({ default: (await import("./Summary.tsx")).Summary })),
  diagram: lazy(async () => ({ default: (await import("../../canvas/TreeCanvas.tsx")).TreeCanvas })),
  outline: lazy(async () => ({ default: (await import("./Outline.tsx")).Outline })),
};

type View = keyof typeof BODIES;

const TREE_VIEWS: readonly View[] = ["diagram", "outline"];
const VIEWS: readonly View[] = ["summary", ...TREE_VIEWS];

function Details(): ReactElement {
  const latest = usePlanner((state) => state.solved);
  // These are built after the pattern, in a task of their own.
  const solved = useDeferredValue(useDeferredValue(latest, null), null);
  const views = usePlanner(hasSummary) ? VIEWS : TREE_VIEWS;
  const [chosen, setChosen] = useState<View>("summary");
  const view = views.includes(chosen) ? chosen : "diagram";
  const names = { summary: t`Summary`, diagram: t`Diagram`, outline: t`Outline` };

  function body(): ReactNode {
    if (!latest?.plan.layouts.length)
      return <p className="soft">{t`The pieces appear here, in the order they come off.`}</p>;
    const shown = solved?.plan.layouts.length ? solved : null;
    // The guard comes with the plan: one that was already there would hold back the pattern until this has loaded.
    const Body = BODIES[view];
    const guarded = shown && (
      <Guard>
        <Body key={view} solved={shown} />
      </Guard>
    );
    return view === "summary" ? guarded : <div className="cut-tree-body">{guarded}</div>;
  }

  return (
    <Section
      title={view === "summary" ? t`Order` : t`Cut tree`}
      className="cut-tree"
      actions={
        <Segmented label={t`Show the plan as`} options={views} names={names} value={view} onChange={setChosen} />
      }
    >
      {body()}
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
