import { useDeferredValue, useId, useLayoutEffect, useMemo, useState } from "react";
import type { ComponentProps, KeyboardEvent, RefObject } from "react";
import { flushSync } from "react-dom";
import { looksStale } from "../../store/solving/live-slice.ts";
import type { State } from "../../store/state.ts";
import { indicesInSight, scrollShowing } from "../controls/windowed.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { useHand, useHandNow } from "../use-hand.ts";
import { focusSheet } from "../workspace/focus-sheet.ts";
import { cardMove } from "./card-places.ts";
import { sheetEntries, type SheetEntry } from "./sheet-entries.ts";
import type { SheetOption } from "./use-sheet-card.ts";

export function useSheetEntries(withSpares: boolean): readonly SheetEntry[] {
  const job = usePlanner((state) => state.job);
  const solved = useDeferredValue(usePlanner((state) => state.solved));
  return useMemo(() => sheetEntries(job, solved, withSpares), [job, solved, withSpares]);
}

function show({ solved, showLayout, showFreshSheet }: State, { layout, index }: SheetEntry): void {
  if (!layout) showFreshSheet(index);
  // The list can be a moment behind the plan.
  else if (solved?.plan.layouts[index]) showLayout(index);
}

function closeOverview({ overview, setOverview }: State): void {
  if (!overview) return;
  flushSync(() => setOverview(false));
  focusSheet();
}

/** Shows the sheet on the canvas. */
export function openSheet(state: State, entry: SheetEntry): void {
  show(state, entry);
  closeOverview(state);
}

/** How the cards lie along the side that scrolls. `pitch` and `extent` are in pixels. */
interface Lines {
  readonly side: "scrollTop" | "scrollLeft";
  readonly perLine: number;
  readonly pitch: number;
  readonly extent: number;
}

interface SheetList {
  /** The places of the cards near the window. Only those exist, so the number of sheets does not matter. */
  readonly shown: readonly number[];
  readonly listProps: ComponentProps<"div">;
  readonly optionAt: (place: number) => SheetOption;
}

/** A list box of sheets, in which the one in view is selected and kept in sight. */
export function useSheetList(
  list: RefObject<HTMLElement | null>,
  entries: readonly SheetEntry[],
  { side, perLine, pitch, extent }: Lines,
): SheetList {
  const planner = usePlannerNow();
  const hand = useHandNow();
  const stale = usePlanner(looksStale);
  const activeLayout = usePlanner((state) => state.activeLayout);
  const activeSheet = usePlanner((state) => state.activeSheet);
  const source = useHand(({ carry }) => carry?.held.from?.layout);
  const [scroll, setScroll] = useState(0);
  const id = useId();

  const count = entries.length;
  const active = entries.findIndex(({ layout, index }) =>
    layout ? index === activeLayout : activeLayout === null && index === activeSheet,
  );
  const activeLine = Math.floor(active / perLine);
  useLayoutEffect(() => {
    const element = list.current;
    const isDragging = typeof hand().carry?.pointer === "number";
    if (!element || activeLine < 0 || extent <= 0 || isDragging) return;
    const to = scrollShowing(activeLine, element[side], extent, pitch);
    element.scrollTo(side === "scrollTop" ? { top: to } : { left: to });
  }, [list, hand, activeLine, side, extent, pitch]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const to = cardMove(event.key, active, count, perLine, Math.max(1, Math.floor(extent / pitch)));
    if (to !== null) show(planner(), entries[to]);
    else if (["Enter", " ", "Escape"].includes(event.key)) closeOverview(planner());
    else return;
    event.preventDefault();
  }

  const inSight = indicesInSight(Math.ceil(count / perLine), scroll, extent, pitch).flatMap((line) =>
    Array.from({ length: perLine }, (_, column) => line * perLine + column),
  );
  // A finger's events go to the card that it came down on, however far that has scrolled away.
  const touched = entries.findIndex(({ layout, index }) => layout && index === source);
  const shown = [...new Set([...inSight, active, touched])].filter((place) => place >= 0 && place < count);
  const listProps = {
    role: "listbox",
    "aria-activedescendant": active < 0 || extent <= 0 ? undefined : id + active,
    "data-stale": stale || undefined,
    tabIndex: 0,
    onKeyDown,
  };
  return {
    shown: extent > 0 ? shown.toSorted((a, b) => a - b) : [],
    listProps: { ...listProps, onScroll: (event) => setScroll(event.currentTarget[side]) },
    optionAt: (place) => ({ entry: entries[place], id: id + place, place, count, isSelected: place === active }),
  };
}
