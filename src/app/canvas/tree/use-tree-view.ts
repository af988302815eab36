import { useState } from "react";
import type { Branch } from "../../../report/tree/branches.ts";
import { panBy, type View } from "../../tools/viewport.ts";
import { firstView, isReadableWhole, limited, pointOf, revealing, wholeView, type Stage } from "./tree-view.ts";
import type { Folding } from "./use-folds.ts";

interface Held {
  readonly stage: Stage;
  readonly sheet: number;
  readonly cause: Folding["cause"];
  readonly view: View;
  /** Until the user moves it, the view is fitted to whatever the tree becomes. */
  readonly isMoved: boolean;
  /** It follows the hand or the window's edge, and so does not glide. */
  readonly isDirect: boolean;
}

export interface TreeView extends Pick<Held, "view" | "isDirect"> {
  readonly move: (change: (view: View) => View) => void;
  readonly fit: () => void;
  /** Lets the view follow the tree again, from its next change on. */
  readonly release: () => void;
}

/** Keeps a branch where it was on the screen, though the tree around it has changed. */
function anchored({ stage: before, view }: Held, stage: Stage, branch: Branch): View {
  const old = new Map(before.layout.branches.map(({ id, index }) => [id, index]));
  for (let at: Branch | null = branch; at; at = at.parent) {
    const index = old.get(at.id);
    if (index === undefined) continue;
    const [from, to] = [
      pointOf(before, view, before.layout.places[index]),
      pointOf(stage, view, stage.layout.places[at.index]),
    ];
    return from.x === to.x && from.y === to.y ? view : panBy(view, from.x - to.x, from.y - to.y);
  }
  return view;
}

/** A branch that was just unfolded is shown with as many of its children as have room, and any other with its parent. */
function shownWith({ layout: { places }, room }: Stage, { scale }: View, aim: Branch, isUnfolded: boolean): Branch[] {
  const others = isUnfolded ? aim.children : aim.parent ? [aim.parent] : [];
  const isNear = ({ index }: Branch): boolean =>
    Math.abs(places[index].x - places[aim.index].x) * scale < (room.right - room.left) / 2;
  return [...others.filter(isNear), aim];
}

function following(held: Held, stage: Stage, sheet: number, cause: Folding["cause"], aim: Branch | null): Held {
  const isAfresh = stage.room !== held.stage.room || sheet !== held.sheet;
  const isNew = cause !== held.cause;
  // A branch that the user folds stays under the pointer.
  const isMoved = !isAfresh && (isNew && cause.of === "branch" ? true : held.isMoved);
  const isFitted = isAfresh || (!isMoved && (!aim || isReadableWhole(stage)));
  const kept = (): View => limited(stage, anchored(held, stage, aim ?? stage.layout.branches[0]), { x: 0, y: 0 });
  const start = isFitted ? firstView(stage) : kept();
  const wanted = aim && (isNew || isAfresh) ? shownWith(stage, start, aim, cause.of === "branch") : [];
  return { stage, sheet, cause, view: revealing(stage, start, wanted), isMoved, isDirect: isAfresh };
}

/** `aim` is the branch that `cause` is about. It is brought into sight whenever the cause is new. */
export function useTreeView(stage: Stage, sheet: number, cause: Folding["cause"], aim: Branch | null): TreeView {
  const [before, setHeld] = useState<Held>(() => {
    const view = revealing(stage, firstView(stage), aim ? [aim] : []);
    return { stage, sheet, cause, view, isMoved: false, isDirect: true };
  });
  const held = before.stage === stage && before.cause === cause ? before : following(before, stage, sheet, cause, aim);
  if (held !== before) setHeld(held);
  return {
    view: held.view,
    isDirect: held.isDirect,
    move: (change) => setHeld((now) => ({ ...now, view: change(now.view), isMoved: true, isDirect: true })),
    release: () => setHeld((now) => ({ ...now, isMoved: false })),
    fit: () =>
      setHeld((now) => ({ ...now, view: wholeView(now.stage), isMoved: !isReadableWhole(now.stage), isDirect: false })),
  };
}
