import { lazy, useCallback, type ComponentType, type ReactElement } from "react";
import { msg, say, t, type Message } from "../../../core/message.ts";
import { isPractice } from "../../store/selectors.ts";
import { Guard } from "../controls/Guard.tsx";
import { Command } from "../controls/Menu.tsx";
import { usePlanner, usePlannerNow } from "../store-context.ts";

interface LearnView {
  readonly id: string;
  readonly label: Message;
  readonly description: Message;
  /** It would solve a lesson or an exercise for the student. */
  readonly spoilsPractice?: boolean;
  readonly View: ComponentType<{ readonly onClose: () => void }>;
}

/** The entries of the Learn menu. Each view is loaded when it is first opened. */
const LEARN_VIEWS: readonly LearnView[] = [
  {
    id: "lessons",
    label: msg`Lessons…`,
    description: msg`Guillotine cutting, learned on the sheet`,
    View: lazy(async () => ({ default: (await import("../lessons/Choosers.tsx")).LessonsDialog })),
  },
  {
    id: "exercises",
    label: msg`Beat the solver…`,
    description: msg`Lay out a sheet by hand, for a score`,
    View: lazy(async () => ({ default: (await import("../lessons/Choosers.tsx")).ExercisesDialog })),
  },
  {
    id: "hand-out",
    label: msg`Hand out as an exercise…`,
    description: msg`The open job, as a link for students`,
    View: lazy(async () => ({ default: (await import("../lessons/LinkDialogs.tsx")).HandOutDialog })),
  },
  {
    id: "watch",
    label: msg`Watch a method`,
    description: msg`Step through a published method as it works`,
    View: lazy(async () => ({ default: (await import("../watch/WatchView.tsx")).WatchView })),
  },
  {
    id: "compare",
    label: msg`Compare methods`,
    description: msg`Run several on this job, side by side`,
    spoilsPractice: true,
    View: lazy(async () => ({ default: (await import("../trials/TrialsView.tsx")).TrialsView })),
  },
  {
    id: "analysis",
    label: msg`Analyse the job`,
    description: msg`Its sizes, stacks, defects and bounds`,
    View: lazy(async () => ({ default: (await import("../analysis/AnalysisView.tsx")).AnalysisView })),
  },
];

const Presenter = lazy(async () => ({ default: (await import("../lessons/Presenter.tsx")).Presenter }));

export function LearnCommands(): ReactElement {
  const planner = usePlannerNow();
  const presenting = usePlanner((state) => state.presenting);
  const practises = usePlanner(isPractice);
  return (
    <>
      {LEARN_VIEWS.map(({ id, label, description, spoilsPractice }) => {
        const isDisabled = practises && spoilsPractice;
        return (
          <Command
            key={id}
            label={say(label)}
            isDisabled={isDisabled}
            description={isDisabled ? t`Not during a lesson or an exercise` : say(description)}
            onAction={() => planner().showLearnView(id)}
          />
        );
      })}
      <Command
        label={presenting ? t`Stop presenting` : t`Present`}
        description={t`Large type, and steps by the arrow keys`}
        onAction={() => planner().setPresenting(!presenting)}
      />
    </>
  );
}

/** The view that the Learn menu opened, and the presentation mode. */
export function Learn(): ReactElement {
  const planner = usePlannerNow();
  const open = usePlanner((state) => state.learnView);
  const view = LEARN_VIEWS.find(({ id }) => id === open);
  const close = useCallback(() => planner().showLearnView(null), [planner]);
  const presenting = usePlanner((state) => state.presenting);
  return (
    <>
      <Guard>{view && <view.View key={view.id} onClose={close} />}</Guard>
      <Guard>{presenting && <Presenter />}</Guard>
    </>
  );
}
