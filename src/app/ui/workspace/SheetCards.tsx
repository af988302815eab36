import { LayoutGrid } from "lucide-react";
import { useCallback, useDeferredValue, useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { KeyboardEvent, ReactElement } from "react";
import { ToggleButton } from "react-aria-components";
import { plural, say, t } from "../../../core/message.ts";
import { useScreen } from "../../canvas/use-screen.ts";
import { isStale } from "../../store/selectors.ts";
import type { State } from "../../store/state.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { clamp } from "../../tools/viewport.ts";
import { Hint } from "../controls/Button.tsx";
import { wheelSideways } from "../controls/windowed.ts";
import { cardMove, placeCards, type CardGroup } from "./card-places.ts";
import { sheetEntries, type SheetEntry } from "./sheet-entries.ts";
import { CARD_MARGIN, SheetCard } from "./SheetCard.tsx";
import "./SheetCards.css";

const STRIP_CARD = { width: 112, height: 82 };
/** The overview has cards of about this width, and at least two to a row. */
const GRID_CARD_WIDTH = 215;
const PADDING = 6;
/** What a material's title takes: above its rows in the overview, and between groups and over them in the strip. */
const TITLE_ROOM = { above: 34, between: 10, over: 20 };

function sheetsIn(entries: readonly SheetEntry[], { first, end }: CardGroup): string {
  const count = entries.slice(first, end).reduce((sum, { layout }) => sum + (layout?.count ?? 0), 0);
  return count > 0 ? say(plural(count, "# sheet", "# sheets")) : "";
}

function show({ solved, showLayout, showSheet }: State, { layout, index }: SheetEntry): void {
  if (!layout) showSheet(index);
  // The list can be a moment behind the plan.
  else if (solved?.plan.layouts[index]) showLayout(index);
}

function closeOverview({ setOverview }: State): void {
  setOverview(false);
  document.querySelector<HTMLElement>(".sheet-strip")?.focus();
}

/** Only the cards near the window exist, so the number of sheets does not matter. */
function SheetCards({ isGrid }: { readonly isGrid: boolean }): ReactElement {
  const planner = usePlannerNow();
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

  const gap = isGrid ? TITLE_ROOM.above : TITLE_ROOM.between;
  const titles = useMemo(() => entries.map(({ group }) => group), [entries]);
  const places = useMemo(() => placeCards(titles, columns, pitch, gap), [titles, columns, pitch, gap]);
  const { lines, lineOf, groups } = places;
  const lead = groups.length > 0 ? gap : 0;
  const activeStart = active < 0 ? null : lines[lineOf[active]].start;
  useLayoutEffect(() => {
    const element = list.current;
    if (!element || activeStart === null || extent <= 0) return;
    element[side] = Math.min(activeStart - lead, Math.max(element[side], activeStart + pitch + PADDING - extent));
  }, [activeStart, lead, side, extent, pitch]);
  useEffect(() => {
    if (isGrid) list.current?.focus();
  }, [isGrid]);

  const open = useCallback(
    (entry: SheetEntry) => {
      show(planner(), entry);
      closeOverview(planner());
    },
    [planner],
  );

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const to = cardMove(event.key, active, places, Math.max(1, Math.floor(extent / pitch)));
    if (to !== null && entries[to]) show(planner(), entries[to]);
    else if (["Enter", " ", "Escape"].includes(event.key)) closeOverview(planner());
    else return;
    event.preventDefault();
  }

  const isNear = (start: number, size: number): boolean =>
    start + size > scroll - pitch && start < scroll + extent + pitch;
  const inSight = lines
    .filter(({ start }) => isNear(start, pitch))
    .flatMap(({ first, end }) => Array.from({ length: end - first }, (_, offset) => first + offset));
  const shown = [...new Set(active < 0 ? inSight : [...inSight, active])].toSorted((a, b) => a - b);
  const length = places.length + 2 * PADDING;
  return (
    <div
      ref={list}
      className={isGrid ? "sheet-cards sheet-overview" : "sheet-cards sheet-strip"}
      role="listbox"
      aria-label={isGrid ? t`Overview of the sheets` : t`Thumbnails`}
      aria-orientation={isGrid ? undefined : "horizontal"}
      aria-activedescendant={active < 0 ? undefined : id + active}
      data-stale={stale || undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={(event) => setScroll(event.currentTarget[side])}
      onWheel={isGrid ? undefined : wheelSideways}
    >
      <div role="none" style={isGrid ? { height: length } : { width: length, height: 1 }}>
        {groups
          .filter((group) => isNear(group.start, group.length))
          .map((group) => (
            <div
              key={group.first}
              className="sheet-group"
              style={isGrid ? { top: PADDING + group.start } : { left: group.start + gap, width: group.length - gap }}
              aria-hidden
            >
              <p>
                <b className="name">{group.title}</b>
                {(isGrid || group.end - group.first > 1) && sheetsIn(entries, group)}
              </p>
            </div>
          ))}
        {shown.map((place) => (
          <SheetCard
            key={place}
            {...{ place, width, height }}
            id={id + place}
            entry={entries[place]}
            count={entries.length}
            isSelected={place === active}
            left={isGrid ? PADDING + (place - lines[lineOf[place]].first) * width : lines[place].start}
            top={isGrid ? PADDING + lines[lineOf[place]].start : 4 + (lead && TITLE_ROOM.over)}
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
  const planner = usePlannerNow();
  const overview = usePlanner((state) => state.overview);
  return (
    <>
      <Hint label={t`See all sheets at once`}>
        <ToggleButton className="button" isSelected={overview} onChange={planner().setOverview}>
          <LayoutGrid /> {t`Overview`}
        </ToggleButton>
      </Hint>
      <SheetCards isGrid={false} />
    </>
  );
}
