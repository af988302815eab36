import type { CutLine, PatternDrawing } from "../../../report/drawing.ts";
import type { GrainLine } from "../../../report/grain.ts";
import { markOf } from "../../tools/scene.ts";
import { boxOf, clamp, grown, toScreen } from "../../tools/viewport.ts";
import { paintPattern } from "../paint-pattern.ts";
import { paintStock, visibleBox } from "../paint-sheet.ts";
import { strokeBox, strokeLine, strokePath, withAlpha, type Frame, type Pen } from "../pen.ts";
import { between, layersOf, onlyLines } from "./glide.ts";
import type { Board } from "./spread.ts";
import type { Still } from "./timeline.ts";

const STALE_ALPHA = 0.3;
/** In pixels: a smaller board gets no edge. */
const LEAST_EDGED = 9;
const [BLADE_RADIUS, TEETH] = [13, 12];

export function paintStill(pen: Pen, frame: Frame, still: Still): void {
  const { cue, sheet, pattern, done, spread, looseness, glide } = still;
  if (looseness < 1) withAlpha(pen, 1 - looseness, () => paintStock(pen, frame, cue.sheet));
  if (spread) withAlpha(pen, looseness, () => paintBoards(pen, frame, spread.boards));
  const obstacles = sheet.defects.map((defect) => markOf(boxOf(frame.view, defect)));
  const paint = (drawing: PatternDrawing, alpha: number, grain: readonly GrainLine[], upTo = Infinity): void =>
    withAlpha(pen, cue.stale ? STALE_ALPHA * alpha : alpha, () =>
      paintPattern(pen, frame, drawing, grain, upTo, obstacles),
    );
  if (!glide) return paint(pattern, 1, sheet.grain, done);

  for (const layer of layersOf(glide.sprites)) paint(layer.pattern, layer.alpha, []);
  const [steady, fresh] = [true, false].map((is) => onlyLines(pattern, (line) => glide.steady.has(line) === is));
  paint(steady, 1, sheet.grain);
  paint(fresh, glide.share ** 4, []);
}

function paintBoards(pen: Pen, frame: Frame, boards: readonly Board[]): void {
  const boxes = boards.flatMap(({ place }) => visibleBox(frame, place) ?? []);
  const edged = boxes.filter((box) => Math.min(box.right - box.left, box.bottom - box.top) >= LEAST_EDGED);
  const fill = (colour: string, some: typeof boxes, edge: number): void => {
    pen.fillStyle = colour;
    for (const box of some) {
      // A piece's fill ends a pixel short of its right and bottom edges.
      const [left, top] = [Math.round(box.left) - edge, Math.round(box.top) - edge];
      pen.fillRect(left, top, Math.round(box.right) - 1 + edge - left, Math.round(box.bottom) - 1 + edge - top);
    }
  };
  fill(frame.inks.outline, edged, 1);
  fill(frame.inks.sheet, edged, 0);
}

/** A saw blade `share` of the way along a cut, with the kerf behind it. */
export function paintBlade(pen: Pen, frame: Frame, { cut, x1, y1, x2, y2 }: CutLine, share: number): void {
  const { view, inks } = frame;
  const piece = visibleBox(frame, cut.piece);
  if (!piece) return;
  strokeBox(pen, grown(piece, 1), inks.accent, 1.5);
  // The blade runs along what can be seen of the cut.
  const [from, to] = [toScreen(view, { x: x1, y: y1 }), toScreen(view, { x: x2, y: y2 })].map(({ x, y }) => ({
    x: clamp(x, piece.left, piece.right),
    y: clamp(y, piece.top, piece.bottom),
  }));
  const at = { x: between(from.x, to.x, share), y: between(from.y, to.y, share) };
  pen.setLineDash([4, 4]);
  strokeLine(pen, at, to, inks.accent, 1);
  pen.setLineDash([]);
  strokeLine(pen, from, at, inks.sheet, 7);
  strokeLine(pen, from, at, inks.accent, 3);

  pen.beginPath();
  for (let tooth = 0; tooth < TEETH; tooth++) {
    const angle = (tooth / TEETH + share / 2) * 2 * Math.PI;
    for (const radius of [BLADE_RADIUS, BLADE_RADIUS - 3.5]) {
      pen.lineTo(at.x + radius * Math.cos(angle), at.y + radius * Math.sin(angle));
    }
  }
  pen.closePath();
  strokePath(pen, inks.sheet, 2.5);
  pen.fillStyle = inks.accent;
  pen.fill();
  pen.beginPath();
  pen.arc(at.x, at.y, 2.5, 0, 2 * Math.PI);
  pen.fillStyle = inks.onAccent;
  pen.fill();
}
