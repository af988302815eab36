import { draftOf, stampedDefect, type Draft } from "./drafts.ts";
import { addDefect, changeDefect, changeSheet, chooseDefect, choosePiece, type Effect } from "./effects.ts";
import { distance, grabAt, type Grab, type Scene } from "./scene.ts";
import { panBy, pinch, toSheet, type Fingers, type Point, type View } from "./viewport.ts";

export interface Pointer {
  readonly id: number;
  readonly at: Point;
  readonly touch: boolean;
  /** Alt is held: no snapping. */
  readonly free: boolean;
}

export type GestureEvent =
  /** `pan` is the middle button or the space bar, which pan whatever the tool. */
  | { readonly type: "down"; readonly pointer: Pointer; readonly pan: boolean }
  | { readonly type: "move" | "up"; readonly pointer: Pointer }
  /** A finger has stayed where it landed. */
  | { readonly type: "rest" }
  | { readonly type: "cancel" };

export type Gesture =
  | { readonly state: "idle" }
  | { readonly state: "pressed"; readonly pointer: Pointer; readonly grab: Grab }
  | { readonly state: "panning"; readonly pointer: Pointer; readonly origin: Point; readonly before: View }
  | {
      readonly state: "dragging";
      readonly pointer: Pointer;
      readonly grab: Grab;
      /** In sheet coordinates, so that zooming in mid-drag does not move it. */
      readonly from: Point;
      readonly draft: Draft | null;
    }
  | {
      readonly state: "pinching";
      readonly pointers: readonly [Pointer, Pointer];
      readonly origin: Fingers;
      readonly before: View;
    };

export interface Step {
  readonly gesture: Gesture;
  readonly effects: readonly Effect[];
}

/** How long a finger stays where it landed before it lifts what is there. */
export const REST_MS = 350;

export const IDLE: Gesture = { state: "idle" };

const to = (gesture: Gesture, effects: readonly Effect[] = []): Step => ({ gesture, effects });

/** The job changes only when a drag ends, so cancelling has nothing to roll back. */
export function advance(gesture: Gesture, event: GestureEvent, scene: Scene): Step {
  if (event.type === "cancel") return to(IDLE);
  if (event.type === "rest") {
    return gesture.state === "pressed" && gesture.grab.kind === "lift" ? lift(gesture.pointer, scene) : to(gesture);
  }
  const { pointer } = event;
  if (event.type === "down") return down(gesture, pointer, event.pan, scene);
  if (gesture.state === "idle") return to(gesture);
  if (gesture.state === "pinching") {
    const [a, b] = gesture.pointers;
    if (pointer.id !== a.id && pointer.id !== b.id) return to(gesture);
    if (event.type === "up") return to(panning(pointer.id === a.id ? b : a, scene));
    const pointers = pointer.id === a.id ? ([pointer, b] as const) : ([a, pointer] as const);
    const view = pinch(gesture.before, gesture.origin, [pointers[0].at, pointers[1].at], scene.fitScale);
    return to({ ...gesture, pointers }, [{ kind: "view", view }]);
  }
  if (pointer.id !== gesture.pointer.id) return to(gesture);
  if (event.type === "move") return move(gesture, pointer, scene);
  const last = move(gesture, pointer, scene);
  // A piece that is lifted and let go in one event has gone nowhere.
  if (last.gesture.state === "idle") return to(IDLE);
  return to(IDLE, [...last.effects, ...finish(last.gesture, scene)]);
}

function down(gesture: Gesture, pointer: Pointer, pan: boolean, scene: Scene): Step {
  if (gesture.state === "pinching") return to(gesture);
  if (gesture.state !== "idle" && gesture.pointer.id !== pointer.id) {
    if (!pointer.touch || !gesture.pointer.touch) return to(gesture);
    const first = gesture.pointer;
    return to({ state: "pinching", pointers: [first, pointer], origin: [first.at, pointer.at], before: scene.view });
  }
  if (pan || scene.tool === "pan") return to(panning(pointer, scene));
  const grab = grabAt(scene, pointer.at, pointer.touch);
  return to({ state: "pressed", pointer, grab }, grab.kind === "knife" ? [aim(pointer, scene)] : []);
}

/** A carried piece can leave the canvas, so from here on the pointer belongs to `carry.ts`. */
function lift({ id, at }: Pointer, { view }: Scene): Step {
  return to(IDLE, [{ kind: "lift", at: toSheet(view, at), pointer: id }]);
}

function aim({ at, free }: Pointer, { view }: Scene): Effect {
  return { kind: "aim", at: toSheet(view, at), free };
}

function panning(pointer: Pointer, scene: Scene): Gesture {
  return { state: "panning", pointer, origin: pointer.at, before: scene.view };
}

function move(gesture: Gesture, pointer: Pointer, scene: Scene): Step {
  switch (gesture.state) {
    case "pressed": {
      const { grab, pointer: first } = gesture;
      if (grab.kind === "knife") return to({ ...gesture, pointer }, [aim(pointer, scene)]);
      if (distance(first.at, pointer.at) < (pointer.touch ? 8 : 3)) return to(gesture);
      if (grab.kind === "lift" && !grab.needsRest) return lift(first, scene);
      if (grab.kind === "pan" || grab.kind === "lift") return move(panning(first, scene), pointer, scene);
      const dragging: Gesture = { state: "dragging", pointer, grab, from: toSheet(scene.view, first.at), draft: null };
      return to(move(dragging, pointer, scene).gesture, grab.kind === "move-defect" ? chooseDefect(grab.index) : []);
    }
    case "panning": {
      if (distance(gesture.pointer.at, pointer.at) === 0) return to(gesture);
      const view = panBy(gesture.before, pointer.at.x - gesture.origin.x, pointer.at.y - gesture.origin.y);
      return to({ ...gesture, pointer }, [{ kind: "view", view }]);
    }
    case "dragging": {
      const draft = draftOf(scene, gesture.grab, gesture.from, toSheet(scene.view, pointer.at), pointer.free);
      return to({ ...gesture, pointer, draft });
    }
    default:
      return to(gesture);
  }
}

function finish(gesture: Gesture, scene: Scene): Effect[] {
  // A finger hides the blade, so it only aims, and a button cuts.
  if (gesture.state === "pressed" && gesture.grab.kind === "knife")
    return gesture.pointer.touch ? [] : [{ kind: "cut" }];
  if (gesture.state === "pressed") return click(gesture.grab, toSheet(scene.view, gesture.pointer.at), scene);
  if (gesture.state !== "dragging" || !gesture.draft) return [];
  const { of, rect } = gesture.draft;
  const { kind } = gesture.grab;
  if (of === "sheet") {
    const after: Effect[] = kind === "draw-sheet" ? [{ kind: "fit" }, { kind: "tool-done" }] : [];
    return [...changeSheet(scene.sheet, rect), ...after];
  }
  if (!scene.sheet) return [];
  return kind === "draw-defect" ? addDefect(scene.sheet, rect) : changeDefect(scene.sheet, of, rect);
}

function click(grab: Grab, at: Point, scene: Scene): Effect[] {
  const { sheet } = scene;
  if (!sheet || grab.kind === "draw-sheet") return [];
  if (grab.kind === "move-defect" || grab.kind === "resize-defect") return chooseDefect(grab.index);
  return grab.kind === "draw-defect" ? stampAt(scene, at) : choosePiece(at);
}

/** Marks a small defect at a point, if that is on the sheet. */
export function stampAt(scene: Scene, at: Point): Effect[] {
  const { sheet } = scene;
  const onSheet = sheet && at.x >= 0 && at.y >= 0 && at.x <= sheet.width && at.y <= sheet.height;
  return onSheet ? addDefect(sheet, stampedDefect(scene, sheet, at)) : [];
}
