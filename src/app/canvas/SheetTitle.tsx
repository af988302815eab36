import type { ReactElement } from "react";
import type { Sheet } from "../../core/job.ts";
import { plural, say, t } from "../../core/message.ts";
import { numberText } from "../../report/amounts.ts";
import { outlineOf } from "../../report/drawing.ts";
import { materialTitle } from "../../report/materials.ts";
import { shownLayout } from "../store/selectors.ts";
import { boxOf } from "../tools/viewport.ts";
import { usePlanner } from "../ui/store-context.ts";
import type { Frame } from "./pen.ts";

/** Stands on the sheet's top edge, while that is clear of the page's tools. A single sheet of no material has none. */
export function SheetTitle({ frame, sheet }: { readonly frame: Frame; readonly sheet: Sheet }): ReactElement | null {
  const job = usePlanner((state) => state.job);
  const index = usePlanner((state) => state.activeLayout);
  const layouts = usePlanner((state) => state.solved?.plan.layouts.length ?? 0);
  const count = usePlanner((state) => shownLayout(state)?.count ?? 1);
  const place = index !== null && layouts > 1 && t`Layout ${numberText(index + 1)} of ${numberText(layouts)}`;
  const detail = [place, sheet.stock !== null && t`Own offcut`].filter(Boolean).join(" · ");
  const box = boxOf(frame.view, outlineOf(sheet));
  const [left, top] = [Math.round(box.left), Math.round(box.top) - 36];
  if (left < frame.room.left || top < 56 || !(sheet.material || detail || count > 1)) return null;
  return (
    <p className="canvas-title" style={{ left, top }}>
      {sheet.material && <b className="name">{say(materialTitle(job, sheet.material))}</b>}
      {detail && <span>{detail}</span>}
      {/* Set apart, since whoever misses it cuts too few sheets. */}
      {count > 1 && <mark>{say(plural(count, "Cut # sheet", "Cut # sheets"))}</mark>}
    </p>
  );
}
