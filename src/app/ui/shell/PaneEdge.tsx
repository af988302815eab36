import { useLayoutEffect, useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import type { Sized } from "../../store/view/frame-slice.ts";
import { clamp } from "../../tools/viewport.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";

const KEY_STEP = 24;

/** `most` is a share of the pane's parent. `growth` is 1 where the pane grows as its edge moves right or down. */
const RANGES: Readonly<Record<Sized, { readonly least: number; readonly most: number; readonly growth: 1 | -1 }>> = {
  job: { least: 300, most: 0.6, growth: 1 },
  plan: { least: 260, most: 0.35, growth: -1 },
  "tree-below": { least: 110, most: 0.7, growth: -1 },
  "tree-beside": { least: 200, most: 0.7, growth: -1 },
};

/** The edge that sets the size of the pane it is in. A double click or Enter goes back to the standard size. */
export function PaneEdge({ sized, label }: { readonly sized: Sized; readonly label: string }): ReactElement {
  const planner = usePlannerNow();
  const chosen = usePlanner((state) => state.paneSizes[sized]);
  const { least, most, growth } = RANGES[sized];
  const isLevel = sized === "tree-below";
  const [{ size, largest }, setMeasured] = useState({ size: least, largest: least });
  const edge = useRef<HTMLDivElement>(null);
  const grabbed = useRef({ at: 0, size: 0 });

  useLayoutEffect(() => {
    const { style } = edge.current!.parentElement!;
    if (chosen) style.setProperty("--chosen-size", `clamp(${least}px, ${chosen}px, ${most * 100}%)`);
    return () => void style.removeProperty("--chosen-size");
  }, [chosen, least, most]);

  useLayoutEffect(() => {
    const pane = edge.current!.parentElement!;
    const parent = pane.parentElement!;
    const extent = isLevel ? "offsetHeight" : "offsetWidth";
    const observer = new ResizeObserver(() =>
      setMeasured({ size: pane[extent], largest: Math.round(parent[extent] * most) }),
    );
    for (const each of [pane, parent]) observer.observe(each);
    return () => observer.disconnect();
  }, [isLevel, most]);

  const choose = (wanted: number | null): void =>
    planner().resizePane(sized, wanted === null ? null : Math.round(clamp(wanted, least, largest)));
  const placeOf = (event: PointerEvent): number => (isLevel ? event.clientY : event.clientX);

  function onKeyDown(event: KeyboardEvent): void {
    const [back, on] = isLevel ? ["ArrowUp", "ArrowDown"] : ["ArrowLeft", "ArrowRight"];
    const [now, step] = [edge.current!.parentElement![isLevel ? "offsetHeight" : "offsetWidth"], growth * KEY_STEP];
    const wanted = { [back]: now - step, [on]: now + step, Home: least, End: largest, Enter: null }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    choose(wanted);
  }

  function onPointerDown(event: PointerEvent): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grabbed.current = { at: placeOf(event), size };
  }

  function onPointerMove(event: PointerEvent): void {
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      choose(grabbed.current.size + growth * (placeOf(event) - grabbed.current.at));
  }

  return (
    <div
      ref={edge}
      className="pane-edge"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={isLevel ? "horizontal" : "vertical"}
      aria-valuemin={least}
      aria-valuemax={largest}
      aria-valuenow={size}
      onDoubleClick={() => choose(null)}
      {...{ onPointerDown, onPointerMove, onKeyDown }}
    />
  );
}
