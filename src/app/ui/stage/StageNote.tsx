import type { ReactElement } from "react";
import { yieldOf } from "../../../core/measures.ts";
import { isStale, planMeasures } from "../../store/selectors.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { Button } from "../controls/Button.tsx";
import { StatusBadge } from "../plan/StatusBadge.tsx";
import { useIsNarrow } from "../shell/use-is-narrow.ts";
import { percentText } from "../text.ts";
import { TOOLS } from "./tools.ts";

/** The one thing most worth saying over the canvas. */
export function StageNote(): ReactElement | null {
  const hint = usePlanner((state) => TOOLS.find(({ name }) => name === state.tool)?.hint);
  const needsSolve = usePlanner((state) => isStale(state) && !state.run);
  const measures = usePlanner(planMeasures);
  const figuresAreHidden = useIsNarrow();

  if (hint) return <p className="stage-note soft">{hint}</p>;
  if (needsSolve) {
    return (
      <p className="stage-note stage-note-stale">
        The job has changed since this plan.
        <Button onPress={() => void planner().solve()}>Solve again</Button>
      </p>
    );
  }
  if (!figuresAreHidden || !measures) return null;
  return (
    <p className="stage-note">
      {percentText(yieldOf(measures))} yield <StatusBadge />
    </p>
  );
}
