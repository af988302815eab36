import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import type { Rect, Size } from "../../core/geometry.ts";
import { msg, say, t } from "../../core/message.ts";
import type { Field } from "../store/editing/fields.ts";
import { markOf } from "../tools/scene.ts";
import { boxOf, centreOf, clamp, grown, isInside, type Point } from "../tools/viewport.ts";
import { FieldFigure } from "./FieldFigure.tsx";
import { DIMENSION_GAP } from "./paint-sheet.ts";
import { clipped, isEmpty, type Frame } from "./pen.ts";

interface DimensionsProps<Side> {
  readonly frame: Frame;
  readonly rect: Rect;
  readonly fieldOf: (side: Side) => Field | null;
  readonly onDone: () => void;
}

/** The figures on the sheet's two dimension lines. */
export function SheetDimensions({ frame, rect, fieldOf, onDone }: DimensionsProps<keyof Size>): ReactElement {
  const box = boxOf(frame.view, rect);
  const middle = centreOf(clipped(box, frame.room));
  const figure = (side: keyof Size, at: Point): ReactElement | false =>
    isInside(grown(frame.room, -10), at) && (
      <div
        className={`canvas-dimension canvas-dimension-${side}`}
        style={{ left: Math.round(at.x), top: Math.round(at.y) }}
      >
        <FieldFigure
          label={side === "width" ? t`Sheet width on the drawing` : t`Sheet height on the drawing`}
          value={rect[side]}
          field={fieldOf(side)}
          onDone={onDone}
        />
      </div>
    );
  return (
    <>
      {figure("width", { x: middle.x, y: box.bottom + DIMENSION_GAP })}
      {figure("height", { x: box.right + DIMENSION_GAP, y: middle.y })}
    </>
  );
}

const DEFECT_FIELDS = [
  ["width", msg`W`, msg`Chosen defect's width`],
  ["height", msg`H`, msg`Chosen defect's height`],
  ["x", msg`X`, msg`Chosen defect's x`],
  ["y", msg`Y`, msg`Chosen defect's y`],
] as const;
const HALF_BAR = 150;

interface DefectBarProps extends DimensionsProps<keyof Rect> {
  readonly onDelete: () => void;
}

/** The chosen defect's size and place, floating beside it. */
export function DefectBar(props: DefectBarProps): ReactElement | null {
  const { frame, rect, fieldOf, onDelete, onDone } = props;
  const { room } = frame;
  const box = clipped(markOf(boxOf(frame.view, rect)), room);
  if (isEmpty(box)) return null;
  const left = clamp(centreOf(box).x, room.left + HALF_BAR, room.right - HALF_BAR);
  const top = box.bottom + 110 < room.bottom ? box.bottom + 14 : Math.max(box.top - 46, room.top + 64);
  return (
    <div
      className="canvas-defect-bar"
      role="group"
      aria-label={t`Chosen defect`}
      style={{ left: Math.round(left), top: Math.round(top) }}
    >
      {DEFECT_FIELDS.map(([field, letter, label]) => (
        <label key={field}>
          <span aria-hidden>{say(letter)}</span>
          <FieldFigure label={say(label)} value={rect[field]} field={fieldOf(field)} onDone={onDone} />
        </label>
      ))}
      <button type="button" aria-label={t`Delete the chosen defect`} title={t`Delete`} onClick={onDelete}>
        <Trash2 size={14} aria-hidden />
      </button>
    </div>
  );
}
