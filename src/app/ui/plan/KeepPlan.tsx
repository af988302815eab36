import { Bookmark, BookmarkCheck, Columns3 } from "lucide-react";
import type { ReactElement } from "react";
import { plural, say, t } from "../../../core/message.ts";
import { sameLayouts } from "../../../core/plan-difference.ts";
import { hasPlanToCut } from "../../store/saw/saw-slice.ts";
import type { State } from "../../store/state.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";

function canKeep(state: State): boolean {
  return !state.run && hasPlanToCut(state);
}

/** Puts the plan by, and leads to those that are kept. */
export function KeepPlan(): ReactElement {
  const planner = usePlannerNow();
  const kept = usePlanner((state) => state.keptPlans);
  const layouts = usePlanner((state) => (canKeep(state) ? state.solved?.plan.layouts : undefined));
  const open = (): void => planner().showDialog("kept");
  const isKept = layouts && kept.some(({ plan }) => sameLayouts(plan.layouts, layouts));
  return (
    <>
      {layouts && (
        <Button look="outlined" onPress={isKept ? open : planner().keepPlan}>
          {isKept ? <BookmarkCheck /> : <Bookmark />} {isKept ? t`Kept` : t`Keep plan`}
        </Button>
      )}
      {kept.length > 0 && (
        <Button look="outlined" aria-haspopup="dialog" onPress={open}>
          <Columns3 /> {say(plural(kept.length, "# kept plan", "# kept plans"))}
        </Button>
      )}
    </>
  );
}
