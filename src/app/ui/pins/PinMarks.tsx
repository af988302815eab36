import { memo, useMemo, type ReactElement } from "react";
import { pinnedPieces } from "../../../core/pins/match.ts";
import { HandMarks } from "../../canvas/HandMarks.tsx";
import { paintPins } from "../../canvas/paint-pins.ts";
import type { Frame } from "../../canvas/pen.ts";
import { usePlanner } from "../store-context.ts";

/** The pins of the layout in view. They also show on an outdated plan, since the next solve keeps them. */
export const PinMarks = memo(function PinMarks({ frame }: { readonly frame: Frame }): ReactElement | null {
  const job = usePlanner((state) => state.job);
  const layouts = usePlanner((state) => state.solved?.plan.layouts);
  const layout = usePlanner((state) => state.activeLayout);
  const pieces = useMemo(
    () => (layouts && layout !== null ? pinnedPieces(job, layouts, layout) : []),
    [job, layouts, layout],
  );
  if (pieces.length === 0 || frame.screen.right === 0) return null;
  return <HandMarks frame={frame} paint={(pen) => paintPins(pen, frame, pieces)} />;
});
