import { useEffect, useRef, type DOMAttributes, type RefObject } from "react";
import { msg } from "../../../core/message.ts";
import { thumbnailView } from "../../canvas/Thumbnail.tsx";
import { isStale } from "../../store/selectors.ts";
import { REST_MS } from "../../tools/gesture.ts";
import { leavesOf, liesIn } from "../../tools/leaves.ts";
import { distance } from "../../tools/scene.ts";
import { toSheet, type Point } from "../../tools/viewport.ts";
import { usePlannerNow } from "../store-context.ts";
import { useHandNow } from "../use-hand.ts";
import type { SheetEntry } from "./sheet-entries.ts";
import { openSheet } from "./use-sheet-list.ts";

/** In pixels: how far a mouse goes before it drags, and a finger before it scrolls. */
const [MOUSE_SLIP, FINGER_SLIP] = [4, 10];

interface Spot {
  readonly entry: SheetEntry;
  /** On the sheet. */
  readonly at: Point;
  /** Pixels to a unit. */
  readonly scale: number;
}

/** What the overview shows at a point of the window, where `element` is the topmost. */
export function spotAt(entries: readonly SheetEntry[], element: EventTarget, { x, y }: Point): Spot | null {
  const card = element instanceof Element ? element.closest(".sheet-overview [role=option]") : null;
  const entry = card && entries.at(Number(card.getAttribute("aria-posinset")) - 1);
  const picture = card?.querySelector("canvas")?.getBoundingClientRect();
  if (!entry || !picture) return null;
  const view = thumbnailView(entry.sheet, picture);
  return { entry, at: toSheet(view, { x: x - picture.left, y: y - picture.top }), scale: view.scale };
}

function partAt({ entry: { layout }, at }: Spot) {
  return layout && leavesOf(layout.root).find(({ node }) => node.kind === "part" && liesIn(node, at));
}

/** A click opens a sheet. A drag, or a finger that rests, lifts the part there and hands it to the carry. */
export function useOverviewPointer(
  list: RefObject<HTMLElement | null>,
  entries: readonly SheetEntry[],
): DOMAttributes<HTMLDivElement> {
  const planner = usePlannerNow();
  const hand = useHandNow();
  const press = useRef<{ readonly spot: Spot; readonly from: Point } | null>(null);
  const restTimer = useRef(0);
  const stopResting = (): void => clearTimeout(restTimer.current);

  useEffect(() => {
    const element = list.current;
    // React's listener is passive, and could not keep a finger that carries a part from scrolling.
    const holdStill = (event: TouchEvent): void => {
      if (typeof hand().carry?.pointer === "number") event.preventDefault();
    };
    element?.addEventListener("touchmove", holdStill, { passive: false });
    return () => {
      element?.removeEventListener("touchmove", holdStill);
      clearTimeout(restTimer.current);
    };
  }, [list, hand]);

  function lift(pointer: number): void {
    const [spot, state] = [press.current?.spot, planner()];
    const part = spot && partAt(spot);
    if (!part) return;
    press.current = null;
    const { entry, at } = spot;
    if (isStale(state)) return state.refuse(msg`The plan is out of date. Solve again to move its parts`);
    if (state.solved?.plan.layouts[entry.index] !== entry.layout) return;
    const { node, path } = part;
    const grip = { x: (at.x - node.x) / node.width, y: (at.y - node.y) / node.height };
    state.showLayout(entry.index);
    state.select(path);
    hand().lift({ layout: entry.index, path }, { pointer, grip });
  }

  return {
    onPointerDown({ target, clientX: x, clientY: y, button, pointerId, pointerType }) {
      const spot = button === 0 ? spotAt(entries, target, { x, y }) : null;
      press.current = spot && { spot, from: { x, y } };
      stopResting();
      if (pointerType === "touch") restTimer.current = window.setTimeout(lift, REST_MS, pointerId);
    },
    onPointerMove({ target, currentTarget, clientX: x, clientY: y, buttons, pointerId, pointerType }) {
      const moved = press.current && buttons === 1 ? distance(press.current.from, { x, y }) : 0;
      if (pointerType === "touch") return moved > FINGER_SLIP ? stopResting() : undefined;
      if (moved > MOUSE_SLIP) return lift(pointerId);
      const spot = spotAt(entries, target, { x, y });
      currentTarget.toggleAttribute("data-on-part", Boolean(spot && partAt(spot)));
    },
    onPointerUp: stopResting,
    onPointerCancel() {
      stopResting();
      press.current = null;
    },
    onClick({ target, detail }) {
      // The click that ends a carry has no press of its own. That of a screen reader has no pointer at all.
      const spot = detail === 0 ? spotAt(entries, target, { x: 0, y: 0 }) : press.current?.spot;
      press.current = null;
      if (spot) openSheet(planner(), spot.entry);
    },
  };
}
