import { useRef, type ReactElement, type Ref } from "react";
import { SheetCanvas, type ViewHandle } from "../../canvas/SheetCanvas.tsx";
import { cutsDone } from "../../store/player-slice.ts";
import { isStale, shownCuts, shownLayout, shownSheet } from "../../store/selectors.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { Player } from "./Player.tsx";
import { StageNote } from "./StageNote.tsx";
import { Toolbar } from "./Toolbar.tsx";
import { ZoomButtons } from "./ZoomButtons.tsx";
import "./Stage.css";

const endTool = (): void => planner().setTool("select");

function Pattern({ ref }: { readonly ref: Ref<ViewHandle> }): ReactElement {
  const { hover, select, selectDefect, sizeSheet, setDefects } = planner();
  return (
    <SheetCanvas
      ref={ref}
      job={usePlanner((state) => state.job)}
      sheet={usePlanner(shownSheet)}
      layout={usePlanner(shownLayout)}
      layoutJob={usePlanner((state) => state.solved?.job ?? null)}
      stale={usePlanner(isStale)}
      cuts={usePlanner(shownCuts)}
      cutsDone={usePlanner(cutsDone)}
      theme={usePlanner((state) => state.theme)}
      tool={usePlanner((state) => state.tool)}
      hovered={usePlanner((state) => state.hovered)}
      selected={usePlanner((state) => state.selected)}
      selectedDefect={usePlanner((state) => state.selectedDefect)}
      onHover={hover}
      onSelect={select}
      onSelectDefect={selectDefect}
      onSheetSize={sizeSheet}
      onDefects={setDefects}
      onToolDone={endTool}
    />
  );
}

export function Stage(): ReactElement {
  const view = useRef<ViewHandle>(null);
  const jobId = usePlanner((state) => state.jobId);
  return (
    <div className="stage">
      <div className="stage-bar">
        <Toolbar />
        <ZoomButtons view={view} subject="sheet" />
      </div>
      <div className="stage-canvas">
        <Pattern key={jobId} ref={view} />
      </div>
      <StageNote />
      <Player />
    </div>
  );
}
