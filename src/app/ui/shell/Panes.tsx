import { LayoutDashboard, ListTree, SlidersHorizontal, type LucideIcon } from "lucide-react";
import { lazy, type ReactElement } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { msg, say, t, type Message } from "../../../core/message.ts";
import { materialNames } from "../../store/editing/material-edits.ts";
import { isPractice } from "../../store/selectors.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import type { Pane } from "../../store/view/view-slice.ts";
import { Guard, hole } from "../controls/Guard.tsx";
import { JobPane } from "../job/JobPane.tsx";
import { PlanPane } from "../plan/PlanPane.tsx";
import { Workspace } from "../workspace/Workspace.tsx";
import { PaneEdge } from "./PaneEdge.tsx";
import { useIsNarrow } from "./use-is-narrow.ts";
import "./Panes.css";

const Coach = lazy(async () => ({ default: (await import("../lessons/Coach.tsx")).Coach }));

interface PaneEntry {
  readonly id: Pane;
  readonly title: Message;
  readonly Icon: LucideIcon;
  readonly content: ReactElement;
}

const guarded = (pane: ReactElement): ReactElement => <Guard instead={hole}>{pane}</Guard>;

const PANES: readonly PaneEntry[] = [
  { id: "job", title: msg`Job`, Icon: SlidersHorizontal, content: guarded(<JobPane />) },
  { id: "pattern", title: msg`Pattern`, Icon: LayoutDashboard, content: guarded(<Workspace />) },
  { id: "cuts", title: msg`Cuts`, Icon: ListTree, content: guarded(<PlanPane />) },
];

const coach = (): ReactElement => (
  <section className="pane-coach" aria-label={t`Lesson or exercise`}>
    <Guard>
      <Coach />
    </Guard>
  </section>
);

function PaneTabs({ panes }: { readonly panes: readonly PaneEntry[] }): ReactElement {
  const planner = usePlannerNow();
  const pane = usePlanner((state) => state.pane);
  return (
    <Tabs className="pane-tabs" selectedKey={pane} onSelectionChange={(id) => planner().showPane(id as Pane)}>
      <TabList aria-label={t`Panes`}>
        {panes.map(({ id, title, Icon }) => (
          <Tab key={id} id={id}>
            <Icon />
            {say(title)}
          </Tab>
        ))}
      </TabList>
      {/* Hidden panes stay mounted, so that they keep their zoom and scroll. */}
      {panes.map(({ id, content }) => (
        <TabPanel key={id} id={id} className="pane-panel" shouldForceMount>
          {content}
        </TabPanel>
      ))}
    </Tabs>
  );
}

export function Panes(): ReactElement {
  const hasMaterials = usePlanner(({ job }) => materialNames(job).length > 1);
  const practises = usePlanner(isPractice);
  const panes = practises ? PANES.filter(({ id }) => id !== "job") : PANES;
  if (useIsNarrow()) {
    return (
      <main className={practises ? "pane-rows" : undefined}>
        {practises && coach()}
        <PaneTabs panes={panes} />
      </main>
    );
  }
  return (
    <main className="pane-columns" data-materials={hasMaterials || undefined} data-practice={practises || undefined}>
      {practises && coach()}
      {panes.map(({ id, title, content }) => (
        <section key={id} aria-label={say(title)}>
          {content}
          {id === "job" && <PaneEdge />}
        </section>
      ))}
    </main>
  );
}
