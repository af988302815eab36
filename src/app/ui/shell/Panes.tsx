import { LayoutDashboard, ListTree, SlidersHorizontal, type LucideIcon } from "lucide-react";
import { lazy, type ReactElement } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { msg, t } from "../../../core/message.ts";
import { isPractice } from "../../storage/document.ts";
import { materialNames } from "../../store/editing/material-edits.ts";
import { planner } from "../../store/store.ts";
import { usePlanner } from "../store-context.ts";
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
  readonly title: string;
  readonly Icon: LucideIcon;
  readonly content: ReactElement;
}

const guarded = (pane: ReactElement): ReactElement => <Guard instead={hole}>{pane}</Guard>;

const PANES: readonly PaneEntry[] = [
  { id: "job", title: msg`Job`, Icon: SlidersHorizontal, content: guarded(<JobPane />) },
  { id: "pattern", title: msg`Pattern`, Icon: LayoutDashboard, content: guarded(<Workspace />) },
  { id: "cuts", title: msg`Cuts`, Icon: ListTree, content: guarded(<PlanPane />) },
];

const COACH = (
  <section className="pane-coach" aria-label={msg`Lesson or exercise`}>
    <Guard>
      <Coach />
    </Guard>
  </section>
);

function PaneTabs({ panes }: { readonly panes: readonly PaneEntry[] }): ReactElement {
  const pane = usePlanner((state) => state.pane);
  return (
    <Tabs className="pane-tabs" selectedKey={pane} onSelectionChange={(id) => planner().showPane(id as Pane)}>
      <TabList aria-label={t`Panes`}>
        {panes.map(({ id, title, Icon }) => (
          <Tab key={id} id={id}>
            <Icon />
            {title}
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
        {practises && COACH}
        <PaneTabs panes={panes} />
      </main>
    );
  }
  return (
    <main className="pane-columns" data-materials={hasMaterials || undefined} data-practice={practises || undefined}>
      {practises && COACH}
      {panes.map(({ id, title, content }) => (
        <section key={id} aria-label={title}>
          {content}
          {id === "job" && <PaneEdge />}
        </section>
      ))}
    </main>
  );
}
