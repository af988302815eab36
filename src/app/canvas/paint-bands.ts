import type { BandGroup } from "../../report/bands.ts";
import { THINNEST_LABEL } from "../../report/label-fit.ts";
import { boxOf, clamp, grown } from "../tools/viewport.ts";
import { clipped, crisp, isEmpty, strokePath, withAlpha, type Frame, type Pen } from "./pen.ts";

/** In pixels: how far a band is drawn inside its edge, clear of the cut, and the least part that shows it. */
const [BAND_INSET, LEAST_BANDED] = [3.5, 5];
const TURNED_SIDES = { left: "top", top: "right", right: "bottom", bottom: "left" } as const;

/** Paints a band on the parts whose `freedBy` passes a test. Like the cuts, it thins out by `weight` as parts shrink. */
export function paintBand(
  pen: Pen,
  { view, screen }: Frame,
  { style, edges }: BandGroup,
  weight: number,
  takes: (freedBy: number) => boolean,
): void {
  const width = Math.max(1, Math.round(style.width * weight) / 1.5);
  const reach = grown(screen, 16);
  pen.setLineDash([...style.dash]);
  pen.beginPath();
  for (const { piece, side: own } of edges) {
    const side = view.isTurned ? TURNED_SIDES[own] : own;
    if (!takes(piece.freedBy)) continue;
    const whole = boxOf(view, piece.node);
    const least = Math.min(whole.right - whole.left, whole.bottom - whole.top);
    if (least < LEAST_BANDED) continue;
    // A piece's fill ends a pixel short of its right and bottom edges.
    const filled = { ...whole, right: whole.right - 1, bottom: whole.bottom - 1 };
    // On a thin part the band moves to the very edge, out of the label.
    const box = clipped(grown(filled, -clamp((least - THINNEST_LABEL) / 5, 1, BAND_INSET * weight)), reach);
    if (isEmpty(box)) continue;
    const at = crisp(box[side], width);
    if (side === "left" || side === "right") {
      pen.moveTo(at, crisp(box.top, width) - width / 2);
      pen.lineTo(at, crisp(box.bottom, width) + width / 2);
    } else {
      pen.moveTo(crisp(box.left, width) - width / 2, at);
      pen.lineTo(crisp(box.right, width) + width / 2, at);
    }
  }
  withAlpha(pen, 0.8, () => strokePath(pen, style.colour, width));
  pen.setLineDash([]);
}
