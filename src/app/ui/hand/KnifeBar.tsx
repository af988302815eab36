import { ChevronLeft, ChevronRight, Delete, SeparatorHorizontal, SeparatorVertical } from "lucide-react";
import { useEffect, useLayoutEffect, useRef, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { tidyLength } from "../../../report/rounded-length.ts";
import { LengthInput } from "../../canvas/LengthInput.tsx";
import { useIsTurned } from "../../canvas/turn.ts";
import { isUpright } from "../../tools/viewport.ts";
import { usePlanner } from "../store-context.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { useHand } from "../use-hand.ts";

export function KnifeBar({ onDone }: { readonly onDone: () => void }): ReactElement {
  const { knife, knifeRefusal, sendKnife, cut } = useHand((tools) => tools);
  const { direction, blade } = knife;
  const unit = usePlanner((state) => state.job.unit);
  const isTurned = useIsTurned();
  // The knife's keys work on the canvas, wherever the tool was chosen.
  useEffect(onDone, [onDone]);
  const box = useRef<HTMLInputElement>(null);
  // The pointer may change the figure in a box that waits for typing, which must still replace all of it.
  useLayoutEffect(() => {
    if (!blade?.typed && box.current === document.activeElement) box.current?.select();
  }, [blade]);

  const isVertical = isUpright({ isTurned }, direction);
  const [edge, label] = isVertical
    ? [t`From left`, t`Cut's distance from the left`]
    : isTurned
      ? [t`From top`, t`Cut's distance from the top`]
      : [t`From bottom`, t`Cut's distance from the bottom`];
  const snap = (by: 1 | -1): void => sendKnife({ type: "next-stop", by });
  const release = (): void => {
    sendKnife({ type: "clear" });
    onDone();
  };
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
        <span aria-hidden>{edge}</span>
        {blade ? (
          <span className="canvas-length">
            <LengthInput
              ref={box}
              label={label}
              text={blade.typed?.text ?? tidyLength(blade.position, unit)}
              unit={unit}
              isTyped={blade.typed !== undefined}
              isRefused={blade.typed !== undefined && knifeRefusal !== null}
              onType={(text) => sendKnife({ type: "type", text, unit })}
              onBlur={() => blade.typed?.text.trim() === "" && sendKnife({ type: "clear" })}
              onEnter={() => {
                if (knifeRefusal) return box.current?.select();
                onDone();
                cut();
              }}
              onEscape={release}
            />
          </span>
        ) : (
          <span className="knife-blank">–</span>
        )}
      </label>
      <IconButton icon={Delete} label={t`Clear the typed distance`} isDisabled={!blade?.typed} onPress={release} />
      <Button look="primary" isDisabled={!blade || knifeRefusal !== null} onPress={cut}>{t`Cut`}</Button>
    </div>
  );
}
