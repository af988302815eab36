import { memo, useCallback, useEffect, useRef, type ReactElement } from "react";
import type { Fault } from "../../core/check.ts";
import { leavesIn } from "../../core/cut-tree/tree.ts";
import type { Size } from "../../core/geometry.ts";
import type { Job, Sheet } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";
import { captioner } from "../../report/captions.ts";
import { outlineOf } from "../../report/drawing.ts";
import { INKS, partFills, type Colouring, type Theme } from "../../report/palette.ts";
import { nodeAtFault } from "../../report/pieces.ts";
import { shownColouring } from "../store/selectors.ts";
import { boxOf, centreOf, fitView, grown, type View } from "../tools/viewport.ts";
import { usePlanner } from "../ui/store-context.ts";
import { TEXT_RENDERING } from "./lettering.ts";
import { LabelBatch } from "./paint-pattern.ts";
import { boxAround, clipped, fillBox, fillRounded, isEmpty, strokeBox, type Pen } from "./pen.ts";

/** In pixels. No defect is drawn smaller, whatever the scale. */
const SMALLEST_DEFECT = 5;
/** In pixels, on each side of the sheet. */
export const THUMBNAIL_MARGIN = 3;

/** The size is in pixels. */
interface Props extends Size {
  readonly job: Job;
  readonly sheet: Sheet;
  readonly layout: Layout | null;
  /** The layout's own. */
  readonly faults?: readonly Fault[];
  /** Parts and offcuts get their captions, where those fit. */
  readonly isLabelled?: boolean;
}

export function thumbnailView(sheet: Size, { width, height }: Size): View {
  return fitView(sheet, grown({ left: 0, top: 0, right: width, bottom: height }, -THUMBNAIL_MARGIN));
}

function paintThumbnail(pen: Pen, props: Props, theme: Theme, colouring: Colouring): void {
  const { job, sheet, layout, faults = [], isLabelled } = props;
  const inks = INKS[theme];
  const view = thumbnailView(sheet, props);
  const outline = boxOf(view, outlineOf(sheet));
  fillBox(pen, outline, inks.sheet);
  if (layout) {
    const colourOf = partFills(job, theme, colouring);
    const [labels, captionOf] = [new LabelBatch(), isLabelled && captioner(job, colouring)];
    for (const node of leavesIn(layout.root)) {
      if (node.kind === "waste") continue;
      const box = boxOf(view, node);
      const [across, up] = [box.right - box.left, box.bottom - box.top];
      const gap = Math.min(across, up) > 3 ? (isLabelled ? 1.2 : 0.6) : 0;
      pen.fillStyle = node.kind === "part" ? colourOf(node.part) : inks.offcut;
      pen.fillRect(box.left + gap / 2, box.top + gap / 2, across - gap, up - gap);
      if (node.kind === "offcut" && gap) strokeBox(pen, box, inks.offcutEdge, 1);
      if (captionOf) labels.add(captionOf(node), box);
    }
    labels.paint(pen, inks.text);
  }
  strokeBox(pen, grown(outline, 1), inks.outline, 1);

  for (const defect of sheet.defects) {
    const box = clipped(boxOf(view, defect), outline);
    if (isEmpty(box)) continue;
    const [across, up] = [box.right - box.left, box.bottom - box.top].map((side) => Math.max(side, SMALLEST_DEFECT));
    const mark = boxAround(centreOf(box), across, up);
    fillRounded(pen, grown(mark, 1), SMALLEST_DEFECT / 2 + 1, inks.sheet);
    fillRounded(pen, mark, SMALLEST_DEFECT / 2, inks.defect);
  }
  if (!layout) return;
  for (const fault of faults) strokeBox(pen, grown(boxOf(view, nodeAtFault(layout.root, fault)), 1), inks.defect, 2);
}

/** A plain canvas, which is painted again whenever `paint` changes. The size is in pixels. */
export function Picture({ width, height, paint }: Size & { readonly paint: (pen: Pen) => void }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    // Small pictures paint sooner without the graphics card.
    const pen = canvas.current?.getContext("2d", { willReadFrequently: true });
    if (!pen) return;
    pen.canvas.width = Math.round(width * devicePixelRatio);
    pen.canvas.height = Math.round(height * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.textRendering = TEXT_RENDERING;
    paint(pen);
  }, [width, height, paint]);
  return <canvas ref={canvas} style={{ width, height }} aria-hidden />;
}

/** A small picture of a sheet, with its layout if it has one. */
export const Thumbnail = memo(function Thumbnail(props: Props): ReactElement {
  const [theme, colouring] = [usePlanner((state) => state.theme), usePlanner(shownColouring)];
  const paint = useCallback((pen: Pen) => paintThumbnail(pen, props, theme, colouring), [props, theme, colouring]);
  return <Picture width={props.width} height={props.height} paint={paint} />;
});
