import { useRef, type ReactElement } from "react";
import type { Rect, Size } from "../../../core/geometry.ts";
import type { Job } from "../../../core/job.ts";
import { toUnits } from "../../../core/length.ts";
import { plural, say, t } from "../../../core/message.ts";
import type { LayoutDifference, PlanDifference } from "../../../core/plan-difference.ts";
import type { Layout } from "../../../core/plan.ts";
import { numberText } from "../../../report/amounts.ts";
import { sheetUnder } from "../../../report/drawing.ts";
import { materialTitle } from "../../../report/materials.ts";
import { Thumbnail } from "../../canvas/Thumbnail.tsx";
import { useScreen } from "../../canvas/use-screen.ts";

interface MarksProps extends Size {
  readonly sheet: Size;
  readonly difference: LayoutDifference;
}

/** Lies over a thumbnail of this size in pixels: it veils what is the same, and outlines the rest. */
function DifferenceMarks({ sheet, difference: { moved, gone }, width, height }: MarksProps): ReactElement {
  const outlines = (rects: readonly Rect[]): string =>
    rects
      .map((rect) => {
        const [x, y, across, up] = [rect.x, sheet.height - rect.y, rect.width, rect.height].map(toUnits);
        return `M${x} ${y}h${across}v${-up}h${-across}z`;
      })
      .join("");
  const viewBox = `0 0 ${toUnits(sheet.width)} ${toUnits(sheet.height)}`;
  return (
    <svg className="difference" {...{ width, height, viewBox }} data-moved={moved.length} aria-hidden>
      <path className="difference-same" d={outlines([{ ...sheet, x: 0, y: 0 }, ...moved])} />
      <path className="difference-gone" d={outlines(gone)} />
      <path className="difference-moved" d={outlines(moved)} />
    </svg>
  );
}

interface Props {
  readonly job: Job;
  readonly layouts: readonly Layout[];
  /** From the plan in use. */
  readonly difference: PlanDifference | null;
  /** How many are shown at most, and how many to a row. */
  readonly most: number;
  readonly columns: number;
}

/** A plan's first layouts by material, all at the scale at which the job's largest sheet fits a column. */
export function PlanPictures({ job, layouts, difference, most, columns }: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const room = Math.floor(useScreen(frame).right / columns);
  const longest = Math.max(...job.sheets.map(({ width, height }) => Math.max(width, height)));
  const ranks = new Map(job.sheets.map(({ material }, index) => [material, index]));
  // Where not all are shown, those that differ come first.
  const waits = (index: number): number => {
    const { moved = [], gone = [] } = difference?.layouts[index] ?? {};
    return Number(layouts.length > most && moved.length + gone.length === 0);
  };
  const shown = layouts
    .map((layout, index) => ({ layout, index, sheet: sheetUnder(job, layout) }))
    .sort(
      (a, b) =>
        waits(a.index) - waits(b.index) || (ranks.get(a.sheet.material) ?? 0) - (ranks.get(b.sheet.material) ?? 0),
    )
    .slice(0, most);
  return (
    <div
      ref={frame}
      className="compare-pictures"
      role="img"
      aria-label={say(plural(layouts.length, "# layout", "# layouts"))}
    >
      {room > 0 &&
        shown.map(({ layout, index, sheet }) => {
          const pixels = (length: number): number =>
            Math.max(14, 6 + Math.round((room - 6) * Math.min(1, length / longest)));
          const size = { width: pixels(sheet.width), height: pixels(sheet.height) };
          const material = sheet.material && materialTitle(job, sheet.material);
          const title = material ? t`Layout ${index + 1}: ${material}` : t`Layout ${index + 1}`;
          return (
            <div key={index} title={title} style={{ width: room }}>
              <Thumbnail {...{ job, sheet, layout }} {...size} />
              {difference && <DifferenceMarks sheet={sheet} difference={difference.layouts[index]} {...size} />}
              {layout.count > 1 && <b>× {numberText(layout.count)}</b>}
            </div>
          );
        })}
    </div>
  );
}
