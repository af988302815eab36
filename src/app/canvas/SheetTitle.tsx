import type { ReactElement } from "react";
import type { SheetDrawing } from "../../report/drawing.ts";
import { boxOf } from "../tools/viewport.ts";
import type { Frame } from "./pen.ts";

export interface Title {
  readonly name: string;
  readonly detail: string;
  /** Set apart, since whoever misses it cuts too few sheets. */
  readonly repeats: string;
}

interface Props {
  readonly title: Title;
  readonly frame: Frame;
  readonly sheet: SheetDrawing;
}

/** Stands on the sheet's top edge, while that is clear of the page's tools. */
export function SheetTitle({ title, frame, sheet }: Props): ReactElement | null {
  const box = boxOf(frame.view, sheet.outline);
  const [left, top] = [Math.round(box.left), Math.round(box.top) - 36];
  if (left < frame.room.left || top < 56) return null;
  return (
    <p className="canvas-title" style={{ left, top }}>
      {title.name && <b>{title.name}</b>}
      {title.detail && <span>{title.detail}</span>}
      {title.repeats && <mark>{title.repeats}</mark>}
    </p>
  );
}
