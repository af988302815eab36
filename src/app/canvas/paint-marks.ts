import type { Unit } from "../../core/length.ts";
import { say, t } from "../../core/message.ts";
import type { PlanNode } from "../../core/plan.ts";
import type { Caption } from "../../report/captions.ts";
import type { CutLine } from "../../report/drawing.ts";
import { type Box } from "../../report/label-fit.ts";
import { tidyLength } from "../../report/rounded-length.ts";
import { shorten } from "../../report/shorten.ts";
import type { Draft } from "../tools/drafts.ts";
import { centreOf, clamp, grown, isUpright, toScreen, type Point } from "../tools/viewport.ts";
import { visibleBox } from "./paint-sheet.ts";
import { font, labelFor, labelRoom, measureText } from "./lettering.ts";
import {
  boxAround,
  clipped,
  fillRounded,
  isEmpty,
  paintPill,
  pillWidth,
  strokeBox,
  strokeLine,
  write,
  type Frame,
  type Pen,
} from "./pen.ts";

/** Above the piece where there is room. */
function calloutCentre(piece: Box, width: number, room: Box): Point {
  return {
    x: clamp(centreOf(piece).x, room.left + width / 2 + 4, room.right - width / 2 - 4),
    y: piece.top - 34 > room.top ? piece.top - 19 : Math.min(piece.bottom + 19, room.bottom - 19),
  };
}

/** Names a piece beside it, unless the label on the piece already says it all. */
export function paintCallout(pen: Pen, frame: Frame, node: PlanNode, caption: Caption): void {
  const { room, inks } = frame;
  const whole = visibleBox(frame, node);
  const box = whole && clipped(whole, room);
  if (!box || isEmpty(box)) return;
  const label = node.kind === "part" || node.kind === "offcut" ? labelFor(caption, labelRoom(caption, box)) : null;
  const saysAll = label?.lines[0].text === say(caption.name) && label.lines[1]?.text === caption.size;
  if (saysAll && (!caption.finished || label.lines.some(({ quiet }) => quiet))) return;

  const size = caption.finished ? t`${caption.size}, finished ${caption.finished}` : caption.size;
  const sizeWidth = measureText(size, false) * 12;
  const nameRoom = room.right - room.left - sizeWidth - 70;
  const name = shorten(say(caption.name), nameRoom / 12, (text) => measureText(text, true), caption.rivals) ?? "";
  const width = measureText(name, true) * 12 + sizeWidth + 24;
  const { x, y } = calloutCentre(box, width, room);
  fillRounded(pen, boxAround({ x, y }, width, 24), 6, inks.text);
  write(pen, name, { x: x - width / 2 + 8, y }, font(12, true), inks.sheet, "left");
  write(pen, size, { x: x + width / 2 - 8, y }, font(12), inks.sheet, "right");
}

/** The player's latest cut: the piece it is made in, its number, and its distance from that piece's edge. */
export function paintLatestCut(pen: Pen, frame: Frame, line: CutLine, unit: Unit): void {
  const { view, room, inks } = frame;
  const { cut } = line;
  const piece = visibleBox(frame, cut.piece);
  if (!piece) return;
  strokeBox(pen, grown(piece, 1), inks.accent, 1.5);

  const vertical = isUpright(view, cut.direction);
  const seen = clipped(piece, room);
  const blade = toScreen(view, { x: line.x1, y: line.y1 });
  // `along` runs with the cut, and `across` from the piece's edge to it.
  const point = (along: number, across: number): Point =>
    vertical ? { x: across, y: along } : { x: along, y: across };
  const [start, end] = vertical ? [seen.bottom, seen.top] : [seen.left, seen.right];
  const [edge, at] = vertical ? [seen.left, blade.x] : [view.isTurned ? seen.top : seen.bottom, blade.y];
  const outwards = vertical ? -1 : 1;
  strokeLine(pen, point(start, at), point(end, at), inks.sheet, 7);
  strokeLine(pen, point(start, at), point(end, at), inks.accent, 3);

  const text = tidyLength(cut.position, unit);
  const number = String(cut.number);
  const measureAt = start + outwards * Math.min(vertical ? 18 : pillWidth(text) / 2 + 8, Math.abs(end - start) / 2);
  strokeLine(pen, point(measureAt, edge), point(measureAt, at), inks.accent, 1.5);
  strokeLine(pen, point(measureAt - 4, edge), point(measureAt + 4, edge), inks.accent, 1.5);
  const textRoom = vertical ? pillWidth(text) : 20;
  // With no room between the edge and the blade, the figure moves to the blade's other side.
  const textAt =
    Math.abs(at - edge) > textRoom + 10
      ? (edge + at) / 2
      : at + (vertical || view.isTurned ? 1 : -1) * (textRoom / 2 + 6);
  paintPill(pen, text, point(measureAt, textAt), inks.sheet, inks.accent, inks.accent);

  const tip = point(end + outwards * (vertical ? 10 : pillWidth(number) / 2), at);
  const badge = vertical
    ? { ...tip, y: Math.max(tip.y, room.top + 12) }
    : { ...tip, x: Math.min(tip.x, room.right - pillWidth(number) / 2 - 2) };
  paintPill(pen, number, badge, inks.accent, inks.onAccent, inks.sheet);
}

export function paintGuides(pen: Pen, { view, screen, inks }: Frame, { guides }: Draft): void {
  const { x, y } = toScreen(view, { x: guides.x ?? 0, y: guides.y ?? 0 });
  const [upright, level] = view.isTurned ? [guides.y, guides.x] : [guides.x, guides.y];
  if (upright !== null) strokeLine(pen, { x, y: 0 }, { x, y: screen.bottom }, inks.guide);
  if (level !== null) strokeLine(pen, { x: 0, y }, { x: screen.right, y }, inks.guide);
}
