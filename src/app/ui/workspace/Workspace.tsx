import { Minus, Network, Plus, Scan } from "lucide-react";
import { lazy, useLayoutEffect, useRef, useState, type ReactElement, type RefObject } from "react";
import type { ComponentProps, CSSProperties } from "react";
import type { Size } from "../../../core/geometry.ts";
import { t } from "../../../core/message.ts";
import { SheetCanvas } from "../../canvas/SheetCanvas.tsx";
import { isPractice } from "../../store/selectors.ts";
import type { TreeSide } from "../../store/view/frame-slice.ts";
import { ask } from "../commands/use-action.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { Guard, hole } from "../controls/Guard.tsx";
import { Dock } from "../dock/Dock.tsx";
import { Hand } from "../first-screen.tsx";
import { usePaneToggle } from "../shell/PaneFrame.tsx";
import { useIsNarrow } from "../shell/use-is-narrow.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Toolbar } from "./Toolbar.tsx";
import { betterTreeSide } from "./tree-side.ts";
import { TreePane } from "./TreePane.tsx";
import { WorkspaceNote } from "./WorkspaceNote.tsx";
import "./Workspace.css";

function ZoomButtons(): ReactElement {
  return (
    <div className="float zoom-buttons" role="group" aria-label={t`Zoom the sheet`}>
      <IconButton icon={Plus} label={t`Zoom in`} shortcut="+" onPress={() => ask("zoom-in")} />
      <IconButton icon={Minus} label={t`Zoom out`} shortcut="−" onPress={() => ask("zoom-out")} />
      <IconButton icon={Scan} label={t`Fit the sheet`} shortcut="0" onPress={() => ask("fit")} />
    </div>
  );
}

/** Brings back a tree that is folded away. */
function TreeButton(): ReactElement | null {
  const toggle = usePaneToggle("tree");
  if (toggle["aria-expanded"]) return null;
  return (
    <div className="float tree-button">
      <Button {...toggle}>
        <Network /> {t`Cut tree`}
      </Button>
    </div>
  );
}

const Overview = lazy(async () => ({ default: (await import("../dock/Overview.tsx")).Overview }));

/** Without the hand tools, the drawing still shows. */
const HandLayer = (props: ComponentProps<typeof Hand>): ReactElement => (
  <Guard>
    <Hand {...props} />
  </Guard>
);

/** In pixels: the top bar, and the job's pane at its least standard width. */
const [BAR_HEIGHT, JOB_WIDTH] = [44, 320];

/** The room that presenting gives to the sheet and the tree. */
function useFreedRoom(): Size {
  const presenting = usePlanner((state) => state.presenting);
  const hadJobPane = usePlanner((state) => state.unfolded.job && !isPractice(state));
  return { width: presenting && hadJobPane ? JOB_WIDTH : 0, height: presenting ? BAR_HEIGHT : 0 };
}

/** Chosen for a job and a size of the workspace, so that the tree stays put under an edit, a solve or a taller dock. */
function useTreeSide(workspace: RefObject<HTMLElement | null>, { width, height }: Size): TreeSide {
  const planner = usePlannerNow();
  const jobId = usePlanner((state) => state.jobId);
  const chosen = usePlanner((state) => state.treeSide);
  const [better, setBetter] = useState<TreeSide>("below");
  useLayoutEffect(() => {
    const element = workspace.current!;
    function choose(): void {
      const sheets = planner().job.sheets.toSorted((a, b) => b.width * b.height - a.width * a.height);
      const room = { width: element.offsetWidth, height: element.offsetHeight };
      // A student works on every sheet by hand, so none may be left small.
      setBetter(betterTreeSide(room, isPractice(planner()) ? sheets : sheets.slice(0, 1), { width, height }));
    }
    choose();
    const observer = new ResizeObserver(choose);
    observer.observe(element);
    return () => observer.disconnect();
  }, [workspace, planner, jobId, width, height]);
  return chosen ?? better;
}

/** The sheet with its tools, the cut tree, and the dock under both. */
export function Workspace(): ReactElement {
  const workspace = useRef<HTMLDivElement>(null);
  const jobId = usePlanner((state) => state.jobId);
  const overview = usePlanner((state) => state.overview);
  const presenting = usePlanner((state) => state.presenting);
  const freed = useFreedRoom();
  const side = useTreeSide(workspace, freed);
  const style = { "--freed-width": `${freed.width}px`, "--freed-height": `${freed.height}px` } as CSSProperties;
  const isNarrow = useIsNarrow();
  const treeFills = usePlanner((state) => state.treeFills) && !overview && !isNarrow;
  const isCovered = usePlanner((state) => state.raised === "tree") && isNarrow;
  return (
    <div ref={workspace} className="workspace">
      <div className="stage" style={style} data-tree={treeFills ? "fills" : side}>
        <div className="stage-sheet" inert={isCovered}>
          {!overview && <Toolbar />}
          <div className="workspace-canvas">
            <Guard instead={hole}>{overview ? <Overview /> : <SheetCanvas key={jobId} HandLayer={HandLayer} />}</Guard>
          </div>
          {!overview && <WorkspaceNote />}
          {!overview && !presenting && <ZoomButtons />}
          {!overview && !isNarrow && <TreeButton />}
        </div>
        <TreePane side={side} />
      </div>
      <Dock />
    </div>
  );
}
