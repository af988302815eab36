import { lazy, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { isPractice } from "../../storage/document.ts";
import { planner } from "../../store/store.ts";
import { usePlanner } from "../store-context.ts";
import { Guard } from "../controls/Guard.tsx";
import { Command } from "../controls/Menu.tsx";
import { LEARN_VIEWS } from "./learn-views.ts";

const Presenter = lazy(async () => ({ default: (await import("../lessons/Presenter.tsx")).Presenter }));

const close = (): void => planner().showLearnView(null);

const VIEWS = new Map(
  LEARN_VIEWS.map(({ id, load }) => {
    const View = lazy(async () => ({ default: await load() }));
    return [id, <View key={id} onClose={close} />];
  }),
);

export function LearnCommands(): ReactElement {
  const presenting = usePlanner((state) => state.presenting);
  const practises = usePlanner(isPractice);
  return (
    <>
      {LEARN_VIEWS.map(({ id, label, description, spoilsPractice }) => {
        const isDisabled = practises && spoilsPractice;
        return (
          <Command
            key={id}
            {...{ label, isDisabled }}
            description={isDisabled ? t`Not during a lesson or an exercise` : description}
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
  const view = VIEWS.get(usePlanner((state) => state.learnView) ?? "");
  const presenting = usePlanner((state) => state.presenting);
  return (
    <>
      <Guard>{view}</Guard>
      <Guard>{presenting && <Presenter />}</Guard>
    </>
  );
}
