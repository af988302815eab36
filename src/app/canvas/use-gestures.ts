import { useRef, useState } from "react";
import type { DOMAttributes, PointerEvent, RefObject } from "react";
import type { Draft } from "../tools/drafts.ts";
import type { Effect } from "../tools/effects.ts";
import { advance, IDLE, REST_MS, type Gesture, type GestureEvent, type Pointer } from "../tools/gesture.ts";
import { keyEffects } from "../tools/keys.ts";
import { cursorFor, grabAt, type Scene } from "../tools/scene.ts";
import { toSheet, type Point } from "../tools/viewport.ts";
import { wheelView } from "../tools/wheel.ts";
import { useWheel } from "./use-wheel.ts";

interface Listeners {
  readonly apply: (effect: Effect) => void;
  /** Told the point of the sheet that the mouse rests on, or null when it points at no piece. */
  readonly point: (at: Point | null) => void;
  /** Told each new draft of a drag, and null once the drag has ended or is dropped. */
  readonly drag: (draft: Draft | null) => void;
}

interface Gestures {
  readonly cursor: string;
  readonly handlers: DOMAttributes<HTMLDivElement>;
}

/** Forwards an element's pointer, wheel and key events to the tools. */
export function useGestures(
  element: RefObject<HTMLDivElement | null>,
  scene: Scene,
  { apply, point, drag }: Listeners,
): Gestures {
  const gesture = useRef<Gesture>(IDLE);
  const restTimer = useRef(0);
  const [spaceHeld, setSpaceHeld] = useState(false);
  const [pointerCursor, setPointerCursor] = useState("default");

  // Several events can arrive between two renders, and each has to start from the view that the last one left.
  const unrendered = useRef<{ after: Scene; scene: Scene } | null>(null);
  const latest = (): Scene => (unrendered.current?.after === scene ? unrendered.current.scene : scene);
  const perform = (effect: Effect): void => {
    if (effect.kind === "view") unrendered.current = { after: scene, scene: { ...scene, view: effect.view } };
    apply(effect);
  };
  const send = (event: GestureEvent): void => {
    const step = advance(gesture.current, event, latest());
    const [before, after] = [gesture.current, step.gesture].map((each) => ("draft" in each ? each.draft : null));
    gesture.current = step.gesture;
    step.effects.forEach(perform);
    if (after !== before) drag(after);
  };
  const locate = (event: { clientX: number; clientY: number }): Point => {
    const corner = element.current?.getBoundingClientRect();
    return { x: event.clientX - (corner?.left ?? 0), y: event.clientY - (corner?.top ?? 0) };
  };
  const pointerOf = (event: PointerEvent): Pointer => ({
    id: event.pointerId,
    at: locate(event),
    touch: event.pointerType === "touch",
    free: event.altKey,
  });
  const track = (pointer: Pointer): void => {
    const now = gesture.current;
    const grab =
      now.state === "idle" ? grabAt(scene, pointer.at, false) : "grab" in now ? now.grab : { kind: "pan" as const };
    setPointerCursor(cursorFor(grab, scene, now.state === "panning"));
    // The sheet moves with a pointer that pans it, so that stays on its piece.
    if (now.state === "panning") return;
    const resting = now.state === "idle" && !pointer.touch;
    const at = toSheet(scene.view, pointer.at);
    point(resting && scene.tool === "select" && (grab.kind === "pan" || grab.kind === "lift") ? at : null);
  };
  const setFree = (free: boolean): void => {
    const now = gesture.current;
    if (now.state === "dragging") send({ type: "move", pointer: { ...now.pointer, free } });
  };

  useWheel(element, (event, run) => {
    perform({ kind: "view", view: wheelView(latest().view, event, run, locate(event), scene.fitScale) });
  });

  const handlers: DOMAttributes<HTMLDivElement> = {
    onPointerDown(event) {
      if (event.button > 1) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      event.currentTarget.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
      send({ type: "down", pointer: pointerOf(event), pan: event.button === 1 || spaceHeld });
      clearTimeout(restTimer.current);
      if (event.pointerType === "touch") restTimer.current = window.setTimeout(send, REST_MS, { type: "rest" });
    },
    onPointerMove(event) {
      const pointer = pointerOf(event);
      send({ type: "move", pointer });
      track(pointer);
      // A piece that was just lifted has left the gesture idle, but the mouse is not at rest.
      if (event.buttons !== 0 && gesture.current.state === "idle") point(null);
      if (scene.tool === "knife" && gesture.current.state === "idle" && !pointer.touch && event.buttons === 0) {
        apply({ kind: "aim", at: toSheet(scene.view, pointer.at), free: pointer.free });
      }
    },
    onPointerUp(event) {
      const pointer = pointerOf(event);
      send({ type: "up", pointer });
      track(pointer);
    },
    onPointerCancel: () => send({ type: "cancel" }),
    onPointerLeave: () => point(null),
    onBlur() {
      setSpaceHeld(false);
      send({ type: "cancel" });
    },
    onKeyDown(event) {
      if (event.key === "Alt") return setFree(true);
      const busy = gesture.current.state !== "idle";
      if (!busy && (event.ctrlKey || event.metaKey || event.altKey)) return;
      if (event.key === " ") setSpaceHeld(true);
      else if (busy && event.key === "Escape") send({ type: "cancel" });
      else if (!busy) {
        const { clientWidth, clientHeight } = event.currentTarget;
        const effects = keyEffects(event.key, event.shiftKey, latest(), { x: clientWidth / 2, y: clientHeight / 2 });
        if (!effects) return;
        effects.forEach(perform);
      }
      // In mid-drag no key reaches the page: an undo would pull the job from under the drag.
      event.preventDefault();
      event.stopPropagation();
    },
    onKeyUp(event) {
      if (event.key === " ") setSpaceHeld(false);
      if (event.key === "Alt") setFree(false);
    },
  };

  const toolCursor = {
    select: pointerCursor === "crosshair" && scene.sheet ? "default" : pointerCursor,
    pan: "grab",
    sheet: "crosshair",
    defect: "crosshair",
    knife: "crosshair",
  };
  return {
    handlers,
    cursor: pointerCursor === "grabbing" ? pointerCursor : spaceHeld ? "grab" : toolCursor[scene.tool],
  };
}
