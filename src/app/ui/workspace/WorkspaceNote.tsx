import { TriangleAlert } from "lucide-react";
import { lazy, type ReactElement } from "react";
import { yieldOf } from "../../../core/measures.ts";
import { plural, say, t } from "../../../core/message.ts";
import { percentText } from "../../../report/amounts.ts";
import { whyCutsMisfit } from "../../store/saw/keeping-cuts.ts";
import { hasRepairNote } from "../../store/saw/repair-slice.ts";
import { isPractice, isStale, planFaults, planMeasures } from "../../store/selectors.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Guard } from "../controls/Guard.tsx";
import { Offer } from "../plan/Offer.tsx";
import { StatusBadge } from "../plan/StatusBadge.tsx";
import { useIsNarrow } from "../shell/use-is-narrow.ts";
import { TOOLS } from "./tools.ts";

const RepairNote = lazy(async () => ({ default: (await import("../repair/RepairNote.tsx")).RepairNote }));

/** The one thing most worth saying over the canvas. */
export function WorkspaceNote(): ReactElement | null {
  const planner = usePlannerNow();
  const hint = usePlanner((state) => TOOLS.find(({ name }) => name === state.tool)?.hint);
  const needsSolve = usePlanner((state) => isStale(state) && !state.run);
  const clashes = usePlanner((state) => isStale(state) && whyCutsMisfit(state) !== null);
  const measures = usePlanner(planMeasures);
  const faults = usePlanner((state) => planFaults(state).length);
  const isUnused = usePlanner((state) => state.activeLayout === null && Boolean(state.solved?.plan.layouts.length));
  const isOrder = usePlanner((state) => state.solved?.job.goal === "least-stock");
  const isOnRepair = usePlanner(hasRepairNote);
  const practises = usePlanner(isPractice);
  const figuresAreHidden = useIsNarrow();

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
        {figuresAreHidden && <Button onPress={() => planner().showPane("cuts")}>{t`List`}</Button>}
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
  if (isUnused) return <p className="workspace-note soft">{t`The plan does not use this sheet`}</p>;
  if (!figuresAreHidden || !measures) return null;
  const share = percentText(yieldOf(measures));
  return (
    <p className="workspace-note">
      {isOrder ? t`${plural(measures.sheets, "# sheet", "# sheets")}, ${share} yield` : t`${share} yield`}{" "}
      <StatusBadge />
      <Offer isBrief />
    </p>
  );
}
