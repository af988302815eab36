import { Network, Table2 } from "lucide-react";
import { lazy, useEffect, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { isPractice } from "../../store/selectors.ts";
import { usePlanner, usePlannerNow, usePlannerStore } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Guard, hole } from "../controls/Guard.tsx";
import { JobPane } from "../job/JobPane.tsx";
import { Headline } from "../plan/Headline.tsx";
import { Workspace } from "../workspace/Workspace.tsx";
import { NoticePlace } from "./NoticePlace.tsx";
import { PaneEdge } from "./PaneEdge.tsx";
import { PaneFrame, usePaneToggle } from "./PaneFrame.tsx";
import { useIsNarrow } from "./use-is-narrow.ts";
import "./Panes.css";

const Coach = lazy(async () => ({ default: (await import("../lessons/Coach.tsx")).Coach }));
const PlanPane = lazy(async () => ({ default: (await import("../plan/PlanPane.tsx")).PlanPane }));

/** A narrow window's way to its panes. */
function PaneBar(): ReactElement {
  const store = usePlannerStore();
  const presenting = usePlanner((state) => state.presenting);
  const [job, tree] = [usePaneToggle("job"), usePaneToggle("tree")];
  // A solve shows its result.
  useEffect(
    () =>
      store.subscribe((state, before) => {
        if (state.run && !before.run && state.raised === "job") state.showPane("pattern");
      }),
    [store],
  );
  return (
    <nav className="pane-bar" aria-label={t`Panes`}>
      {!presenting && (
        <Button {...job}>
          <Table2 /> {t`Job`}
        </Button>
      )}
      <Button {...tree}>
        <Network /> {t`Tree`}
      </Button>
      <Headline />
    </nav>
  );
}

export function Panes(): ReactElement {
  const planner = usePlannerNow();
  const isNarrow = useIsNarrow();
  const practises = usePlanner(isPractice);
  const isCovered = usePlanner(({ raised }) => raised === "job" || raised === "plan") && isNarrow;
  return (
    <>
      <main className="panes">
        {practises ? (
          <section className="pane-coach" aria-label={t`Lesson or exercise`}>
            <Guard>
              <Coach />
            </Guard>
            {!isNarrow && <NoticePlace />}
          </section>
        ) : (
          <PaneFrame pane="job" label={t`Job`} edge={<PaneEdge sized="job" label={t`Width of the job pane`} />}>
            <JobPane />
          </PaneFrame>
        )}
        <section className="pane-stage" aria-label={t`Pattern`} inert={isCovered}>
          <Guard instead={hole}>
            <Workspace />
          </Guard>
        </section>
        {isCovered && <div className="pane-scrim" onClick={() => planner().showPane("pattern")} />}
        <PaneFrame pane="plan" label={t`Plan pane`} edge={<PaneEdge sized="plan" label={t`Width of the plan pane`} />}>
          <PlanPane />
        </PaneFrame>
      </main>
      {isNarrow && !practises && <PaneBar />}
    </>
  );
}
