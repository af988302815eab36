import { areaOf } from "../../core/geometry.ts";
import { toUnits } from "../../core/length.ts";
import type { FillGroup, LineGroup, PatternDrawing } from "../../report/drawing.ts";
import type { GrainLine } from "../../report/grain.ts";
import { clearOf, THINNEST_LABEL, type Box, type LabelLine } from "../../report/label-fit.ts";
import type { Caption } from "../../report/captions.ts";
import { boxOf, centreOf, clamp, grown, toSheet, type Point } from "../tools/viewport.ts";
import { font, labelFor, labelRoom } from "./lettering.ts";
import { paintBand } from "./paint-bands.ts";
import { paintGrain, paintMatchMarks } from "./paint-grain.ts";
import { clipped, crisp, strokeBox, strokePath, texture, withAlpha, type Frame, type Pen } from "./pen.ts";

const GHOST = 0.22;
const OFFCUT_BORDER = 4;

/** Paints the pieces with their grain and bands, the cuts up to number `done`, and labels that keep clear of `obstacles`. */
export function paintPattern(
  pen: Pen,
  frame: Frame,
  pattern: PatternDrawing,
  grain: readonly GrainLine[],
  done: number,
  obstacles: readonly Box[],
): void {
  // Pieces are cut off just out of sight, so that huge ones cost no more than the screen.
  const reach = grown(frame.screen, 8);
  const from = toSheet(frame.view, { x: reach.left, y: reach.bottom });
  const to = toSheet(frame.view, { x: reach.right, y: reach.top });
  const labels = new LabelBatch();
  const ghostLabels = new LabelBatch();
  for (const group of pattern.fills) {
    const [freed, waiting]: Box[][] = [[], []];
    for (const { node, freedBy } of group.pieces) {
      if (node.x > to.x || node.y > to.y || node.x + node.width < from.x || node.y + node.height < from.y) continue;
      const box = clipped(boxOf(frame.view, node), reach);
      (freedBy <= done ? freed : waiting).push(box);
      if (group.kind === "waste" || !mayHoldLabel(box)) continue;
      // The label sits in the middle of what can be seen of the piece. Of labelled pieces, only offcuts hold defects.
      const seen = clipped(box, frame.room);
      const caption = pattern.captionOf(node);
      const room = group.kind === "offcut" ? clearOf(grown(seen, -OFFCUT_BORDER), obstacles) : labelRoom(caption, seen);
      (freedBy <= done ? labels : ghostLabels).add(caption, room);
    }
    paintPieces(pen, frame, group, freed);
    withAlpha(pen, GHOST, () => paintPieces(pen, frame, group, waiting));
  }
  paintGrain(pen, frame, grain);
  // Heavy lines would bury small pieces, so lines thin out as pieces shrink.
  const pieceSide = frame.view.scale * Math.sqrt(areaOf(pattern.root.node) / Math.max(1, pattern.root.parts));
  const weight = clamp(pieceSide / 45, 0.2, 1);
  for (const band of pattern.bands) {
    const bandWeight = clamp(pieceSide / 100, 0.4, 1);
    paintBand(pen, frame, band, bandWeight, (freedBy) => freedBy <= done);
    withAlpha(pen, GHOST, () => paintBand(pen, frame, band, bandWeight, (freedBy) => freedBy > done));
  }
  for (const group of pattern.cuts) paintCuts(pen, frame, group, done, weight);
  paintMatchMarks(pen, frame, pattern.matches);
  labels.paint(pen, frame.inks.text);
  withAlpha(pen, 2 * GHOST, () => ghostLabels.paint(pen, frame.inks.text));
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
  const width = Math.max(1, Math.round(style.width * weight * 2) / 2);
  pen.setLineDash(weight < 0.5 ? [] : [...style.dash]);
  pen.beginPath();
  for (const { cut, x1, y1, x2, y2 } of lines) {
    if (cut.number > done) break;
    const left = Math.max(view.offsetX + toUnits(x1) * view.scale, -4);
    const right = Math.min(view.offsetX + toUnits(x2) * view.scale, screen.right + 4);
    const top = Math.max(view.offsetY - toUnits(y2) * view.scale, -4);
    const bottom = Math.min(view.offsetY - toUnits(y1) * view.scale, screen.bottom + 4);
    if (right < left || bottom < top) continue;
    if (x1 === x2) {
      pen.moveTo(crisp(left - 0.5, width), Math.round(bottom));
      pen.lineTo(crisp(left - 0.5, width), Math.round(top));
    } else {
      pen.moveTo(Math.round(left), crisp(top - 0.5, width));
      pen.lineTo(Math.round(right), crisp(top - 0.5, width));
    }
  }
  withAlpha(pen, Math.min(1, style.width * weight), () => strokePath(pen, inks.cut, width));
  pen.setLineDash([]);
}

/** Collects labels by font and turn, since changing either costs more than writing a word. */
class LabelBatch {
  private readonly runs = new Map<number, { line: LabelLine; at: Point }[]>();

  add(caption: Caption, room: Box): void {
    const label = labelFor(caption, room);
    if (!label) return;
    const { x, y } = centreOf(room);
    for (const line of label.lines) {
      const at = label.turned ? { x: line.along - y, y: line.across + x } : { x: x + line.along, y: y + line.across };
      const look = (label.turned ? -1 : 1) * (line.fontSize + (line.strong ? 0.5 : line.quiet ? 0.25 : 0));
      const run = this.runs.get(look) ?? [];
      this.runs.set(look, run);
      run.push({ line, at });
    }
  }

  paint(pen: Pen, colour: string): void {
    for (const [look, run] of this.runs) {
      pen.save();
      if (look < 0) pen.rotate(-Math.PI / 2);
      pen.font = font(run[0].line.fontSize, run[0].line.strong);
      pen.fillStyle = colour;
      if (run[0].line.quiet) pen.globalAlpha *= 0.75;
      pen.textAlign = "center";
      pen.textBaseline = "middle";
      for (const { line, at } of run) pen.fillText(line.text, at.x, Math.round(at.y));
      pen.restore();
    }
  }
}
