import { overlaps, sliceOf, type Rect } from "../../../core/geometry.ts";
import type { PlanNode } from "../../../core/plan.ts";
import type { Box } from "../../../report/label-fit.ts";
import type { Inks } from "../../../report/palette.ts";
import type { Piece } from "../../../report/pieces.ts";
import { clamp, isUpright } from "../../tools/viewport.ts";
import type { Pen } from "../pen.ts";

export interface PictureLook {
  readonly inks: Inks;
  readonly screen: Box;
  readonly fillOf: (node: PlanNode) => string | CanvasPattern;
  readonly defects: readonly Rect[];
  /** How many cuts are made. */
  readonly done: number;
  readonly isTurned: boolean;
}

/** In pixels. A smaller piece is one patch of colour, and cuts that lie closer are not drawn. */
const FINEST = 4;
const LEAST_DEFECT = 3;

/** The leaf that stands for a piece that is too small to show its parts. */
function sampleOf({ node, children }: Piece): PlanNode {
  const child = children.find(({ parts }) => parts > 0) ?? children.at(0);
  return child ? sampleOf(child) : node;
}

/** Where the rectangles of a piece lie in its picture, in whole pixels. */
function placer(whole: Rect, box: Box, isTurned: boolean): (rect: Rect) => Box {
  const [length, width] = [Math.max(1, whole.width), Math.max(1, whole.height)];
  const across = (share: number): number => Math.round(box.left + clamp(share, 0, 1) * (box.right - box.left));
  const down = (share: number): number => Math.round(box.top + clamp(share, 0, 1) * (box.bottom - box.top));
  return (rect) => {
    const [x1, y1] = [(rect.x - whole.x) / length, (rect.y - whole.y) / width];
    const [x2, y2] = [x1 + rect.width / length, y1 + rect.height / width];
    return isTurned
      ? { left: across(y1), right: across(y2), top: down(x1), bottom: down(x2) }
      : { left: across(x1), right: across(x2), top: down(1 - y2), bottom: down(1 - y1) };
  };
}

/** A piece with its parts and defects, and the cuts that split it. The box is in whole pixels. */
export function paintPicture(pen: Pen, look: PictureLook, piece: Piece, box: Box): void {
  const { inks, screen, fillOf } = look;
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const place = placer(piece.node, box, look.isTurned);

  let fill: string | CanvasPattern = (pen.fillStyle = inks.sheet);
  pen.fillRect(box.left, box.top, width, height);
  // The ground shows between parts, as the seam of a cut that is still to come.
  const seamed = (size: number, isInner: boolean): number => (isInner && size >= FINEST ? size - 1 : size);
  function patch(node: PlanNode, { left, top, right, bottom }: Box): void {
    const wanted = fillOf(node);
    if (wanted !== fill) fill = pen.fillStyle = wanted;
    pen.fillRect(left, top, seamed(right - left, right < box.right), seamed(bottom - top, bottom < box.bottom));
  }
  function paint(inner: Piece): void {
    const { node, children } = inner;
    const own = place(node);
    const { left, top, right, bottom } = own;
    if (right <= left || bottom <= top) return;
    if (right < screen.left || left > screen.right || bottom < screen.top || top > screen.bottom) return;
    const isFine = Math.max(right - left, bottom - top) < FINEST || Math.min(right - left, bottom - top) < 2;
    if (node.kind !== "cut" || isFine) return patch(sampleOf(inner), own);
    const extent = isUpright(look, node.direction) ? right - left : bottom - top;
    if (extent / children.length >= FINEST) return children.forEach(paint);
    // Neighbours of one colour that are too fine to tell apart are painted as one.
    for (let first = 0, next = 1; first < children.length; first = next++) {
      const from = children[first].node;
      while (from.kind !== "cut" && next < children.length && isSameLeaf(children[next].node, from)) next++;
      const to = children[next - 1].node;
      if (from === to) paint(children[first]);
      else patch(from, place({ ...from, width: to.x + to.width - from.x, height: to.y + to.height - from.y }));
    }
  }
  paint(piece);
  paintCuts(pen, look, piece, box, place);

  pen.fillStyle = inks.defect;
  for (const defect of look.defects) {
    if (!overlaps(defect, piece.node)) continue;
    const seen = place(defect);
    const [left, top] = [Math.min(seen.left, box.right - LEAST_DEFECT), Math.min(seen.top, box.bottom - LEAST_DEFECT)];
    pen.fillRect(left, top, Math.max(LEAST_DEFECT, seen.right - left), Math.max(LEAST_DEFECT, seen.bottom - top));
  }
}

/** A cut that is made sticks out at both ends, as it does in a drawing on paper. */
function paintCuts(pen: Pen, look: PictureLook, { node, cuts }: Piece, box: Box, place: (rect: Rect) => Box): void {
  if (node.kind !== "cut") return;
  const { inks, done } = look;
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const upright = isUpright(look, node.direction);
  const apart = (upright ? width : height) / (cuts.length + 1);
  const isCrowded = apart < 1.5 * FINEST && cuts.length > 4;
  const weight = Math.min(width, height) > 48 && apart > 16 ? 2 : 1;
  let last = -Infinity;
  for (const { at, number } of cuts) {
    const { left, top } = place(sliceOf(node, node.direction, at, at));
    const [middle, isNewest, isMade] = [upright ? left : top, number === done, number <= done];
    if (!isNewest && Math.abs(middle - last) < (isCrowded ? FINEST : 2)) continue;
    last = middle;
    pen.fillStyle = isNewest ? inks.accent : isMade && !isCrowded ? inks.cut : inks.outline;
    const [thick, out] = isNewest ? [weight + 1, 4] : [weight, isMade && !isCrowded ? 2 : 0];
    const from = middle - Math.ceil(thick / 2);
    if (upright) pen.fillRect(from, box.top - out, thick, height + 2 * out);
    else pen.fillRect(box.left - out, from, width + 2 * out, thick);
  }
}

function isSameLeaf(a: PlanNode, b: PlanNode): boolean {
  return a.kind === "part" ? b.kind === "part" && a.part === b.part : a.kind === b.kind;
}
