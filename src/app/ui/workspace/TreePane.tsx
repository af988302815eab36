import { Maximize2, Minimize2, PanelBottom, PanelRight, X } from "lucide-react";
import { useDeferredValue, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { cutCount } from "../../store/selectors.ts";
import type { TreeSide } from "../../store/view/frame-slice.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { Guard } from "../controls/Guard.tsx";
import { TreeCanvas } from "../first-screen.tsx";
import { PaneEdge } from "../shell/PaneEdge.tsx";
import { PaneFrame } from "../shell/PaneFrame.tsx";
import { useIsNarrow } from "../shell/use-is-narrow.ts";
import { useIsShown } from "../shell/use-panes.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";

const MOST_CUTS_AT_ONCE = 400;

interface Props {
  readonly side: TreeSide;
}

function Placing({ side }: Props): ReactElement {
  const { setTreeSide, setTreeFills, foldPane } = usePlannerNow()();
  const fills = usePlanner((state) => state.treeFills);
  return (
    <div className="tree-placing">
      {!fills && (
        <IconButton
          icon={side === "below" ? PanelRight : PanelBottom}
          label={side === "below" ? t`Put the tree beside the sheet` : t`Put the tree below the sheet`}
          onPress={() => setTreeSide(side === "below" ? "beside" : "below")}
        />
      )}
      <IconButton
        icon={fills ? Minimize2 : Maximize2}
        label={fills ? t`Show the sheet too` : t`Fill the window with the tree`}
        onPress={() => setTreeFills(!fills)}
      />
      <IconButton icon={X} label={t`Fold the tree away`} onPress={() => foldPane("tree")} />
    </div>
  );
}

function Drawing(): ReactElement | null {
  const latest = usePlanner((state) => state.solved);
  // The tree is built after the pattern, in a task of its own. A small one is there from the first picture.
  const first = usePlanner((state) => cutCount(state) <= MOST_CUTS_AT_ONCE) ? latest : null;
  const solved = useDeferredValue(useDeferredValue(latest, first), first);
  if (!latest?.plan.layouts.length)
    return <p className="hole soft">{t`The pieces appear here, in the order they come off.`}</p>;
  // The guard comes with the plan: one that was already there would hold back the pattern until this has loaded.
  return solved?.plan.layouts.length ? (
    <Guard>
      <TreeCanvas solved={solved} />
    </Guard>
  ) : null;
}

export function TreePane({ side }: Props): ReactElement {
  const planner = usePlannerNow();
  const isNarrow = useIsNarrow();
  const isShown = useIsShown("tree");
  // The drawing outlasts a fold by a moment, so that the focus can be handed on from it.
  const lingers = useDeferredValue(isShown);
  const fills = usePlanner((state) => state.treeFills);
  const edge = !fills && <PaneEdge sized={`tree-${side}`} label={t`Size of the cut tree`} />;
  return (
    <PaneFrame pane="tree" label={t`Cut tree`} edge={edge}>
      <div className="tree-head">
        <h2>{t`Cut tree`}</h2>
        <Button onPress={() => planner().showPlanView("outline")}>{t`Outline`}</Button>
      </div>
      {(isShown || lingers) && <Drawing />}
      {!isNarrow && <Placing side={side} />}
    </PaneFrame>
  );
}
