import type { CSSProperties, ReactElement, ReactNode } from "react";
import type { Rect, Size } from "../../core/geometry.ts";
import type { Sheet } from "../../core/job.ts";
import { plural, say, t } from "../../core/message.ts";
import { numberText } from "../../report/amounts.ts";
import { materialTitle } from "../../report/materials.ts";
import type { Field } from "../store/editing/fields.ts";
import { shownLayout } from "../store/selectors.ts";
import { boxOf } from "../tools/viewport.ts";
import { usePlanner } from "../ui/store-context.ts";
import { FieldFigure } from "./FieldFigure.tsx";
import { HEADING } from "./fit-sheet.ts";
import { SCALE_BAND } from "./paint-scales.ts";
import type { Frame } from "./pen.ts";

interface Props {
  readonly frame: Frame;
  readonly sheet: Sheet | null;
  /** As it is drawn, which in a drag is ahead of the job. */
  readonly outline: Rect;
  readonly fieldOf: (side: keyof Size) => Field | null;
  readonly onDone: () => void;
  /** At the line's far end, as far as there is room. */
  readonly children: ReactNode;
}

/** In pixels: the line starts before the sheet, if it would else have less room than this. */
const LEAST_WIDTH = 400;

function Title({ sheet }: { readonly sheet: Sheet }): ReactElement | null {
  const job = usePlanner((state) => state.job);
  const index = usePlanner((state) => state.activeLayout);
  const layouts = usePlanner((state) => state.solved?.plan.layouts.length ?? 0);
  const count = usePlanner((state) => shownLayout(state)?.count ?? 1);
  const hasRepeats = usePlanner((state) => state.solved?.plan.summary.sheets !== layouts);
  const [number, all] = [numberText((index ?? 0) + 1), numberText(layouts)];
  const place =
    index !== null && layouts > 1 && (hasRepeats ? t`Layout ${number} of ${all}` : t`Sheet ${number} of ${all}`);
  const detail = [place, sheet.stock !== null && t`Own offcut`].filter(Boolean).join(" · ");
  if (!(sheet.material || detail || count > 1)) return null;
  return (
    <p className="canvas-title">
      {sheet.material && <b className="name">{say(materialTitle(job, sheet.material))}</b>}
      {detail && <span>{detail}</span>}
      {/* Set apart, since whoever misses it cuts too few sheets. */}
      {count > 1 && <mark>{say(plural(count, "Cut # sheet", "Cut # sheets"))}</mark>}
    </p>
  );
}

/** One line over the sheet, so that it never covers a piece: what the sheet is, and its size, which can be typed. */
export function SheetHeading({ frame, sheet, outline, fieldOf, onDone, children }: Props): ReactElement | null {
  const unit = usePlanner((state) => state.job.unit);
  const { view, screen } = frame;
  const box = boxOf(view, outline);
  const above = Math.round(box.top) - HEADING - (view.isTurned ? SCALE_BAND : 0);
  // While the sheet's edge is dragged, its size stays in sight.
  const top = sheet ? above : Math.max(above, 0);
  if (screen.right === 0) return null;
  const left = Math.round(Math.max(SCALE_BAND, Math.min(box.left, screen.right - LEAST_WIDTH)));
  const maxWidth = screen.right - left - 4;
  // Out of sight it stays in the page, since taking it out would cost a frame of the zoom.
  const style: CSSProperties =
    top < -4 ? { visibility: "hidden" } : { left, top, maxWidth, minWidth: Math.min(box.right - left, maxWidth) };
  const figure = (side: keyof Size, label: string): ReactElement => (
    <FieldFigure {...{ label, onDone }} value={outline[side]} field={fieldOf(side)} />
  );
  return (
    <div className="canvas-heading" style={style}>
      {sheet && <Title sheet={sheet} />}
      <div className="canvas-size">
        {figure("width", t`Sheet length on the drawing`)}×{figure("height", t`Sheet width on the drawing`)}
        {unit}
      </div>
      {children}
    </div>
  );
}
