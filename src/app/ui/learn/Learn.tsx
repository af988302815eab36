import { createElement, lazy, useCallback, type ReactElement } from "react";
import { Guard } from "../controls/Guard.tsx";
import { usePlanner, usePlannerNow } from "../store-context.ts";

/** Each is loaded when it is first opened. */
const VIEWS = {
  lessons: lazy(async () => ({ default: (await import("../lessons/Choosers.tsx")).LessonsDialog })),
  exercises: lazy(async () => ({ default: (await import("../lessons/Choosers.tsx")).ExercisesDialog })),
  "hand-out": lazy(async () => ({ default: (await import("../lessons/LinkDialogs.tsx")).HandOutDialog })),
  watch: lazy(async () => ({ default: (await import("../watch/WatchView.tsx")).WatchView })),
  compare: lazy(async () => ({ default: (await import("../trials/TrialsView.tsx")).TrialsView })),
  analysis: lazy(async () => ({ default: (await import("../analysis/AnalysisView.tsx")).AnalysisView })),
};

const Presenter = lazy(async () => ({ default: (await import("../lessons/Presenter.tsx")).Presenter }));

/** The view that the Learn menu opened, and the presentation mode. */
export function Learn(): ReactElement {
  const planner = usePlannerNow();
  const open = usePlanner((state) => state.learnView);
  const close = useCallback(() => planner().showLearnView(null), [planner]);
  const presenting = usePlanner((state) => state.presenting);
  return (
    <>
      <Guard>{open && createElement(VIEWS[open], { key: open, onClose: close })}</Guard>
      <Guard>{presenting && <Presenter />}</Guard>
    </>
  );
}
