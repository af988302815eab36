import { useLayoutEffect, useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { readPreference, writePreference } from "../../storage/preferences.ts";

const PREFERENCE = "job-pane";
const KEY_STEP = 24;
/** The same figures stand in Panes.css, which holds to them as the window changes. */
const NARROWEST = 360;
const OTHER_PANES = 660;

/** The job pane's right edge, which sets its width. A double click or Enter goes back to the standard one. */
export function PaneEdge(): ReactElement {
  const [chosen, setChosen] = useState(() => Number(readPreference(PREFERENCE)) || null);
  const [actual, setActual] = useState(NARROWEST);
  const edge = useRef<HTMLDivElement>(null);
  const widest = innerWidth - OTHER_PANES;
  const paneWidth = (): number => edge.current?.parentElement?.offsetWidth ?? NARROWEST;

  useLayoutEffect(() => {
    edge.current?.closest("main")?.style.setProperty("--dragged-job-pane", chosen ? `${chosen}px` : null);
  }, [chosen]);

  useLayoutEffect(() => {
    const pane = edge.current!.parentElement!;
    const observer = new ResizeObserver(() => setActual(pane.offsetWidth));
    observer.observe(pane);
    return () => observer.disconnect();
  }, []);

  function choose(wanted: number | null): void {
    const width = wanted === null ? null : Math.round(Math.max(NARROWEST, Math.min(widest, wanted)));
    setChosen(width);
    writePreference(PREFERENCE, width === null ? null : String(width));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const now = paneWidth();
    const moves = { ArrowLeft: now - KEY_STEP, ArrowRight: now + KEY_STEP, Home: NARROWEST, End: widest, Enter: null };
    const wanted = moves[event.key as keyof typeof moves];
    if (wanted === undefined) return;
    event.preventDefault();
    choose(wanted);
  }

  function onPointerDown(event: PointerEvent): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  return (
    <div
      ref={edge}
      className="pane-edge"
      role="separator"
      tabIndex={0}
      aria-label={t`Width of the job pane`}
      aria-orientation="vertical"
      aria-valuemin={NARROWEST}
      aria-valuemax={widest}
      aria-valuenow={actual}
      onPointerDown={onPointerDown}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && choose(event.clientX)}
      onDoubleClick={() => choose(null)}
      onKeyDown={onKeyDown}
    />
  );
}
