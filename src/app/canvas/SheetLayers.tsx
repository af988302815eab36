import { useCallback, useReducer, useRef, type ReactElement } from "react";
import type { SheetDrawing } from "../../report/drawing.ts";
import type { Motion } from "./motion/use-motion.ts";
import { layoutStrokes, paintGround, type Layout } from "./paint-layers.ts";
import { isHeavy } from "./paint-pattern.ts";
import type { Frame, Pen } from "./pen.ts";
import { SlicedSurface } from "./SlicedSurface.tsx";
import { finish, type Strokes } from "./strokes.ts";
import { Surface, type Paint } from "./Surface.tsx";

interface Props {
  readonly frame: Frame;
  readonly sheet: SheetDrawing | null;
  readonly sheetId: string | undefined;
  readonly layout: Layout | null;
  readonly overlay: Paint;
  readonly motion: Motion;
}

/** The sheet, its layout and the marks on it. A light layout is painted with the sheet, and a heavy one in slices. */
export function SheetLayers({ frame, sheet, sheetId, layout, overlay, motion }: Props): ReactElement {
  const { pose, subscribe } = motion;
  const sliced = useRef<HTMLDivElement>(null);
  // The overlay keeps clear of the cut numbers, so it is painted again once those have their places.
  const [, onPainted] = useReducer((count: number) => count + 1, 0);
  const isSliced = layout !== null && isHeavy(layout.pattern);
  const strokes = useCallback(
    function* (pen: Pen): Strokes {
      if (layout) yield* layoutStrokes(pen, frame, layout);
    },
    [frame, layout],
  );
  const ground = useCallback(
    (pen: Pen) => {
      // Where no piece has left its place, the picture in slices serves the player too.
      const moving = isSliced && pose()?.isInPlace ? null : pose();
      if (sliced.current) sliced.current.hidden = moving !== null;
      if (moving) return moving.paintGround(pen, frame);
      paintGround(pen, frame, sheet, !layout);
      if (!isSliced) finish(strokes(pen));
    },
    [frame, sheet, layout, isSliced, strokes, pose],
  );
  return (
    <>
      <Surface screen={frame.screen} layers={[ground]} subscribe={subscribe} />
      {/* A picture of another sheet, or of this one lying the other way, cannot stand in. */}
      <div ref={sliced}>
        {isSliced && (
          <SlicedSurface
            key={`${frame.view.isTurned} ${sheetId}`}
            subject={layout}
            {...{ frame, strokes, onPainted }}
          />
        )}
      </div>
      <Surface screen={frame.screen} layers={[(pen) => overlay(pen)]} subscribe={subscribe} />
    </>
  );
}
