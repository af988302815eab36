import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import type { Job } from "../../../core/job.ts";
import type { Layout } from "../../../core/plan.ts";
import { TreeCanvas } from "../../canvas/TreeCanvas.tsx";
import { cutsDone } from "../../store/player-slice.ts";
import { shownCuts, shownLayout } from "../../store/selectors.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { Section } from "../controls/Section.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { Select } from "../controls/Select.tsx";
import { Figures } from "./Figures.tsx";
import { Outline } from "./Outline.tsx";
import "./PlanPane.css";

const VIEWS = ["Diagram", "Outline"] as const;

function Diagram({ job, layout }: { readonly job: Job; readonly layout: Layout }): ReactElement | null {
  const cuts = usePlanner(shownCuts);
  // The tree is built after the pattern, in a task of its own.
  const tree = useDeferredValue(
    useMemo(() => ({ job, layout, cuts }), [job, layout, cuts]),
    null,
  );
  const done = usePlanner(cutsDone);
  const theme = usePlanner((state) => state.theme);
  const hovered = usePlanner((state) => state.hovered);
  const selected = usePlanner((state) => state.selected);
  if (!tree) return null;
  return (
    <TreeCanvas
      {...tree}
      cutsDone={done}
      theme={theme}
      hovered={hovered}
      selected={selected}
      onHover={planner().hover}
      onSelect={planner().select}
    />
  );
}

function LayoutPicker(): ReactElement | null {
  const layouts = usePlanner((state) => state.solved?.plan.layouts);
  const active = usePlanner((state) => state.activeLayout);
  if (!layouts || layouts.length < 2) return null;
  return (
    <Select
      label="Layout in view"
      options={layouts.map(({ sheet, count }, index) => [String(index), `Layout ${index + 1} · ${count} × ${sheet}`])}
      value={String(active)}
      onChange={(index) => planner().showLayout(Number(index))}
    />
  );
}

function CutTree(): ReactElement {
  const job = usePlanner((state) => state.solved?.job);
  const layout = usePlanner(shownLayout);
  const [view, setView] = useState<(typeof VIEWS)[number]>("Diagram");
  const Tree = view === "Diagram" ? Diagram : Outline;
  return (
    <Section
      title="Cut tree"
      className="cut-tree"
      actions={<Segmented label="Show the cut tree as" options={VIEWS} value={view} onChange={setView} />}
    >
      <LayoutPicker />
      {job && layout ? (
        <div className="cut-tree-body">
          <Tree job={job} layout={layout} />
        </div>
      ) : (
        <p className="soft">The pieces appear here, in the order they come off.</p>
      )}
    </Section>
  );
}

export function PlanPane(): ReactElement {
  return (
    <div className="plan-pane">
      <Figures />
      <CutTree />
    </div>
  );
}
