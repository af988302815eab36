import { ChevronLeft, ChevronRight, SeparatorHorizontal, SeparatorVertical } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { extentOf } from "../../../core/geometry.ts";
import type { Length } from "../../../core/length.ts";
import { msg, t, type Message } from "../../../core/message.ts";
import { tidyLength } from "../../../report/rounded-length.ts";
import { LengthInput } from "../../canvas/LengthInput.tsx";
import { usePlanner } from "../store-context.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { useHand } from "../use-hand.ts";

export function KnifeBar({ onDone }: { readonly onDone: () => void }): ReactElement {
  const { knife, knifeRefusal, sendKnife, cut } = useHand((tools) => tools);
  const { direction, blade } = knife;
  const unit = usePlanner((state) => state.job.unit);
  // The knife's keys work on the canvas, wherever the tool was chosen.
  useEffect(onDone, [onDone]);

  const isVertical = direction === "vertical";
  const extent = blade ? extentOf(blade.leftover, direction) : 0;
  const refuse = (position: Length): Message | null =>
    position > 0 && position < extent ? null : msg`The cut must lie between 0 and ${tidyLength(extent, unit)} ${unit}.`;
  const snap = (by: 1 | -1): void => sendKnife({ type: "next-stop", by });
  return (
    <div className="float hand-bar" role="group" aria-label={t`Knife`}>
      <IconButton
        icon={isVertical ? SeparatorVertical : SeparatorHorizontal}
        label={isVertical ? t`Cut horizontally instead` : t`Cut vertically instead`}
        shortcut="R"
        onPress={() => sendKnife({ type: "turn" })}
      />
      <IconButton icon={ChevronLeft} label={t`Previous snap`} shortcut="←" onPress={() => snap(-1)} />
      <IconButton icon={ChevronRight} label={t`Next snap`} shortcut="→" onPress={() => snap(1)} />
      <label className="knife-position">
        <span aria-hidden>{isVertical ? t`From left` : t`From bottom`}</span>
        {blade ? (
          <LengthInput
            label={isVertical ? t`Cut's distance from the left` : t`Cut's distance from the bottom`}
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
      <Button look="primary" isDisabled={!blade || knifeRefusal !== null} onPress={cut}>{t`Cut`}</Button>
    </div>
  );
}
