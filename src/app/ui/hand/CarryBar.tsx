import { ChevronLeft, ChevronRight, RotateCw, X } from "lucide-react";
import type { ReactElement } from "react";
import { say, t } from "../../../core/message.ts";
import type { Carry } from "../../tools/carry.ts";
import { heldName } from "../../tools/hand-words.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { rich } from "../controls/rich-text.ts";
import { useHand } from "../use-hand.ts";

interface Props {
  readonly carry: Carry;
  readonly onDone: () => void;
}

/** For a piece that stays in the hand, all that the keys do. During a drag it only names the keys. */
export function CarryBar({ carry, onDone }: Props): ReactElement {
  const { aim, places, swapping } = carry;
  const { step, sendCarry } = useHand((tools) => tools);
  if (carry.pointer !== null) {
    return (
      <p className="hand-keys">
        <span className="for-mouse">
          {rich`${(<kbd>R</kbd>)} turns ${(<kbd>{t`Alt`}</kbd>)} places freely ${(<kbd>{t`Esc`}</kbd>)} cancels`}
        </span>
        <span className="for-touch">{t`Tap with a second finger to turn`}</span>
      </p>
    );
  }
  const end = (type: "drop" | "cancel"): void => {
    sendCarry({ type });
    onDone();
  };
  const number = aim?.kind === "place" ? places.indexOf(aim.place) + 1 : 0;
  const [previous, next] = swapping ? [t`Previous piece`, t`Next piece`] : [t`Previous place`, t`Next place`];
  return (
    <div className="float hand-bar" role="group" aria-label={t`Moving ${heldName(carry)}`}>
      <p className="hand-name">
        <b className="name">{say(heldName(carry))}</b>
        {number > 0 && <span>{t`${number} of ${places.length}`}</span>}
      </p>
      <IconButton icon={ChevronLeft} label={previous} shortcut="←" onPress={() => step(-1)} />
      <IconButton icon={ChevronRight} label={next} shortcut="→" onPress={() => step(1)} />
      {!swapping && (
        <IconButton icon={RotateCw} label={t`Turn`} shortcut="R" onPress={() => sendCarry({ type: "turn" })} />
      )}
      <Button look="primary" isDisabled={!aim || aim.kind === "refused"} onPress={() => end("drop")}>
        {aim?.kind === "swap" || swapping ? t`Swap` : t`Drop`}
      </Button>
      <IconButton icon={X} label={t`Cancel the move`} shortcut={t`Esc`} onPress={() => end("cancel")} />
    </div>
  );
}
