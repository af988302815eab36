import { ArrowLeftRight, Combine, Inbox, Maximize2, Move, RotateCw, Slice, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { sizeText } from "../../../report/captions.ts";
import { isPractice } from "../../storage/document.ts";
import { removeSelection, selectionOf, selectParent, turnSelection } from "../../store/hand/hand-commands.ts";
import { usePlanner, usePlannerNow, usePlannerStore } from "../store-context.ts";
import { parentOf } from "../../tools/leaves.ts";
import { IconButton } from "../controls/Button.tsx";
import { PinActions } from "../pins/PinActions.tsx";
import { useHandNow } from "./use-hand.ts";

/** What can be done with the selected piece or sheet. `onDone` gives the focus back when the bar may go. */
export function SelectionBar({ onDone }: { readonly onDone: () => void }): ReactElement | null {
  const store = usePlannerStore();
  const planner = usePlannerNow();
  const hand = useHandNow();
  const state = usePlanner((all) => all);
  const chosen = state.tool === "select" ? selectionOf(state) : null;
  if (!chosen) return null;
  const { ref, root, node, name, hasParts } = chosen;
  const parent = parentOf(root, ref.path);
  const isSheet = ref.path.length === 0;
  const act = (command: () => void) => (): void => {
    onDone();
    command();
  };
  return (
    <div className="float hand-bar" role="group" aria-label={t`Selected piece`}>
      <p className="hand-name">
        <b>{name}</b>
        <span className="hand-size">{sizeText(node, state.job.unit)}</span>
      </p>
      {parent && (
        <IconButton
          icon={Maximize2}
          label={t`Select ${[t`the whole sheet`, t`its strip`][parent.length] ?? t`the piece around it`}`}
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
        <IconButton icon={Slice} label={t`Cut this leftover`} shortcut="K" onPress={() => planner().setTool("knife")} />
      )}
      {!isPractice(state) && <PinActions chosen={chosen} onDone={onDone} />}
      <IconButton
        icon={isSheet ? Trash2 : hasParts ? Inbox : Combine}
        label={
          isSheet
            ? t`Take this sheet out of the plan`
            : hasParts
              ? t`Take off to the tray`
              : t`Join with the leftovers beside it`
        }
        shortcut={t`Del`}
        onPress={act(() => removeSelection(store))}
      />
    </div>
  );
}
