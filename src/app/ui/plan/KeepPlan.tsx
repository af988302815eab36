import { Bookmark, BookmarkCheck, Columns3 } from "lucide-react";
import { lazy, useState, type ReactElement } from "react";
import { plural, say, t } from "../../../core/message.ts";
import { sameLayouts } from "../../../core/plan-difference.ts";
import { hasPlanToCut } from "../../store/saw/saw-slice.ts";
import type { State } from "../../store/state.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Guard } from "../controls/Guard.tsx";

const KeptPlans = lazy(async () => ({ default: (await import("../compare/KeptPlans.tsx")).KeptPlans }));

function canKeep(state: State): boolean {
  return !state.run && hasPlanToCut(state);
}

/** Puts the plan by, and leads to those that are kept. */
export function KeepPlan(): ReactElement {
  const planner = usePlannerNow();
  const kept = usePlanner((state) => state.keptPlans);
  const layouts = usePlanner((state) => (canKeep(state) ? state.solved?.plan.layouts : undefined));
  const [isOpen, setIsOpen] = useState(false);
  const isKept = layouts && kept.some(({ plan }) => sameLayouts(plan.layouts, layouts));
  return (
    <>
      {layouts && (
        <Button look="outlined" onPress={isKept ? () => setIsOpen(true) : planner().keepPlan}>
          {isKept ? <BookmarkCheck /> : <Bookmark />} {isKept ? t`Kept` : t`Keep plan`}
        </Button>
      )}
      {kept.length > 0 && (
        <Button look="outlined" aria-haspopup="dialog" onPress={() => setIsOpen(true)}>
          <Columns3 /> {say(plural(kept.length, "# kept plan", "# kept plans"))}
        </Button>
      )}
      <Guard>{isOpen && <KeptPlans onClose={() => setIsOpen(false)} />}</Guard>
    </>
  );
}
