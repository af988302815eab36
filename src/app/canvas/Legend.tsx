import type { ReactElement } from "react";
import type { Rect } from "../../core/geometry.ts";
import type { PatternDrawing } from "../../report/drawing.ts";
import { CUT_STYLES } from "../../report/palette.ts";
import { boxOf } from "../tools/viewport.ts";
import { DIMENSION_GAP } from "./paint-sheet.ts";
import type { Frame } from "./pen.ts";

interface LegendProps {
  readonly pattern: PatternDrawing;
  readonly frame: Frame;
  readonly outline: Rect;
}

/** Says which line is which level of cut. It hangs below the sheet, so it never covers a piece. */
export function Legend({ pattern, frame, outline }: LegendProps): ReactElement | null {
  const box = boxOf(frame.view, outline);
  const [left, top] = [Math.round(box.left), Math.round(box.bottom) + DIMENSION_GAP + 16];
  if (pattern.cuts.length === 0 || left < frame.room.left || top + 16 > frame.room.bottom) return null;
  return (
    <div className="canvas-legend" style={{ left, top }} aria-hidden>
      Cut level
      {CUT_STYLES.map((style, index) => {
        const group = pattern.cuts.find((each) => each.style === style);
        return (
          group && (
            <span key={index}>
              <svg width="18" height="6">
                <path d="M0 3H18" strokeWidth={style.width} strokeDasharray={style.dash.join(" ")} />
              </svg>
              {index + 1}
              {group.lines.some(({ cut }) => cut.level > index + 1) && "+"}
            </span>
          )
        );
      })}
    </div>
  );
}
