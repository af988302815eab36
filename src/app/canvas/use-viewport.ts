import { useLayoutEffect, useMemo, useState } from "react";
import type { Size } from "../../core/geometry.ts";
import { toLength, type Unit } from "../../core/length.ts";
import type { Box } from "../../report/label-fit.ts";
import { grown, keepInSight, type View } from "../tools/viewport.ts";
import { fitSheet, type Fitting } from "./fit-sheet.ts";
import { useIsTurned } from "./turn.ts";

/** With no sheet yet, the canvas has room for a full panel. In units. */
const BLANK: Record<Unit, readonly [number, number]> = { mm: [3000, 2200], cm: [300, 220], in: [120, 84] };

interface Viewport {
  readonly view: View;
  readonly fitScale: number;
  readonly room: Box;
  /** Null fits the sheet, and keeps it fitted as the pane changes size. */
  readonly setView: (view: View | null) => void;
}

export function useViewport(screen: Box, sheet: Size | null, unit: Unit, { mayTurn, isPresenting }: Fitting): Viewport {
  const width = sheet?.width ?? toLength(BLANK[unit][0]);
  const height = sheet?.height ?? toLength(BLANK[unit][1]);
  const { room, fitted } = useMemo(
    () => fitSheet({ width, height }, screen, { mayTurn, isPresenting }),
    [screen, width, height, mayTurn, isPresenting],
  );
  const { isTurned = false } = fitted;
  useLayoutEffect(() => {
    useIsTurned.setState(isTurned);
    return () => useIsTurned.setState(false);
  }, [isTurned]);

  // A view is chosen for one size of sheet, lying one way; another is fitted anew.
  const [chosen, setChosen] = useState<(Size & { readonly view: View }) | null>(null);
  const suits = chosen?.width === width && chosen.height === height && chosen.view.isTurned === fitted.isTurned;
  if (chosen && !suits) setChosen(null);
  return {
    view: suits ? chosen.view : fitted,
    fitScale: fitted.scale,
    room,
    setView: (view) =>
      setChosen(view && { width, height, view: keepInSight(view, { width, height }, grown(room, -40)) }),
  };
}
