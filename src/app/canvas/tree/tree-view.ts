import type { Box } from "../../../report/label-fit.ts";
import type { Branch } from "../../../report/tree/branches.ts";
import { KNOB_ROOM, type Place, type TreeLayout } from "../../../report/tree/layout.ts";
import { clamp, grown, isInside, panBy, zoomAt, type Point, type View } from "../../tools/viewport.ts";

/** A laid-out tree in its window. A view's offsets are the tree's top left corner, with y downwards. */
export interface Stage {
  readonly layout: TreeLayout;
  /** The canvas less its margins. */
  readonly room: Box;
  /** The scale at which the tree was fitted: more than 1 for a projector. */
  readonly usual: number;
}

/** What the pointer is on. */
export interface Target {
  readonly branch: Branch;
  readonly kind: "piece" | "knob" | "count";
}

const NEAREST = 5;
/** A tree that has to be smaller than this share of its usual size to fit is first shown in part. */
const READABLE = 0.8;

const widthOf = (box: Box): number => box.right - box.left;
const heightOf = (box: Box): number => box.bottom - box.top;

/** Zooming out stops drawing the levels together once they fit, so that a very wide tree stays a tree. */
export function levelScale({ layout, room, usual }: Stage, scale: number): number {
  return Math.max(scale, Math.min(usual, heightOf(room) / layout.height));
}

export function pointOf(stage: Stage, view: View, { x, y }: Point): Point {
  return { x: view.offsetX + x * view.scale, y: view.offsetY + y * levelScale(stage, view.scale) };
}

/** One of a node's boxes, on the screen. */
export function boxAt({ x, y }: Point, scale: number, { left, top, right, bottom }: Box): Box {
  return { left: x + left * scale, top: y + top * scale, right: x + right * scale, bottom: y + bottom * scale };
}

/** How far below a node's top the line to its children starts. */
export function stemOf({ isLow }: TreeLayout, { picture, label }: Place): number {
  return ((!isLow && label) || picture).bottom;
}

function centred(stage: Stage, scale: number, x: number): View {
  const { layout, room } = stage;
  const spare = Math.max(0, heightOf(room) - layout.height * levelScale(stage, scale));
  return { scale, offsetX: room.left + widthOf(room) / 2 - x * scale, offsetY: room.top + spare / 2 };
}

export function wholeView(stage: Stage): View {
  const { layout, room, usual } = stage;
  const scale = Math.min(usual, widthOf(room) / layout.width, heightOf(room) / layout.height);
  return centred(stage, scale, layout.width / 2);
}

export function isReadableWhole(stage: Stage): boolean {
  return wholeView(stage).scale >= READABLE * stage.usual;
}

/** The whole tree or, where that could not be read, its top. */
export function firstView(stage: Stage): View {
  return isReadableWhole(stage) ? wholeView(stage) : centred(stage, stage.usual, stage.layout.places[0].x);
}

/** Limits a zoom about `anchor`, and stops a pan before the tree is lost. */
export function limited(stage: Stage, wanted: View, anchor: Point): View {
  const { layout, room, usual } = stage;
  const scale = clamp(wanted.scale, Math.min(wholeView(stage).scale, usual / 2), NEAREST * usual);
  const view = zoomAt(wanted, anchor, scale / wanted.scale, scale);
  const [width, height] = [layout.width * scale, layout.height * levelScale(stage, scale)];
  const [across, down] = [Math.min(width, widthOf(room) / 3), Math.min(height, heightOf(room) / 2)];
  const isStretched = levelScale(stage, scale) > scale;
  return {
    scale,
    offsetX: clamp(view.offsetX, room.left + across - width, room.right - across),
    offsetY: isStretched
      ? centred(stage, scale, 0).offsetY
      : clamp(view.offsetY, room.top + down - height, room.bottom - down),
  };
}

/** Pans as little as shows all of these nodes, or as many of the last ones as there is room for. */
export function revealing(stage: Stage, from: View, branches: readonly Branch[]): View {
  const { layout, room } = stage;
  const margin = Math.min(60, widthOf(room) / 10);
  return branches.reduce((view, { index, fold }) => {
    const place = layout.places[index];
    const box = boxAt(pointOf(stage, view, place), view.scale, place.bounds);
    const bottom = box.bottom + (fold === "closed" ? KNOB_ROOM * view.scale : 0);
    const x =
      box.left < room.left - 1
        ? room.left + margin - box.left
        : box.right > room.right + 1
          ? room.right - margin - box.right
          : 0;
    const y = box.top < room.top - 1 ? room.top - box.top : bottom > room.bottom + 1 ? room.bottom - bottom : 0;
    return x || y ? panBy(view, x, y) : view;
  }, from);
}

/** `reach` is how far from a thing, in pixels, still counts as on it. */
export function targetAt(stage: Stage, view: View, at: Point, reach: number): Target | null {
  const { layout } = stage;
  const { scale } = view;
  const hasMarks = scale >= SMALLEST_MARKS;
  let near: Target | null = null;
  for (const branch of layout.branches) {
    const place = layout.places[branch.index];
    const top = pointOf(stage, view, place);
    const bounds = boxAt(top, scale, place.bounds);
    if (at.x < bounds.left - 20 || at.x > bounds.right + 20) continue;
    if (isInside(boxAt(top, scale, place.picture), at)) return { branch, kind: "piece" };
    if (hasMarks && place.count && isInside(grown(boxAt(top, scale, place.count), reach), at))
      return { branch, kind: "count" };
    const knob = knobOf(layout, place, top, scale);
    if (hasMarks && branch.fold && Math.hypot(knob.x - at.x, knob.y - at.y) <= KNOB_RADIUS + 2 * reach)
      near = { branch, kind: "knob" };
    else if (isInside(grown(bounds, reach), at)) near ??= { branch, kind: "piece" };
  }
  return near;
}

/** Below this scale numbers, labels and knobs are left out. */
export const SMALLEST_MARKS = 0.62;
export const KNOB_RADIUS = 5.5;

export function knobOf(layout: TreeLayout, place: Place, top: Point, scale: number): Point {
  return { x: top.x, y: top.y + stemOf(layout, place) * scale + KNOB_RADIUS + 1 };
}
