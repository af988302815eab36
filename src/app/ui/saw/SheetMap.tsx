import type { ReactElement } from "react";
import { partsIn } from "../../../core/cut-tree/tree.ts";
import type { Rect } from "../../../core/geometry.ts";
import { t } from "../../../core/message.ts";
import type { SawPlan } from "../../../core/saw/saw-plan.ts";
import { outlineOf } from "../../../report/drawing.ts";
import { asItLies } from "./geometry.ts";
import "./drawings.css";

const MAP_WIDTH = 200;

interface Props {
  readonly plan: SawPlan;
  readonly layout: number;
  readonly marked?: Rect;
}

/** The sheet as the plan draws it, small, with one piece marked. */
export function SheetMap({ plan, layout, marked }: Props): ReactElement {
  const sheet = outlineOf(plan.sheetOf(layout));
  const scale = MAP_WIDTH / sheet.width;
  const boxPath = ({ x, y, width, height }: Rect): string =>
    `M${x * scale} ${y * scale}h${width * scale}v${height * scale}h${-width * scale}z`;
  const traced = (rects: readonly Rect[]): string =>
    rects.map((rect) => boxPath(asItLies(rect, sheet, "left"))).join("");
  const parts = partsIn(plan.layouts[layout].root);
  return (
    <svg
      className="saw-map"
      viewBox={`-2 -2 ${MAP_WIDTH + 4} ${sheet.height * scale + 4}`}
      {...(marked ? { role: "img", "aria-label": t`Its place in the sheet` } : { "aria-hidden": true })}
    >
      <path className="saw-map-sheet" d={traced([sheet])} />
      <path className="saw-map-parts" d={traced(parts)} />
      {marked && <path className="saw-map-marked" d={traced([marked])} />}
    </svg>
  );
}
