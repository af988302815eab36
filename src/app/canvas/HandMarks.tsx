import type { ReactElement } from "react";
import { Stage } from "react-konva/lib/ReactKonvaCore";
import type { Frame, Pen } from "./pen.ts";
import { PaintedLayer } from "./Surface.tsx";

/** A canvas of its own over the sheet's, so that a drag never draws the pattern again. */
export function HandMarks({
  frame,
  paint,
}: {
  readonly frame: Frame;
  readonly paint: (pen: Pen) => void;
}): ReactElement {
  const { screen, room } = frame;
  const clipPath = `inset(0 0 ${screen.bottom - room.bottom}px ${room.left}px)`;
  return (
    <div className="canvas-marks" style={{ clipPath }}>
      <Stage width={screen.right} height={screen.bottom} listening={false}>
        <PaintedLayer paint={paint} />
      </Stage>
    </div>
  );
}
