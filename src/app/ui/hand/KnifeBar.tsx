import { ChevronLeft, ChevronRight, SeparatorHorizontal, SeparatorVertical } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { extentOf } from "../../../core/geometry.ts";
import type { Length } from "../../../core/length.ts";
import { t } from "../../../core/message.ts";
import { tidyLength } from "../../../report/rounded-length.ts";
import { LengthInput } from "../../canvas/LengthInput.tsx";
import { usePlanner } from "../store-context.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { useHand, useHandNow } from "./use-hand.ts";

export function KnifeBar({ onDone }: { readonly onDone: () => void }): ReactElement {
  const hand = useHandNow();
  const { direction, blade } = useHand(({ knife }) => knife);
  const isRefused = useHand(({ knifeRefusal }) => knifeRefusal !== null);
  const unit = usePlanner((state) => state.job.unit);
  const { sendKnife, cut } = hand();
  // The knife's keys work on the canvas, wherever the tool was chosen.
  useEffect(onDone, [onDone]);

  const isVertical = direction === "vertical";
  const extent = blade ? extentOf(blade.leftover, direction) : 0;
  const refuse = (position: Length): string | null =>
    position > 0 && position < extent ? null : t`The cut must lie between 0 and ${tidyLength(extent, unit)} ${unit}.`;
  const edge = isVertical ? "left" : "bottom";
  return (
    <div className="float hand-bar" role="group" aria-label={t`Knife`}>
      <IconButton
        icon={isVertical ? SeparatorVertical : SeparatorHorizontal}
        label={isVertical ? t`Cut horizontally instead` : t`Cut vertically instead`}
        shortcut="R"
        onPress={() => sendKnife({ type: "turn" })}
      />
      <IconButton
        icon={ChevronLeft}
        label={t`Previous snap`}
        shortcut="←"
        onPress={() => sendKnife({ type: "next-stop", by: -1 })}
      />
      <IconButton
        icon={ChevronRight}
        label={t`Next snap`}
        shortcut="→"
        onPress={() => sendKnife({ type: "next-stop", by: 1 })}
      />
      <label className="knife-position">
        <span aria-hidden>{t`From ${edge}`}</span>
        {blade ? (
          <LengthInput
            label={t`Cut's distance from the ${edge}`}
            value={blade.position}
            unit={unit}
            refuse={refuse}
            onChange={(position) => sendKnife({ type: "type", position })}
            onEnter={cut}
            onDone={onDone}
          />
        ) : (
          <span className="knife-blank">–</span>
        )}
      </label>
      <Button look="primary" isDisabled={!blade || isRefused} onPress={cut}>{t`Cut`}</Button>
    </div>
  );
}
