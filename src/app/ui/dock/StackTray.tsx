import { useDeferredValue, useEffect, useMemo, useRef, useState, type CSSProperties, type ReactElement } from "react";
import { extrasIn } from "../../../core/extras.ts";
import { t } from "../../../core/message.ts";
import { stackColour } from "../../../report/palette.ts";
import { heldAfter, stackArrivals, stacksOf } from "../../../report/stacks.ts";
import { useScreen } from "../../canvas/use-screen.ts";
import { indexOfLayouts } from "../../store/selectors.ts";
import { usePlanner } from "../store-context.ts";
import { clamp } from "../../tools/viewport.ts";
import { indicesInSight, scrollShowing, wheelSideways } from "../controls/windowed.ts";
import "./StackTray.css";

/** In pixels: the widths between which a stack is shown, and the least width of one part's slot in it. */
const [NARROWEST, WIDEST, LEAST_SLOT] = [58, 160, 4];

/** Each stack as a bar that fills as its parts come off. It is also the legend of the stacks' colours. */
export function StackTray(): ReactElement {
  const solved = useDeferredValue(usePlanner((state) => state.solved));
  const openJob = usePlanner((state) => state.job);
  const done = usePlanner((state) => state.step) ?? Infinity;
  const theme = usePlanner((state) => state.theme);
  const list = useRef<HTMLUListElement>(null);
  const { right: room } = useScreen(list);
  const [scroll, setScroll] = useState(0);

  const job = solved?.job ?? openJob;
  const layouts = solved?.plan.layouts;
  const { names, places } = stacksOf(job);
  const playedLayout = usePlanner((state) => (state.step === null ? null : state.activeLayout));
  const arrivals = useMemo(
    () => stackArrivals(job, layouts ?? [], layouts ? indexOfLayouts(job, layouts).rootsAround(playedLayout) : []),
    [job, layouts, playedLayout],
  );
  const ordered = useMemo(() => {
    const totals = names.map(() => 0);
    const extras = extrasIn(job, layouts ?? []);
    for (const { id, quantity } of job.parts) {
      const place = places.get(id);
      if (place) totals[place.index] += (quantity ?? 0) + extras.of(id);
    }
    return totals;
  }, [job, layouts, names, places]);

  const width = clamp(Math.floor((room - 8) / names.length), NARROWEST, WIDEST);
  const isGrowing = (index: number): boolean => arrivals[index].some(({ cut }) => cut === done);
  const growing = done === Infinity ? -1 : names.findIndex((_, index) => isGrowing(index));
  useEffect(() => {
    const element = list.current;
    if (element && growing >= 0) element.scrollLeft = scrollShowing(growing, element.scrollLeft, room, width);
  }, [growing, room, width]);

  return (
    <ul
      ref={list}
      className="stack-list"
      aria-label={t`Stacks as they fill`}
      tabIndex={0}
      style={{ "--length": `${names.length * width}px` } as CSSProperties}
      onScroll={(event) => setScroll(event.currentTarget.scrollLeft)}
      onWheel={wheelSideways}
    >
      {indicesInSight(names.length, scroll, room, width).map((index) => {
        const held = heldAfter(arrivals[index], done);
        const total = Math.max(ordered[index], heldAfter(arrivals[index], Infinity));
        const label = t`Stack ${names[index]}: ${held} of ${total}`;
        const bar = {
          "--fill": stackColour(index, theme),
          "--share": total && held / total,
          "--slots": total > 0 && total * LEAST_SLOT < width ? total : 1,
        };
        return (
          <li
            key={index}
            aria-label={label}
            aria-posinset={index + 1}
            aria-setsize={names.length}
            title={label}
            data-growing={isGrowing(index) || undefined}
            style={{ left: index * width, width }}
          >
            <div className="stack-bar" style={bar as CSSProperties} />
            <b className="name">{names[index]}</b>
            <span>{`${held}/${total}`}</span>
          </li>
        );
      })}
    </ul>
  );
}
