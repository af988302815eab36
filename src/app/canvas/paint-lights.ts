import type { Rect } from "../../core/geometry.ts";
import type { PatternDrawing } from "../../report/drawing.ts";
import { meet, type Box } from "../../report/label-fit.ts";
import type { Piece } from "../../report/pieces.ts";
import { centreOf, grown } from "../tools/viewport.ts";
import { visibleBox } from "./paint-sheet.ts";
import { boxAround, clipped, fillBox, fillRounded, strokeBox, strokePath, withAlpha } from "./pen.ts";
import type { Frame, Pen } from "./pen.ts";
import { batches, type Strokes } from "./strokes.ts";

const leastSide = (box: Box): number => Math.min(box.right - box.left, box.bottom - box.top);

export function paintHighlight(pen: Pen, frame: Frame, rect: Rect, chosen: boolean): void {
  const box = visibleBox(frame, rect);
  if (!box) return;
  fillBox(pen, box, frame.inks.accent, chosen ? 0.07 : 0.05);
  if (chosen) strokeBox(pen, grown(box, -1), frame.inks.sheet, 1);
  strokeBox(pen, grown(box, 1), frame.inks.accent, chosen ? 2 : 1.5);
}

/** The chosen piece in the pieces that it is cut from. The sheet pales by a step outside each of those. */
export function paintPathTo(pen: Pen, frame: Frame, chosen: Piece): void {
  const boxes: Box[] = [];
  for (let piece = chosen.parent; piece; piece = piece.parent) {
    const box = visibleBox(frame, piece.node);
    if (box) boxes.push(box);
  }
  const sheet = boxes.pop();
  for (const box of boxes) if (sheet) veil(pen, frame, sheet, [box], 0.3 / boxes.length);
  boxes.forEach((box, outwards) => {
    withAlpha(pen, Math.max(0.45, 0.9 - 0.2 * outwards), () => strokeBox(pen, grown(box, 1), frame.inks.accent, 1.5));
  });
  paintHighlight(pen, frame, chosen.node, true);
}

/** A part's copies stand out, and the rest of the sheet steps back. */
export function paintCopies(pen: Pen, frame: Frame, { root, fills }: PatternDrawing, part: string): void {
  const copies = fills.flatMap(({ pieces }) => pieces.filter(({ node }) => node.kind === "part" && node.part === part));
  const sheet = visibleBox(frame, root.node);
  if (!sheet || copies.length === 0) return;
  const boxes = copies.flatMap(({ node }) => visibleBox(frame, node) ?? []);
  veil(pen, frame, sheet, boxes, 0.6);
  for (const box of boxes) if (leastSide(box) > 10) strokeBox(pen, grown(box, 0.5), frame.inks.accent, 1.5);
}

function veil(pen: Pen, { inks }: Frame, sheet: Box, holes: readonly Box[], alpha: number): void {
  pen.beginPath();
  for (const { left, top, right, bottom } of [sheet, ...holes]) pen.rect(left, top, right - left, bottom - top);
  pen.fillStyle = inks.sheet;
  withAlpha(pen, alpha, () => pen.fill("evenodd"));
}

const TICK = 14;

/** Parts that have come off the saw are pale, with a tick where their name leaves room. Gives the ticks' boxes. */
export function* sawnStrokes(pen: Pen, frame: Frame, parts: readonly Rect[], labels: readonly Box[]): Strokes<Box[]> {
  const { inks, room } = frame;
  const ticks: Box[] = [];
  for (const some of batches(parts, 50)) {
    for (const box of some.flatMap((part) => visibleBox(frame, part) ?? [])) {
      fillBox(pen, box, inks.sheet, 0.5);
      const seen = clipped(box, room);
      if (leastSide(seen) < TICK + 2) continue;
      const inset = Math.min(TICK, leastSide(seen) / 2);
      const tick = boxAround({ x: seen.right - inset, y: seen.bottom - inset }, TICK, TICK);
      if (labels.some((label) => meet(label, tick))) continue;
      const { x, y } = centreOf(tick);
      fillRounded(pen, tick, TICK / 2, inks.offcutEdge);
      pen.beginPath();
      pen.moveTo(x - 3.5, y);
      pen.lineTo(x - 1, y + 2.5);
      pen.lineTo(x + 3.5, y - 2.5);
      strokePath(pen, inks.sheet, 1.5);
      ticks.push(tick);
    }
    yield;
  }
  return ticks;
}
