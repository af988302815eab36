import { leavesIn } from "../../../core/cut-tree/tree.ts";
import { overlaps, sliceOf, type Rect } from "../../../core/geometry.ts";
import { onceFor } from "../../../core/once-for.ts";
import type { PlanNode } from "../../../core/plan.ts";
import type { Box } from "../../../report/label-fit.ts";
import type { Inks } from "../../../report/palette.ts";
import type { Piece } from "../../../report/pieces.ts";
import { clamp, isUpright } from "../../tools/viewport.ts";
import { fillBox, type Pen } from "../pen.ts";

export interface PictureLook {
  readonly inks: Inks;
  /** A leaf's colour. What is worked out from it is kept for as long as this function is. */
  readonly tintOf: (node: PlanNode) => string;
  readonly hatch: string | CanvasPattern;
  readonly defects: readonly Rect[];
  /** How many cuts are made. */
  readonly done: number;
  readonly isTurned: boolean;
}

/** In parts. */
const CROWDED = 30;
/** In pixels. Seams and cuts that lie closer are not drawn. */
const FINEST = 4;
const LEAST_DEFECT = 3;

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

/** A crowded piece's leaves by colour, in a square of side 1. They serve at any size, so a frame only has to fill them. */
const mosaicsIn = onceFor((tintOf: PictureLook["tintOf"]) =>
  onceFor(({ node: whole }: Piece): ReadonlyMap<string, Path2D> => {
    const paths = new Map<string, Path2D>();
    const widestSeam = Math.max(whole.width, whole.height) / 200;
    for (const leaf of leavesIn(whole)) {
      const tint = tintOf(leaf);
      const path = paths.get(tint) ?? new Path2D();
      const seam = Math.min(widestSeam, leaf.width / 10, leaf.height / 10);
      const [x, y] = [(leaf.x - whole.x) / whole.width, (leaf.y - whole.y) / whole.height];
      path.rect(x, y, (leaf.width - seam) / whole.width, (leaf.height - seam) / whole.height);
      paths.set(tint, path);
    }
    return paths;
  }),
);

function paintMosaic(pen: Pen, { tintOf, isTurned }: PictureLook, piece: Piece, box: Box): void {
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  pen.save();
  if (isTurned) pen.transform(0, height, width, 0, box.left, box.top);
  else pen.transform(width, 0, 0, -height, box.left, box.bottom);
  for (const [tint, path] of mosaicsIn(tintOf)(piece)) {
    pen.fillStyle = tint;
    pen.fill(path);
  }
  pen.restore();
}

/** On whole pixels. The ground shows between leaves, as the seam of a cut that is still to come. */
function paintLeaves(pen: Pen, look: PictureLook, piece: Piece, box: Box, place: (rect: Rect) => Box): void {
  const seamed = (size: number, isInner: boolean): number => (isInner && size >= FINEST ? size - 1 : size);
  for (const leaf of leavesIn(piece.node)) {
    const { left, top, right, bottom } = place(leaf);
    pen.fillStyle = leaf.kind === "waste" ? look.hatch : look.tintOf(leaf);
    pen.fillRect(left, top, seamed(right - left, right < box.right), seamed(bottom - top, bottom < box.bottom));
  }
}

/** A piece with its parts and defects, and the cuts that split it. The box is in whole pixels. */
export function paintPicture(pen: Pen, look: PictureLook, piece: Piece, box: Box): void {
  const place = placer(piece.node, box, look.isTurned);
  fillBox(pen, box, look.inks.sheet);
  if (piece.parts > CROWDED) paintMosaic(pen, look, piece, box);
  else paintLeaves(pen, look, piece, box, place);
  paintCuts(pen, look, piece, box, place);

  pen.fillStyle = look.inks.defect;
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
  const isCrowded = apart < FINEST && cuts.length > 6;
  const weight = Math.min(width, height) > 48 && apart > 16 ? 2 : 1;
  let last = -Infinity;
  // Of cuts that would merge into a blur, only the newest is drawn.
  for (const { at, number } of isCrowded ? cuts.filter((cut) => cut.number === done) : cuts) {
    const { left, top } = place(sliceOf(node, node.direction, at, at));
    const [middle, isNewest, isMade] = [upright ? left : top, number === done, number <= done];
    if (!isNewest && Math.abs(middle - last) < 2) continue;
    last = middle;
    pen.fillStyle = isNewest ? inks.accent : isMade ? inks.cut : inks.outline;
    const [thick, out] = isNewest ? [weight + 1, 4] : [weight, isMade ? 2 : 0];
    const from = middle - Math.ceil(thick / 2);
    if (upright) pen.fillRect(from, box.top - out, thick, height + 2 * out);
    else pen.fillRect(box.left - out, from, width + 2 * out, thick);
  }
}
