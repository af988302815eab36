import { useMemo, useState } from "react";
import type { Size } from "../../core/geometry.ts";
import type { Sheet } from "../../core/job.ts";
import { toLength, type Unit } from "../../core/length.ts";
import type { Box } from "../../report/label-fit.ts";
import { fitView, grown, keepInSight, type View } from "../tools/viewport.ts";
import { RULER } from "./paint-rulers.ts";

/** With no sheet yet, the canvas has room for a full panel. In units. */
const BLANK: Record<Unit, readonly [number, number]> = { mm: [3000, 2200], cm: [300, 220], in: [120, 84] };
const NARROW = 520;

interface Viewport {
  readonly view: View;
  readonly fitScale: number;
  readonly room: Box;
  /** Null fits the sheet, and keeps it fitted as the pane changes size. */
  readonly setView: (view: View | null) => void;
}

/** `hasMoreText` leaves room for a title over the sheet, and for a second line of its legend. */
export function useViewport(screen: Box, sheet: Sheet | null, unit: Unit, hasMoreText: boolean): Viewport {
  const width = sheet?.width ?? toLength(BLANK[unit][0]);
  const height = sheet?.height ?? toLength(BLANK[unit][1]);
  const { room, fitted } = useMemo(() => {
    const narrow = screen.right < NARROW;
    const inner = narrow ? screen : { ...screen, left: RULER, bottom: screen.bottom - RULER };
    // Room for the page's tools above the sheet, and for the dimension lines and the legend beside and below it.
    const more = hasMoreText ? 22 : 0;
    const margins = narrow
      ? { left: 14, top: 104 + more, right: 42, bottom: 62 + more }
      : { left: 52, top: 104 + more, right: 52, bottom: 92 + more };
    const middle = { ...margins, right: screen.right - margins.right, bottom: screen.bottom - margins.bottom };
    return { room: inner, fitted: fitView({ width, height }, middle) };
  }, [screen, width, height, hasMoreText]);

  // A view is chosen for one size of sheet; another sheet is fitted anew.
  const [chosen, setChosen] = useState<(Size & { readonly view: View }) | null>(null);
  const current = chosen?.width === width && chosen.height === height ? chosen.view : null;
  if (chosen && !current) setChosen(null);
  return {
    view: current ?? fitted,
    fitScale: fitted.scale,
    room,
    setView: (view) =>
      setChosen(view && { width, height, view: keepInSight(view, { width, height }, grown(room, -40)) }),
  };
}
