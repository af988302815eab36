import { CircleStop, PaintBucket, Pin, PinOff } from "lucide-react";
import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { isLeftover } from "../../../core/plan.ts";
import type { Selection } from "../../store/hand/hand-commands.ts";
import { isSelectionPinned } from "../../store/hand/pin-commands.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { IconButton } from "../controls/Button.tsx";

interface Props {
  readonly chosen: Selection;
  /** Gives the focus back, as the bar is built anew with the plan. */
  readonly onDone: () => void;
}

export function PinActions({ chosen: { node }, onDone }: Props): ReactElement {
  const planner = usePlannerNow();
  const pinned = usePlanner(isSelectionPinned);
  const stopFilling = usePlanner((state) => state.stopFilling);
  const act = (command: () => unknown) => (): void => {
    onDone();
    command();
  };
  return (
    <>
      {isLeftover(node) && !pinned && (
        <IconButton
          icon={stopFilling ? CircleStop : PaintBucket}
          label={stopFilling ? t`Stop, and take the best filling` : t`Fill this leftover`}
          shortcut="F"
          onPress={act(stopFilling ?? planner().fillLeftover)}
        />
      )}
      <IconButton
        icon={pinned ? PinOff : Pin}
        label={pinned ? t`Unpin` : t`Pin`}
        shortcut="L"
        onPress={act(planner().togglePin)}
      />
    </>
  );
}
