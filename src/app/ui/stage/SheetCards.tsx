import { LayoutGrid } from "lucide-react";
import { useDeferredValue, useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { KeyboardEvent, ReactElement } from "react";
import { ToggleButton } from "react-aria-components";
import { useScreen } from "../../canvas/Surface.tsx";
import { isStale } from "../../store/selectors.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { clamp } from "../../tools/viewport.ts";
import { Hint } from "../controls/Button.tsx";
import { listMove, sheetEntries, type SheetEntry } from "./sheet-entries.ts";
import { CARD_MARGIN, SheetCard } from "./SheetCard.tsx";
import { indicesInSight, scrollShowing, wheelSideways } from "./windowed.ts";
import "./SheetCards.css";

const STRIP_CARD = { width: 112, height: 82 };
/** The overview has cards of about this width, and at least two to a row. */
const GRID_CARD_WIDTH = 215;
const PADDING = 6;

function show({ layout, index }: SheetEntry): void {
  const { solved, showLayout, showSheet } = planner();
  if (!layout) showSheet(index);
  // The list can be a moment behind the plan.
  else if (solved?.plan.layouts[index]) showLayout(index);
}

function closeOverview(): void {
  planner().setOverview(false);
  document.querySelector<HTMLElement>(".sheet-strip")?.focus();
}

function open(entry: SheetEntry): void {
  show(entry);
  closeOverview();
}

/** Only the cards near the window exist, so the number of sheets does not matter. */
function SheetCards({ isGrid }: { readonly isGrid: boolean }): ReactElement {
  const job = usePlanner((state) => state.job);
  const solved = useDeferredValue(usePlanner((state) => state.solved));
  const stale = usePlanner(isStale);
  const activeLayout = usePlanner((state) => state.activeLayout);
  const activeSheet = usePlanner((state) => state.activeSheet);
  const entries = useMemo(() => sheetEntries(job, solved), [job, solved]);
  const list = useRef<HTMLDivElement>(null);
  const screen = useScreen(list);
  const [scroll, setScroll] = useState(0);
  const id = useId();

  const columns = isGrid ? Math.max(2, Math.floor(screen.right / GRID_CARD_WIDTH)) : 1;
  const width = isGrid ? Math.max(60, Math.floor((screen.right - 2 * PADDING) / columns)) : STRIP_CARD.width;
  const shape = entries.reduce((most, { sheet }) => Math.max(most, sheet.height / sheet.width), 0);
  const height = isGrid
    ? Math.round((width - CARD_MARGIN.across) * clamp(shape, 0.3, 1)) + CARD_MARGIN.down + 4
    : STRIP_CARD.height;
  const [pitch, extent, side] = isGrid
    ? [height, screen.bottom, "scrollTop" as const]
    : [width, screen.right, "scrollLeft" as const];
  const active = entries.findIndex(({ layout, index }) =>
    layout ? index === activeLayout : activeLayout === null && index === activeSheet,
  );

  const line = Math.floor(active / columns);
  useLayoutEffect(() => {
    const element = list.current;
    if (element && line >= 0 && extent > 0) element[side] = scrollShowing(line, element[side], extent - PADDING, pitch);
  }, [line, side, extent, pitch]);
  useEffect(() => {
    if (isGrid) list.current?.focus();
  }, [isGrid]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const to = listMove(event.key, active, entries.length, columns, Math.max(1, Math.floor(extent / pitch)) * columns);
    if (to !== null && entries[to]) show(entries[to]);
    else if (["Enter", " ", "Escape"].includes(event.key)) closeOverview();
    else return;
    event.preventDefault();
  }

  const inSight = indicesInSight(entries.length, scroll, extent, pitch, columns);
  const shown = [...new Set(active < 0 ? inSight : [...inSight, active])].toSorted((a, b) => a - b);
  const length = Math.ceil(entries.length / columns) * pitch + 2 * PADDING;
  return (
    <div
      ref={list}
      className={isGrid ? "sheet-cards sheet-overview" : "sheet-cards sheet-strip"}
      role="listbox"
      aria-label={isGrid ? "Overview of the sheets" : "Thumbnails"}
      aria-orientation={isGrid ? undefined : "horizontal"}
      aria-activedescendant={active < 0 ? undefined : id + active}
      data-stale={stale || undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={(event) => setScroll(event.currentTarget[side])}
      onWheel={isGrid ? undefined : wheelSideways}
    >
      <div role="none" style={isGrid ? { height: length } : { width: length, height: 1 }}>
        {shown.map((place) => (
          <SheetCard
            key={place}
            {...{ place, width, height }}
            id={id + place}
            entry={entries[place]}
            count={entries.length}
            isSelected={place === active}
            left={isGrid ? PADDING + (place % columns) * width : place * width}
            top={isGrid ? PADDING + Math.floor(place / columns) * height : 4}
            onChoose={open}
          />
        ))}
      </div>
    </div>
  );
}

export function Overview(): ReactElement {
  return <SheetCards isGrid />;
}

export function SheetStrip(): ReactElement {
  const overview = usePlanner((state) => state.overview);
  return (
    <>
      <Hint label="See all sheets at once">
        <ToggleButton className="button" isSelected={overview} onChange={planner().setOverview}>
          <LayoutGrid /> Overview
        </ToggleButton>
      </Hint>
      <SheetCards isGrid={false} />
    </>
  );
}
