import { Equal, MoveHorizontal } from "lucide-react";
import type { ReactElement } from "react";
import { t } from "../../core/message.ts";
import type { PatternDrawing, SheetDrawing } from "../../report/drawing.ts";
import { CUT_STYLES, type BandStyle } from "../../report/palette.ts";
import { boxOf } from "../tools/viewport.ts";
import { DIMENSION_GAP } from "./paint-sheet.ts";
import type { Frame } from "./pen.ts";

interface Props {
  readonly pattern: PatternDrawing | null;
  readonly frame: Frame;
  readonly sheet: SheetDrawing;
}

export function BandMark({ style: { colour, width, dash } }: { readonly style: BandStyle }): ReactElement {
  return (
    <svg className="band-mark" width="22" height="6" aria-hidden>
      <path
        d="M0 3H22"
        stroke={colour}
        strokeWidth={width}
        strokeDasharray={dash.join(" ")}
        strokeDashoffset={dash[0] > 10 ? 6 : 0}
      />
    </svg>
  );
}

function CutLevels({ pattern }: { readonly pattern: PatternDrawing }): ReactElement {
  return (
    <p aria-hidden>
      {t`Cut level`}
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
    </p>
  );
}

/** The key to the cuts, the grain and the bands. It hangs below the sheet, so it never covers a piece. */
export function Legend({ pattern, frame, sheet }: Props): ReactElement | null {
  const box = boxOf(frame.view, sheet.outline);
  const [left, top] = [Math.round(box.left), Math.round(box.bottom) + DIMENSION_GAP + 16];
  const maxHeight = frame.room.bottom - top;
  if (left < frame.room.left || maxHeight < 16) return null;
  return (
    <div className="canvas-legend" style={{ left, top, maxHeight }}>
      {pattern && pattern.cuts.length > 0 && <CutLevels pattern={pattern} />}
      {sheet.grain.length > 0 && (
        <span>
          {t`Grain`} <MoveHorizontal role="img" aria-label={t`along the width`} />
        </span>
      )}
      {pattern && pattern.matches.length > 0 && (
        <span>
          {t`Matched`} <Equal transform="rotate(90)" role="img" aria-label={t`twin strokes across a cut`} />
        </span>
      )}
      {pattern && pattern.bands.length > 0 && (
        <p>
          {t`Banding`}
          {pattern.bands.map(({ name, style }) => (
            <span key={name}>
              <BandMark style={style} /> {name}
            </span>
          ))}
        </p>
      )}
    </div>
  );
}
