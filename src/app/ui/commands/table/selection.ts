import { ArrowLeftRight, Combine, Inbox, Maximize2, Move, PaintBucket, Pin, PinOff, RotateCw } from "lucide-react";
import { CircleStop, Slice, Trash2 } from "lucide-react";
import { msg } from "../../../../core/message.ts";
import { isLeftover } from "../../../../core/plan.ts";
import { removeSelection, selectionOf, selectParent, turnSelection } from "../../../store/hand/hand-commands.ts";
import type { Selection } from "../../../store/hand/hand-commands.ts";
import { handToolsOf } from "../../../store/hand/hand-tools.ts";
import { isSelectionPinned } from "../../../store/hand/pin-commands.ts";
import type { PlannerStore, State } from "../../../store/state.ts";
import { parentOf } from "../../../tools/leaves.ts";
import type { Command } from "../command.ts";

const when =
  (test: (chosen: Selection, state: State) => boolean) =>
  (state: State): boolean => {
    const chosen = selectionOf(state);
    return chosen !== null && test(chosen, state);
  };

const isSheet = ({ ref }: Selection): boolean => ref.path.length === 0;
const isPieceWithParts = when((chosen) => chosen.hasParts && !isSheet(chosen));

function levelAround(state: State): number {
  const { root, ref } = selectionOf(state)!;
  return parentOf(root, ref.path)!.length;
}

function lift(state: State, store: PlannerStore, swapping: boolean): void {
  handToolsOf(store).getState().lift(selectionOf(state)!.ref, { swapping });
}

const REMOVAL = {
  keys: [{ key: "Delete" }, { key: "Backspace" }],
  run: (_: State, store: PlannerStore) => removeSelection(store),
};

/** The table's rows for a selected piece. They come with the tools that edit a plan. */
export const PIECE_COMMANDS: readonly Command[] = [
  {
    name: (state) =>
      [msg`Select the whole sheet`, msg`Select its strip`][levelAround(state)] ?? msg`Select the piece around it`,
    generalName: msg`Select the piece around it`,
    shortName: (state) => [msg`Whole sheet`, msg`Strip`][levelAround(state)] ?? msg`Piece around it`,
    icon: Maximize2,
    keys: [{ key: "U" }],
    applies: when(({ root, ref }) => Boolean(parentOf(root, ref.path))),
    run: (_, store) => selectParent(store),
  },
  {
    name: msg`Move`,
    icon: Move,
    keys: [{ key: "M" }],
    applies: when(({ hasParts }) => hasParts),
    run: (state, store) => lift(state, store, false),
  },
  {
    name: msg`Turn`,
    icon: RotateCw,
    aliases: msg`rotate`,
    keys: [{ key: "R" }],
    applies: isPieceWithParts,
    run: (_, store) => turnSelection(store),
  },
  {
    name: msg`Swap`,
    icon: ArrowLeftRight,
    keys: [{ key: "X" }],
    applies: isPieceWithParts,
    run: (state, store) => lift(state, store, true),
  },
  {
    name: msg`Cut this leftover`,
    shortName: () => msg`Cut`,
    icon: Slice,
    keys: [{ key: "K" }],
    applies: when(({ node, hasParts }) => node.kind !== "cut" && !hasParts),
    run: (state) => state.setTool("knife"),
  },
  {
    name: msg`Fill this leftover`,
    shortName: () => msg`Fill`,
    icon: PaintBucket,
    keys: [{ key: "F" }],
    applies: when(
      ({ node }, state) => isLeftover(node) && !state.isPractice && !state.stopFilling && !isSelectionPinned(state),
    ),
    run: (state) => state.fillLeftover(),
  },
  {
    name: msg`Stop, and take the best filling`,
    shortName: () => msg`Stop`,
    icon: CircleStop,
    keys: [{ key: "F" }],
    applies: ({ stopFilling }) => stopFilling !== null,
    run: (state) => state.stopFilling?.(),
  },
  {
    name: msg`Pin`,
    icon: Pin,
    aliases: msg`lock`,
    keys: [{ key: "L" }],
    applies: when((_, state) => !state.isPractice && !isSelectionPinned(state)),
    run: (state) => state.togglePin(),
  },
  {
    name: msg`Unpin`,
    icon: PinOff,
    keys: [{ key: "L" }],
    applies: when((_, state) => !state.isPractice && isSelectionPinned(state)),
    run: (state) => state.togglePin(),
  },
  {
    name: msg`Take off to the tray`,
    shortName: () => msg`Take off`,
    icon: Inbox,
    aliases: msg`remove delete`,
    applies: isPieceWithParts,
    ...REMOVAL,
  },
  {
    name: msg`Join with the leftovers beside it`,
    shortName: () => msg`Join`,
    icon: Combine,
    applies: when((chosen) => !chosen.hasParts && !isSheet(chosen)),
    ...REMOVAL,
  },
  {
    name: msg`Take this sheet out of the plan`,
    shortName: () => msg`Out of the plan`,
    icon: Trash2,
    aliases: msg`remove delete`,
    applies: when(isSheet),
    ...REMOVAL,
  },
];
