import { toUnits } from "../../../core/length.ts";
import type { CutLine, LineGroup, PatternDrawing } from "../../../report/drawing.ts";
import type { Box } from "../../../report/label-fit.ts";
import { markOf } from "../../tools/scene.ts";
import { boxOf, clamp, grown, toScreen } from "../../tools/viewport.ts";
import { cutNumberStrokes } from "../cut-numbers.ts";
import { sawnStrokes } from "../paint-lights.ts";
import { isHeavy, patternStrokes } from "../paint-pattern.ts";
import { paintStock, visibleBox } from "../paint-sheet.ts";
import { strokeBox, strokeLine, strokePath, withAlpha, type Frame, type Pen } from "../pen.ts";
import { finish, type Strokes } from "../strokes.ts";
import { between, layersOf } from "./glide.ts";
import { placesOf } from "./moved-drawing.ts";
import type { Board } from "./spread.ts";
import type { Still } from "./timeline.ts";

const STALE_ALPHA = 0.3;
/** A cut that has opened this far needs no line. */
const PLAINLY_OPEN = 0.1;
/** Among more boards than this, only those of at least so many pixels get an edge. */
const [MOST_EDGED, LEAST_EDGED] = [400, 14];
const [BLADE_RADIUS, TEETH] = [13, 12];

export function paintStill(pen: Pen, frame: Frame, still: Still): void {
  const { cue, spread, looseness } = still;
  if (looseness < 1) withAlpha(pen, 1 - looseness, () => paintStock(pen, frame, cue.sheet));
  if (spread) withAlpha(pen, looseness, () => paintBoards(pen, frame, spread.boards));
  withAlpha(pen, cue.stale ? STALE_ALPHA : 1, () => finish(stillStrokes(pen, frame, still)));
}

function* stillStrokes(pen: Pen, frame: Frame, still: Still): Strokes {
  const { cue, sheet, pattern, done, spread, glide } = still;
  const defects = sheet.defects.map((defect) => markOf(boxOf(frame.view, defect)));
  // Thousands of lines and bands would cost the frame, so a crowded sheet moves without them.
  const isRough = isHeavy(pattern);
  const isLined = ({ cut }: CutLine): boolean => !spread || spread.openingOf(cut) < PLAINLY_OPEN;
  const lined = (keeps: (line: CutLine) => boolean) => ({ ...pattern, cuts: linesThat(pattern, keeps) });
  const alpha = pen.globalAlpha;
  const labels: Box[] = [];
  if (glide) {
    for (const layer of layersOf(glide.sprites)) {
      pen.globalAlpha = alpha * layer.alpha;
      labels.push(...(yield* patternStrokes(pen, frame, layer.pattern, [], Infinity, defects)));
    }
    for (const isSteady of isRough ? [] : [true, false]) {
      const { cuts } = lined((line) => isLined(line) && glide.steady.has(line.cut.number) === isSteady);
      const lines = { ...pattern, fills: [], bands: [], matches: [], cuts };
      pen.globalAlpha = isSteady ? alpha : alpha * glide.share ** 4;
      yield* patternStrokes(pen, frame, lines, isSteady ? sheet.grain : [], Infinity, []);
    }
  } else {
    const drawn = isRough ? { ...pattern, cuts: [], bands: [] } : lined(isLined);
    labels.push(...(yield* patternStrokes(pen, frame, drawn, sheet.grain, done, defects)));
  }
  if (isRough || cue.stale) return;
  const ticks = yield* sawnStrokes(pen, frame, spread ? placesOf(spread, cue.sawn) : cue.sawn, labels);
  // The player's own cut has a larger number.
  const last = done === cue.step ? done - 1 : done;
  yield* cutNumberStrokes(pen, frame, pattern, last, [...labels, ...ticks, ...defects]);
}

function linesThat({ cuts }: PatternDrawing, keeps: (line: CutLine) => boolean): LineGroup[] {
  return cuts.map(({ style, lines }) => ({ style, lines: lines.filter(keeps) }));
}

function paintBoards(pen: Pen, frame: Frame, boards: readonly Board[]): void {
  const least = boards.length > MOST_EDGED ? LEAST_EDGED : 0;
  const edged: Box[] = [];
  for (const { place } of boards) {
    const isLarge = toUnits(Math.min(place.width, place.height)) * frame.view.scale >= least;
    const box = isLarge && visibleBox(frame, place);
    if (box) edged.push(box);
  }
  const fill = (colour: string, edge: number): void => {
    pen.fillStyle = colour;
    for (const box of edged) {
      // A piece's fill ends a pixel short of its right and bottom edges.
      const [left, top] = [Math.round(box.left) - edge, Math.round(box.top) - edge];
      pen.fillRect(left, top, Math.round(box.right) - 1 + edge - left, Math.round(box.bottom) - 1 + edge - top);
    }
  };
  fill(frame.inks.outline, 1);
  fill(frame.inks.sheet, 0);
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
