import { isLeftover } from "../../core/plan.ts";
import type { Box } from "../label-fit.ts";
import { cutNumbers, type Branch } from "./branches.ts";

/** What a node may take up. Lengths in this file are in the drawing's own units, with y downwards. */
export interface Level {
  /** With its number and label. */
  readonly width: number;
  /** Of the picture alone. */
  readonly height: number;
}

export interface TreeStyle {
  /** Numbers and labels stand beside the pictures, and not over and under them. */
  readonly isLow: boolean;
  /** The pictures lie turned by a quarter, as the sheet may. */
  readonly isTurned: boolean;
  /** The last serves all deeper ones. */
  readonly levels: readonly Level[];
  /** Between one level and the next. */
  readonly drop: number;
  /** Between siblings. Cousins stand further apart. */
  readonly gap: number;
  /** The width that a node's name and size need; 0 for no label. */
  readonly labelWidth: (branch: Branch) => number;
}

/** Where a node stands. `x` and `y` are the middle of its picture's top edge, and its boxes are measured from there. */
export interface Place {
  readonly x: number;
  readonly y: number;
  readonly picture: Box;
  readonly number: Box | null;
  readonly count: Box | null;
  readonly label: Box | null;
  /** Holds all of these. */
  readonly bounds: Box;
  /** The height at which the lines to its children part. */
  readonly fork: number;
}

export interface TreeLayout {
  readonly branches: readonly Branch[];
  /** By the index of the branch. */
  readonly places: readonly Place[];
  readonly width: number;
  readonly height: number;
  readonly isLow: boolean;
}

export const CHIP_HEIGHT = 15;
export const LABEL_HEIGHT = 27;
/** Under a folded node, for the knob that opens it. */
export const KNOB_ROOM = 13;
const COUSIN_SHARE = 1.6;
const THINNEST = 4;
const NARROWEST_PICTURE = 20;
/** No picture is made smaller than this just to show that its piece is small. */
const SMALL_PICTURE = 40;
const NARROWEST_LABEL = 30;

const chipWidth = (letters: number): number => Math.max(CHIP_HEIGHT, letters * 6.2 + 7);
const box = (left: number, top: number, width: number, height: number): Box => ({
  left,
  top,
  right: left + width,
  bottom: top + height,
});

/** It keeps the piece's shape. True scale would lose the small pieces, so they are only somewhat smaller. */
function pictureOf({ piece: { node }, sliver }: Branch, sheetArea: number, most: Level, style: TreeStyle): Box {
  if (sliver) return box(-THINNEST / 2, 0, THINNEST, CHIP_HEIGHT);
  const sides = [Math.max(1, node.width), Math.max(1, node.height)];
  const [width, height] = style.isTurned ? sides.reverse() : sides;
  const full = 1.6 * style.levels[0].height;
  const side = Math.max(Math.min(full, SMALL_PICTURE), full * Math.min(1, (width * height) / sheetArea) ** 0.22);
  const [share, longest] = isLeftover(node) ? [0.7, 0.75 * full] : [1, 2 * full];
  const scale =
    share * Math.min(side / Math.sqrt(width * height), Math.min(most.width, longest) / width, most.height / height);
  const shown = Math.max(THINNEST, width * scale);
  return box(-shown / 2, 0, shown, Math.max(THINNEST, height * scale));
}

type Shape = Omit<Place, "x" | "y" | "fork">;

function shapeOf(branch: Branch, above: Box | null, sheetArea: number, style: TreeStyle): Shape {
  const { isLow, levels, labelWidth } = style;
  const level = levels[Math.min(branch.depth, levels.length - 1)];
  const [digits, copies] = [cutNumbers(branch).length, branch.rows.length];
  const numberWidth = digits && chipWidth(digits);
  const countWidth = copies > 1 ? chipWidth(String(copies).length + 1) : branch.spread && CHIP_HEIGHT;
  const free = level.width - (isLow ? numberWidth + countWidth : 0);
  // Where pictures are large enough to be compared, none outgrows the piece that it comes from.
  const within = (size: number): number => (above && !isLow ? Math.max(SMALL_PICTURE, size) : Infinity);
  const isNamed = !branch.sliver && branch.piece.node.kind === "part";
  // A part's name matters more than the size of its picture.
  const forName = isLow && isNamed && free > NARROWEST_PICTURE + NARROWEST_LABEL + 5 ? labelWidth(branch) + 5 : 0;
  const most = {
    width: Math.min(Math.max(NARROWEST_PICTURE, free - forName), within(2 * (above?.right ?? 0))),
    height: Math.min(level.height, within(above?.bottom ?? 0)),
  };
  const picture = pictureOf(branch, sheetArea, most, style);
  const beside = Math.max(0, (picture.bottom - CHIP_HEIGHT) / 2);
  const count = countWidth ? box(picture.right + (copies > 1 ? 7 : 3), beside, countWidth, CHIP_HEIGHT) : null;
  const number = !digits
    ? null
    : isLow
      ? box(picture.left - numberWidth - 4, beside, numberWidth, CHIP_HEIGHT)
      : box(-numberWidth / 2, -CHIP_HEIGHT - 4, numberWidth, CHIP_HEIGHT);

  const labelRoom = isLow ? free - 2 * picture.right - 5 : level.width;
  // A name can be shortened, but a size alone cannot.
  const needed = labelRoom < NARROWEST_LABEL ? 0 : labelWidth(branch);
  const width = needed <= labelRoom + 0.5 ? needed : isNamed && needed ? labelRoom : 0;
  const height = isNamed ? LABEL_HEIGHT - 4 : (LABEL_HEIGHT - 4) / 2;
  const label = !width
    ? null
    : isLow
      ? box((count ?? picture).right + 5, Math.max(0, (picture.bottom - height) / 2), width, height)
      : box(-width / 2, Math.max(picture.bottom, count?.bottom ?? 0) + (copies > 1 ? 8 : 5), width, height);

  const bounds = { ...picture };
  for (const mark of [number, count, label]) {
    if (!mark) continue;
    bounds.left = Math.min(bounds.left, mark.left);
    bounds.top = Math.min(bounds.top, mark.top);
    bounds.right = Math.max(bounds.right, mark.right);
    bounds.bottom = Math.max(bounds.bottom, mark.bottom);
  }
  return { picture, number, count, label, bounds };
}

/** How far a subtree reaches to either side of its top node, level by level. */
interface Contour {
  readonly left: number[];
  readonly right: number[];
}

/**
 * Each node's distance from its parent. As in Reingold and Tilford's "Tidier drawings of trees" (1981), subtrees are
 * pushed together until their contours touch, and a parent stands midway between its first and last child.
 */
function offsetsOf(
  branches: readonly Branch[],
  shapes: readonly Shape[],
  gap: number,
): { offsets: number[]; whole: Contour } {
  const offsets = branches.map(() => 0);
  function contourOf({ index, children }: Branch): Contour {
    const [left, right]: number[][] = [[], []];
    let at = 0;
    for (const child of children) {
      const own = contourOf(child);
      for (let level = 0; level < Math.min(right.length, own.left.length); level++)
        at = Math.max(at, right[level] - own.left[level] + gap * (level ? COUSIN_SHARE : 1));
      offsets[child.index] = at;
      own.right.forEach((reach, level) => {
        left[level] ??= own.left[level] + at;
        right[level] = reach + at;
      });
    }
    for (const child of children) offsets[child.index] -= at / 2;
    const { bounds } = shapes[index];
    const centred = (reach: number): number => reach - at / 2;
    return { left: [bounds.left, ...left.map(centred)], right: [bounds.right, ...right.map(centred)] };
  }
  return { offsets, whole: contourOf(branches[0]) };
}

/** Puts the root at the top, and the pieces of a level in one row, from left to right in the order they come off. */
export function layOutTree(branches: readonly Branch[], style: TreeStyle): TreeLayout {
  const { isLow, drop } = style;
  const sheet = branches[0].piece.node;
  const sheetArea = Math.max(1, sheet.width * sheet.height);
  const shapes: Shape[] = [];
  for (const branch of branches)
    shapes.push(shapeOf(branch, branch.parent && shapes[branch.parent.index].picture, sheetArea, style));
  const { offsets, whole } = offsetsOf(branches, shapes, style.gap);
  const left = Math.min(...whole.left);

  const heights = whole.left.map(() => 0);
  for (const { depth, index } of branches) heights[depth] = Math.max(heights[depth], shapes[index].bounds.bottom);
  const tops = [0];
  for (const height of heights) tops.push(tops[tops.length - 1] + height + drop);

  const forkBelow = isLow ? drop / 2 : (drop - CHIP_HEIGHT - 4) / 2;
  const places: Place[] = [];
  let height = 0;
  for (const { index, depth, parent, fold } of branches) {
    const { picture, number, count, label, bounds } = shapes[index];
    const [x, y] = [parent ? places[parent.index].x + offsets[index] : -left, tops[depth]];
    places.push({ x, y, picture, number, count, label, bounds, fork: heights[depth] + forkBelow });
    height = Math.max(height, y + bounds.bottom + (fold === "closed" ? KNOB_ROOM : 0));
  }
  return { branches, places, width: Math.max(...whole.right) - left, height, isLow };
}
