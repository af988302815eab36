import type { ReactElement } from "react";
import type { Frame } from "./pen.ts";
import { Surface, type Paint } from "./Surface.tsx";

/** A canvas of its own over the sheet's, so that a drag never draws the pattern again. */
export function HandMarks({ frame, paint }: { readonly frame: Frame; readonly paint: Paint }): ReactElement {
  const { screen, room } = frame;
  const clipPath = `inset(${room.top}px 0 ${screen.bottom - room.bottom}px ${room.left}px)`;
  return (
    <div className="canvas-marks" style={{ clipPath }}>
      <Surface screen={screen} layers={[paint]} />
    </div>
  );
}
