import { Minus, Plus, Scan } from "lucide-react";
import { lazy, useRef, type ComponentProps, type ReactElement, type RefObject } from "react";
import { t } from "../../../core/message.ts";
import { namesMaterials } from "../../../report/materials.ts";
import { stacksOf } from "../../../report/stacks.ts";
import { SheetCanvas } from "../../canvas/SheetCanvas.tsx";
import type { ViewHandle } from "../../canvas/Surface.tsx";
import type { State } from "../../store/state.ts";
import { IconButton } from "../controls/Button.tsx";
import { Guard, hole } from "../controls/Guard.tsx";
import { usePlanner } from "../store-context.ts";
import { Player } from "./Player.tsx";
import { Toolbar } from "./Toolbar.tsx";
import { WorkspaceNote } from "./WorkspaceNote.tsx";
import "./Workspace.css";

interface Props {
  readonly view: RefObject<ViewHandle | null>;
}

function ZoomButtons({ view }: Props): ReactElement {
  return (
    <div className="float zoom-buttons" role="group" aria-label={t`Zoom the sheet`}>
      <IconButton icon={Minus} label={t`Zoom out`} shortcut="−" onPress={() => view.current?.zoomOut()} />
      <IconButton icon={Plus} label={t`Zoom in`} shortcut="+" onPress={() => view.current?.zoomIn()} />
      <IconButton icon={Scan} label={t`Fit the sheet`} shortcut="0" onPress={() => view.current?.fit()} />
    </div>
  );
}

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

/** A row under the canvas. */
function Tray({ children, ...props }: ComponentProps<"div">): ReactElement {
  return (
    <div {...props}>
      <Guard>{children}</Guard>
    </div>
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
        <Guard instead={hole}>
          {overview ? <Overview /> : <SheetCanvas key={jobId} ref={view} HandLayer={HandLayer} />}
        </Guard>
      </div>
      {!overview && <WorkspaceNote />}
      {hasParts && (
        <Tray className="tray tray-parts">
          <PartTray />
        </Tray>
      )}
      {hasStrip && (
        <Tray className="tray tray-sheets" data-titled={hasMaterials || undefined}>
          <SheetStrip />
        </Tray>
      )}
      {hasStacks && (
        <Tray className="tray tray-stacks">
          <StackTray />
        </Tray>
      )}
      <Player />
    </div>
  );
}
