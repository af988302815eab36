import { areaOf } from "../../core/geometry.ts";
import type { Caption } from "../../report/captions.ts";
import type { FillGroup, LineGroup, PatternDrawing } from "../../report/drawing.ts";
import type { GrainLine } from "../../report/grain.ts";
import { clearOf, THINNEST_LABEL, type Box, type LabelLine } from "../../report/label-fit.ts";
import type { LineStyle } from "../../report/palette.ts";
import { boxOf, centreOf, clamp, grown, rectUnder, toScreen, type Point } from "../tools/viewport.ts";
import { font, labelFor, labelRoom } from "./lettering.ts";
import { paintBand } from "./paint-bands.ts";
import { paintGrain, paintMatchMarks } from "./paint-grain.ts";
import { boxAround, clipped, crisp, strokeBox, strokePath, texture, withAlpha, type Frame, type Pen } from "./pen.ts";
import { batches, finish, type Strokes } from "./strokes.ts";

const GHOST = 0.22;
const OFFCUT_BORDER = 4;
const MOST_LIGHT_PIECES = 400;

/** Whether painting it at once would cost a frame. */
export function isHeavy({ fills }: PatternDrawing): boolean {
  return fills.reduce((count, { pieces }) => count + pieces.length, 0) > MOST_LIGHT_PIECES;
}

/** Finer than in print, where a level has to show without colour or zoom. */
export function screenCut({ width, dash }: LineStyle): LineStyle & { readonly alpha: number } {
  return { width: width > 2 ? 2 : 1, dash, alpha: width > 1 ? 0.78 : 0.6 };
}

/**
 * Paints the pieces with their grain and bands, the cuts up to number `done`, and labels that keep clear of
 * `obstacles`. Gives the boxes that the labels take.
 */
export function* patternStrokes(
  pen: Pen,
  frame: Frame,
  pattern: PatternDrawing,
  grain: readonly GrainLine[],
  done: number,
  obstacles: readonly Box[],
): Strokes<Box[]> {
  // Pieces are cut off just out of sight, so that huge ones cost no more than the screen.
  const reach = grown(frame.screen, 8);
  const { x, y, width, height } = rectUnder(frame.view, reach);
  const [labels, ghostLabels] = [new LabelBatch(), new LabelBatch()];
  for (const group of pattern.fills) {
    for (const pieces of batches(group.pieces, 100)) {
      const [freed, waiting]: Box[][] = [[], []];
      for (const { node, freedBy } of pieces) {
        if (node.x > x + width || node.y > y + height || node.x + node.width < x || node.y + node.height < y) continue;
        const box = clipped(boxOf(frame.view, node), reach);
        (freedBy <= done ? freed : waiting).push(box);
        if (group.kind === "waste" || !mayHoldLabel(box)) continue;
        // The label sits in the middle of what can be seen of the piece. Of labelled pieces, only offcuts hold defects.
        const seen = clipped(box, frame.room);
        const caption = pattern.captionOf(node);
        const room =
          group.kind === "offcut" ? clearOf(grown(seen, -OFFCUT_BORDER), obstacles) : labelRoom(caption, seen);
        (freedBy <= done ? labels : ghostLabels).add(caption, room);
      }
      paintPieces(pen, frame, group, freed);
      if (waiting.length > 0) withAlpha(pen, GHOST, () => paintPieces(pen, frame, group, waiting));
      yield;
    }
  }
  paintGrain(pen, frame, grain);
  // Heavy lines would bury small pieces, so lines thin out as pieces shrink.
  const pieceSide = frame.view.scale * Math.sqrt(areaOf(pattern.root.node) / Math.max(1, pattern.root.parts));
  const [weight, bandWeight] = [clamp(pieceSide / 45, 0.3, 1), clamp(pieceSide / 100, 0.4, 1)];
  for (const band of pattern.bands) {
    for (const edges of batches(band.edges, 400)) {
      const some = { ...band, edges };
      paintBand(pen, frame, some, bandWeight, (freedBy) => freedBy <= done);
      withAlpha(pen, GHOST, () => paintBand(pen, frame, some, bandWeight, (freedBy) => freedBy > done));
      yield;
    }
  }
  for (const { style, lines: all } of pattern.cuts) {
    for (const lines of batches(all, 400)) yield paintCuts(pen, frame, { style, lines }, done, weight);
  }
  paintMatchMarks(pen, frame, pattern.matches);
  yield* labels.strokes(pen, frame.inks.text);
  yield* ghostLabels.strokes(pen, frame.inks.text, 2 * GHOST);
  return [...labels.boxes, ...ghostLabels.boxes];
}

function mayHoldLabel(box: Box): boolean {
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  return Math.min(width, height) >= THINNEST_LABEL && Math.max(width, height) >= 1.6 * THINNEST_LABEL;
}

function paintPieces(pen: Pen, { view, inks }: Frame, group: FillGroup, boxes: readonly Box[]): void {
  if (boxes.length === 0) return;
  pen.fillStyle =
    group.kind === "waste" ? texture(pen, "hatch", inks.hatch, { x: view.offsetX, y: view.offsetY }) : group.fill;
  for (const box of boxes) {
    // A hairline of bare sheet parts equal neighbours, also in the gaps of a dashed cut.
    const gap = Math.min(box.right - box.left, box.bottom - box.top) > 4 ? 1 : 0;
    const [left, top] = [Math.round(box.left), Math.round(box.top)];
    pen.fillRect(left, top, Math.round(box.right) - left - gap, Math.round(box.bottom) - top - gap);
  }
  if (group.kind !== "offcut") return;
  for (const box of boxes) if (mayHoldLabel(box)) strokeBox(pen, grown(box, -OFFCUT_BORDER), inks.offcutEdge, 1);
}

function paintCuts(pen: Pen, frame: Frame, { style, lines }: LineGroup, done: number, weight: number): void {
  const { view, screen, inks } = frame;
  const look = screenCut(style);
  const width = weight < 0.7 ? 1 : look.width;
  pen.setLineDash(weight < 0.5 ? [] : [...look.dash]);
  pen.beginPath();
  for (const { cut, x1, y1, x2, y2 } of lines) {
    if (cut.number > done) break;
    const [from, to] = [toScreen(view, { x: x1, y: y1 }), toScreen(view, { x: x2, y: y2 })];
    const left = Math.max(from.x, -4);
    const right = Math.min(to.x, screen.right + 4);
    const top = Math.max(Math.min(from.y, to.y), -4);
    const bottom = Math.min(Math.max(from.y, to.y), screen.bottom + 4);
    if (right < left || bottom < top) continue;
    if (from.x === to.x) {
      pen.moveTo(crisp(left - 0.5, width), Math.round(bottom));
      pen.lineTo(crisp(left - 0.5, width), Math.round(top));
    } else {
      pen.moveTo(Math.round(left), crisp(top - 0.5, width));
      pen.lineTo(Math.round(right), crisp(top - 0.5, width));
    }
  }
  withAlpha(pen, look.alpha * weight, () => strokePath(pen, inks.cut, width));
  pen.setLineDash([]);
}

/** Collects labels by font and turn, since changing either costs more than writing a word. */
export class LabelBatch {
  readonly boxes: Box[] = [];
  private readonly runs = new Map<number, { line: LabelLine; at: Point }[]>();

  add(caption: Caption, room: Box): void {
    const label = labelFor(caption, room);
    if (!label) return;
    const { x, y } = centreOf(room);
    const [width, height] = label.turned ? [label.depth, label.length] : [label.length, label.depth];
    this.boxes.push(boxAround({ x, y }, width, height));
    for (const line of label.lines) {
      const at = label.turned ? { x: line.along - y, y: line.across + x } : { x: x + line.along, y: y + line.across };
      const look = (label.turned ? -1 : 1) * (line.fontSize + (line.strong ? 0.5 : line.quiet ? 0.25 : 0));
      const run = this.runs.get(look) ?? [];
      this.runs.set(look, run);
      run.push({ line, at });
    }
  }

  paint(pen: Pen, colour: string): void {
    finish(this.strokes(pen, colour));
  }

  *strokes(pen: Pen, colour: string, alpha = 1): Strokes {
    for (const [look, run] of this.runs) {
      for (const lines of batches(run, 50)) {
        pen.save();
        if (look < 0) pen.rotate(-Math.PI / 2);
        pen.font = font(run[0].line.fontSize, run[0].line.strong);
        pen.fillStyle = colour;
        pen.globalAlpha *= run[0].line.quiet ? 0.75 * alpha : alpha;
        pen.textAlign = "center";
        pen.textBaseline = "middle";
        for (const { line, at } of lines) pen.fillText(line.text, at.x, Math.round(at.y));
        pen.restore();
        yield;
      }
    }
  }
}
