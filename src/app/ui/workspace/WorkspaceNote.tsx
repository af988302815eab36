import { TriangleAlert } from "lucide-react";
import { lazy, type ReactElement } from "react";
import { plural, say, t } from "../../../core/message.ts";
import { whyCutsMisfit } from "../../store/saw/keeping-cuts.ts";
import { hasRepairNote } from "../../store/saw/repair-slice.ts";
import { isPractice, isStale, planFaults } from "../../store/selectors.ts";
import { looksStale } from "../../store/solving/live-slice.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Guard } from "../controls/Guard.tsx";
import { useIsShown } from "../shell/use-panes.ts";
import { TOOLS } from "./tools.ts";

const RepairNote = lazy(async () => ({ default: (await import("../repair/RepairNote.tsx")).RepairNote }));

/** The one thing most worth saying over the canvas. */
export function WorkspaceNote(): ReactElement | null {
  const planner = usePlannerNow();
  const hint = usePlanner((state) => TOOLS.find(({ name }) => name === state.tool)?.hint);
  const needsSolve = usePlanner((state) => looksStale(state) && !state.run);
  const clashes = usePlanner((state) => isStale(state) && whyCutsMisfit(state) !== null);
  const faults = usePlanner((state) => planFaults(state).length);
  const isUnused = usePlanner((state) => state.activeLayout === null && Boolean(state.solved?.plan.layouts.length));
  const isOnRepair = usePlanner(hasRepairNote);
  const practises = usePlanner(isPractice);
  const figuresAreHidden = !useIsShown("plan");

  if (hint) return <p className="workspace-note soft">{say(hint)}</p>;
  if (practises) return null;
  if (isOnRepair) {
    return (
      <Guard>
        <RepairNote />
      </Guard>
    );
  }
  if (faults > 0 && !needsSolve) {
    return (
      <p className="workspace-note workspace-note-broken">
        <TriangleAlert /> {t`This plan is not valid: ${plural(faults, "# fault", "# faults")}`}
        {figuresAreHidden && <Button onPress={() => planner().showPane("plan")}>{t`List`}</Button>}
      </p>
    );
  }
  if (clashes) {
    return (
      <p className="workspace-note workspace-note-stale">
        {t`The job and the cuts differ.`}
        <Button onPress={() => planner().showContinuing(true)}>{t`Continue from here…`}</Button>
      </p>
    );
  }
  if (needsSolve) {
    return (
      <p className="workspace-note workspace-note-stale">
        {t`The job has changed since this plan.`}
        <Button onPress={() => void planner().solve()}>{t`Solve again`}</Button>
      </p>
    );
  }
  return isUnused ? <p className="workspace-note soft">{t`The plan does not use this sheet`}</p> : null;
}
