import {
  ArrowLeftRight,
  CircleStop,
  Combine,
  Inbox,
  Maximize2,
  Move,
  PaintBucket,
  Pin,
  PinOff,
  RotateCw,
  Slice,
  Trash2,
} from "lucide-react";
import type { ReactElement } from "react";
import { say, t } from "../../../core/message.ts";
import { isLeftover } from "../../../core/plan.ts";
import { sizeText } from "../../../report/captions.ts";
import { removeSelection, selectionOf, selectParent, turnSelection } from "../../store/hand/hand-commands.ts";
import { isSelectionPinned } from "../../store/hand/pin-commands.ts";
import { isPractice } from "../../store/selectors.ts";
import { usePlanner, usePlannerStore } from "../store-context.ts";
import { parentOf } from "../../tools/leaves.ts";
import { IconButton } from "../controls/Button.tsx";
import { useHandNow } from "../use-hand.ts";

/** What can be done with the selected piece or sheet. `onDone` gives the focus back when the bar may go. */
export function SelectionBar({ onDone }: { readonly onDone: () => void }): ReactElement | null {
  const store = usePlannerStore();
  const hand = useHandNow();
  const state = usePlanner((all) => all);
  const chosen = state.tool === "select" ? selectionOf(state) : null;
  if (!chosen) return null;
  const { ref, root, node, name, hasParts } = chosen;
  const parent = parentOf(root, ref.path);
  const isSheet = ref.path.length === 0;
  const { stopFilling } = state;
  const [canPin, isPinned] = [!isPractice(state), isSelectionPinned(state)];
  const pinning = isPinned ? { icon: PinOff, label: t`Unpin` } : { icon: Pin, label: t`Pin` };
  const removal = isSheet
    ? { icon: Trash2, label: t`Take this sheet out of the plan` }
    : hasParts
      ? { icon: Inbox, label: t`Take off to the tray` }
      : { icon: Combine, label: t`Join with the leftovers beside it` };
  const act = (command: () => unknown) => (): void => {
    onDone();
    command();
  };
  return (
    <div className="float hand-bar" role="group" aria-label={t`Selected piece`}>
      <p className="hand-name">
        <b className="name">{say(name)}</b>
        <span className="hand-size">{sizeText(node, state.job.unit)}</span>
      </p>
      {parent && (
        <IconButton
          icon={Maximize2}
          label={[t`Select the whole sheet`, t`Select its strip`][parent.length] ?? t`Select the piece around it`}
          shortcut="U"
          onPress={act(() => selectParent(store))}
        />
      )}
      {hasParts && (
        <>
          <IconButton icon={Move} label={t`Move`} shortcut="M" onPress={act(() => hand().lift(ref))} />
          {!isSheet && <IconButton icon={RotateCw} label={t`Turn`} shortcut="R" onPress={() => turnSelection(store)} />}
          {!isSheet && (
            <IconButton
              icon={ArrowLeftRight}
              label={t`Swap`}
              shortcut="X"
              onPress={act(() => hand().lift(ref, { swapping: true }))}
            />
          )}
        </>
      )}
      {node.kind !== "cut" && !hasParts && (
        <IconButton icon={Slice} label={t`Cut this leftover`} shortcut="K" onPress={() => state.setTool("knife")} />
      )}
      {canPin && isLeftover(node) && !isPinned && (
        <IconButton
          icon={stopFilling ? CircleStop : PaintBucket}
          label={stopFilling ? t`Stop, and take the best filling` : t`Fill this leftover`}
          shortcut="F"
          onPress={act(stopFilling ?? state.fillLeftover)}
        />
      )}
      {canPin && <IconButton {...pinning} shortcut="L" onPress={act(state.togglePin)} />}
      <IconButton {...removal} shortcut={t`Del`} onPress={act(() => removeSelection(store))} />
    </div>
  );
}
