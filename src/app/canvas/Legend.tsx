import { CircleCheck, Equal, MoveHorizontal } from "lucide-react";
import { memo, type ReactElement } from "react";
import { t } from "../../core/message.ts";
import type { PatternDrawing } from "../../report/drawing.ts";
import { CUT_STYLES, type BandStyle } from "../../report/palette.ts";
import { screenCut } from "./paint-pattern.ts";

interface Props {
  readonly pattern: PatternDrawing | null;
  readonly hasGrain: boolean;
  readonly hasSawnParts: boolean;
  readonly isTurned: boolean;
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
    <p className="canvas-levels" aria-hidden>
      {t`Cut level`}
      {CUT_STYLES.map((style, index) => {
        const group = pattern.cuts.find((each) => each.style === style);
        const { width, alpha, dash } = screenCut(style);
        return (
          group && (
            <span key={index}>
              <svg width="14" height="6">
                <path d="M0 3H14" strokeWidth={width} opacity={alpha} strokeDasharray={dash.join(" ")} />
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

/** The key to the cuts, the grain and the bands. */
export const Legend = memo(function Legend({ pattern, hasGrain, hasSawnParts, isTurned }: Props): ReactElement {
  return (
    <div className="canvas-legend">
      {pattern && pattern.cuts.length > 0 && <CutLevels pattern={pattern} />}
      {hasSawnParts && (
        <span>
          <CircleCheck aria-hidden /> {t`Cut at the saw`}
        </span>
      )}
      {hasGrain && (
        <span>
          {t`Grain`}{" "}
          <MoveHorizontal style={{ rotate: isTurned ? "90deg" : "" }} role="img" aria-label={t`along the length`} />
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
});
