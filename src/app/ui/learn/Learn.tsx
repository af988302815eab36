import { lazy, useCallback, type ReactElement } from "react";
import { say, t } from "../../../core/message.ts";
import { isPractice } from "../../store/selectors.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Guard } from "../controls/Guard.tsx";
import { Command } from "../controls/Menu.tsx";
import { LEARN_VIEWS } from "./learn-views.ts";

const Presenter = lazy(async () => ({ default: (await import("../lessons/Presenter.tsx")).Presenter }));

const VIEWS = LEARN_VIEWS.map(({ id, load }) => ({ id, View: lazy(async () => ({ default: await load() })) }));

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
  const view = VIEWS.find(({ id }) => id === open);
  const close = useCallback(() => planner().showLearnView(null), [planner]);
  const presenting = usePlanner((state) => state.presenting);
  return (
    <>
      <Guard>{view && <view.View key={view.id} onClose={close} />}</Guard>
      <Guard>{presenting && <Presenter />}</Guard>
    </>
  );
}
