import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import type { Rect } from "../../core/geometry.ts";
import { msg, say, t } from "../../core/message.ts";
import type { Field } from "../store/editing/fields.ts";
import { markOf } from "../tools/scene.ts";
import { boxOf, centreOf, clamp } from "../tools/viewport.ts";
import { FieldFigure } from "./FieldFigure.tsx";
import { clipped, isEmpty, type Frame } from "./pen.ts";

const DEFECT_FIELDS = [
  ["width", msg`L`, msg`Chosen defect's length`],
  ["height", msg`W`, msg`Chosen defect's width`],
  ["x", msg`X`, msg`Chosen defect's x`],
  ["y", msg`Y`, msg`Chosen defect's y`],
] as const;
const HALF_BAR = 172;

interface DefectBarProps {
  readonly frame: Frame;
  readonly rect: Rect;
  readonly fieldOf: (side: keyof Rect) => Field | null;
  readonly onDone: () => void;
  readonly onDelete: () => void;
}

/** The chosen defect's size and place, floating beside it. */
export function DefectBar(props: DefectBarProps): ReactElement | null {
  const { frame, rect, fieldOf, onDelete, onDone } = props;
  const { room } = frame;
  const box = clipped(markOf(boxOf(frame.view, rect)), room);
  if (isEmpty(box)) return null;
  const left = clamp(centreOf(box).x, room.left + HALF_BAR, room.right - HALF_BAR);
  const top = box.bottom + 110 < room.bottom ? box.bottom + 14 : Math.max(box.top - 46, room.top + 8);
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
      <button type="button" aria-label={t`Delete the chosen defect`} onClick={onDelete}>
        <Trash2 size={14} aria-hidden /> {t`Delete`}
      </button>
    </div>
  );
}
