import { lazy, useMemo, useRef, type ComponentProps, type ReactElement, type Ref } from "react";
import { sheetUnder } from "../../../report/drawing.ts";
import { namesMaterials } from "../../../report/materials.ts";
import { stacksOf } from "../../../report/stacks.ts";
import { SheetCanvas } from "../../canvas/SheetCanvas.tsx";
import type { ViewHandle } from "../../canvas/Surface.tsx";
import {
  isPractice,
  isStale,
  planFaults,
  shownColouring,
  shownCuts,
  shownLayout,
  shownSheet,
} from "../../store/selectors.ts";
import type { State } from "../../store/state.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Guard, hole } from "../controls/Guard.tsx";
import { Player } from "./Player.tsx";
import { sheetTitle } from "./sheet-title.ts";
import { WorkspaceNote } from "./WorkspaceNote.tsx";
import { Toolbar } from "./Toolbar.tsx";
import { ZoomButtons } from "./ZoomButtons.tsx";
import "./Workspace.css";

const SheetStrip = lazy(async () => ({ default: (await import("./SheetCards.tsx")).SheetStrip }));
const Overview = lazy(async () => ({ default: (await import("./SheetCards.tsx")).Overview }));
const Hand = lazy(async () => ({ default: (await import("../hand/HandLayer.tsx")).HandLayer }));
const PartTray = lazy(async () => ({ default: (await import("../hand/PartTray.tsx")).PartTray }));
const StackTray = lazy(async () => ({ default: (await import("./StackTray.tsx")).StackTray }));

/** Without the hand tools, the drawing still shows. */
const HandLayer = (props: ComponentProps<typeof Hand>): ReactElement => (
  <Guard>
    <Hand {...props} />
  </Guard>
);

/** Follows from the job where it can, so that the strip does not come and go during a solve. */
function hasManySheets({ job: { sheets }, solved }: State): boolean {
  return sheets.length > 1 || sheets.some(({ quantity }) => quantity !== 1) || (solved?.plan.layouts.length ?? 0) > 1;
}

const ignore = (): void => {};

function Pattern({ ref }: { readonly ref: Ref<ViewHandle> }): ReactElement {
  const planner = usePlannerNow();
  const { hover, select, selectDefect, sizeSheet, setDefects, setTool } = planner();
  const job = usePlanner((state) => state.job);
  const ownSheet = usePlanner(shownSheet);
  const layout = usePlanner(shownLayout);
  const layoutJob = usePlanner((state) => state.solved?.job ?? null);
  const index = usePlanner((state) => state.activeLayout);
  const allFaults = usePlanner(planFaults);
  const faults = useMemo(() => allFaults.filter((fault) => fault.layout === index), [allFaults, index]);
  // A layout on a sheet that the job does not have is shown, but there is no sheet to edit.
  const standIn = useMemo(
    () => (layout && layoutJob && layout.sheet !== ownSheet?.id ? sheetUnder(layoutJob, layout) : null),
    [layout, layoutJob, ownSheet],
  );
  const sheet = standIn ?? ownSheet;
  const layouts = usePlanner((state) => state.solved?.plan.layouts);
  return (
    <SheetCanvas
      ref={ref}
      {...{ job, layout, layoutJob, faults, HandLayer }}
      sheet={sheet}
      title={sheet && sheetTitle(job, sheet, layouts ?? [], index)}
      stale={usePlanner(isStale)}
      isFixed={usePlanner(isPractice)}
      cuts={usePlanner(shownCuts)}
      cutsDone={usePlanner((state) => state.step)}
      colouring={usePlanner(shownColouring)}
      theme={usePlanner((state) => state.theme)}
      tool={usePlanner((state) => state.tool)}
      hovered={usePlanner((state) => state.hovered)}
      selected={usePlanner((state) => state.selected)}
      selectedDefect={usePlanner((state) => state.selectedDefect)}
      onHover={hover}
      onSelect={select}
      onSelectDefect={standIn ? ignore : selectDefect}
      onSheetSize={standIn ? ignore : sizeSheet}
      onDefects={standIn ? ignore : setDefects}
      onToolDone={() => setTool("select")}
    />
  );
}

export function Workspace(): ReactElement {
  const view = useRef<ViewHandle>(null);
  const jobId = usePlanner((state) => state.jobId);
  const hasStrip = usePlanner(hasManySheets);
  const hasParts = usePlanner(({ job }) => job.parts.length > 0 && job.sheets.length > 0);
  const hasMaterials = usePlanner((state) => namesMaterials(state.job));
  const hasStacks = usePlanner(({ job, solved }) => stacksOf(solved?.job ?? job).names.length > 0);
  const overview = usePlanner((state) => state.overview) && hasStrip;
  return (
    <div className="workspace">
      {!overview && (
        <div className="workspace-bar">
          <Toolbar />
          <ZoomButtons view={view} />
        </div>
      )}
      <div className="workspace-canvas">
        <Guard instead={hole}>{overview ? <Overview /> : <Pattern key={jobId} ref={view} />}</Guard>
      </div>
      {!overview && <WorkspaceNote />}
      {hasParts && (
        <div className="tray tray-parts">
          <Guard>
            <PartTray />
          </Guard>
        </div>
      )}
      {hasStrip && (
        <div className="tray tray-sheets" data-titled={hasMaterials || undefined}>
          <Guard>
            <SheetStrip />
          </Guard>
        </div>
      )}
      {hasStacks && (
        <div className="tray tray-stacks">
          <Guard>
            <StackTray />
          </Guard>
        </div>
      )}
      <Player />
    </div>
  );
}
