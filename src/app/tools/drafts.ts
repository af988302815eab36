import type { Rect } from "../../core/geometry.ts";
import type { Sheet } from "../../core/job.ts";
import type { Length } from "../../core/length.ts";
import { LARGEST_LENGTH } from "../../core/limits.ts";
import type { Grab, Handle, Scene } from "./scene.ts";
import { roundStep, snap, snappingAt, type Snapping } from "./snapping.ts";
import { clamp, type Point } from "./viewport.ts";

/** The rectangle that a drag would make if it ended now. */
export interface Draft {
  /** The sheet, or a defect's index; a new defect has the next free one. */
  readonly of: "sheet" | number;
  readonly rect: Rect;
  /** The edges that it has snapped to. */
  readonly guides: { readonly x: Length | null; readonly y: Length | null };
}

type Axis = "x" | "y";
const EXTENT = { x: "width", y: "height" } as const;

interface Span {
  readonly start: Length;
  readonly extent: Length;
  readonly guide: Length | null;
}

/** One axis of a drag: where it began and is now, and what it may snap to. */
interface Track {
  readonly from: Length;
  readonly to: Length;
  readonly limit: Length;
  readonly edges: readonly Length[];
  readonly snapping: Snapping;
}

/** Always worked out from where the drag began, so no rounding builds up. Points are in sheet coordinates. */
export function draftOf(scene: Scene, grab: Grab, from: Point, to: Point, free: boolean): Draft | null {
  const { sheet } = scene;
  const snapping = snappingAt(scene.view.scale, scene.unit, free);
  const build = (of: Draft["of"], spanOf: (track: Track, axis: Axis) => Span): Draft => {
    const [x, y] = (["x", "y"] as const).map((axis) => {
      const limit = sheet?.[EXTENT[axis]] ?? 0;
      return spanOf({ from: from[axis], to: to[axis], limit, edges: edgesOf(scene, axis, of), snapping }, axis);
    });
    return {
      of,
      rect: { x: x.start, y: y.start, width: x.extent, height: y.extent },
      guides: { x: x.guide, y: y.guide },
    };
  };
  if (grab.kind === "draw-sheet") return build("sheet", drawnSheet);
  if (!sheet || grab.kind === "pan" || grab.kind === "lift" || grab.kind === "knife") return null;
  if (grab.kind === "resize-sheet") return build("sheet", (track, axis) => resizedSheet(track, grab.handle[axis]));
  if (grab.kind === "draw-defect") return build(sheet.defects.length, drawn);
  const defect = sheet.defects[grab.index];
  if (!defect) return null;
  return build(grab.index, (track, axis) => {
    const span = { start: defect[axis], extent: defect[EXTENT[axis]], guide: null };
    return grab.kind === "move-defect" ? moved(track, span) : resized(track, span, grab.handle[axis]);
  });
}

function edgesOf({ sheet, usable }: Scene, axis: Axis, moving: Draft["of"]): Length[] {
  if (!sheet || moving === "sheet") return [];
  const rects = [...sheet.defects.filter((_, index) => index !== moving), ...(usable ? [usable] : [])];
  return [...rects.flatMap((rect) => [rect[axis], rect[axis] + rect[EXTENT[axis]]]), 0, sheet[EXTENT[axis]]];
}

function drawnSheet({ from, to, snapping }: Track): Span {
  const extent = clamp(snap(Math.abs(to - from), [], snapping).value, snapping.step, LARGEST_LENGTH);
  return { start: to < from ? from - extent : from, extent, guide: null };
}

function resizedSheet({ from, to, limit, snapping }: Track, side: Handle[Axis]): Span {
  // The old size pulls too, so that a corner can change one side and leave the other as it was.
  const extent =
    side === 0 ? limit : clamp(snap(limit + to - from, [limit], snapping).value, snapping.step, LARGEST_LENGTH);
  return { start: 0, extent, guide: null };
}

function drawn({ from, to, limit, edges, snapping }: Track): Span {
  const [first, last] = [from, to].map((value) => snap(value, edges, snapping));
  const [a, b] = [clamp(first.value, 0, limit), clamp(last.value, 0, limit)];
  if (a !== b) return { start: Math.min(a, b), extent: Math.abs(a - b), guide: last.guide };
  // A straight stroke on the sheet is a scratch, one step thick. Beside the sheet it is nothing.
  const beside = Math.max(from, to) < 0 || Math.min(from, to) > limit;
  const extent = beside ? 0 : Math.min(snapping.step, limit);
  return { start: Math.min(a, limit - extent), extent, guide: null };
}

function moved({ from, to, limit, edges, snapping }: Track, span: Span): Span {
  if (from === to) return span;
  const { value, guide } = snap(span.start + to - from, edges, snapping, span.extent);
  const start = keptOnSheet(value, span.start, span.extent, limit);
  return { start, extent: span.extent, guide: start === value ? guide : null };
}

/** A defect that already reaches past an edge may stay so, but goes no further. */
function keptOnSheet(start: Length, before: Length, extent: Length, limit: Length): Length {
  return clamp(start, Math.min(0, before), Math.max(limit - extent, before));
}

function resized({ from, to, limit, edges, snapping }: Track, span: Span, side: Handle[Axis]): Span {
  if (side === 0 || from === to) return span;
  const end = span.start + span.extent;
  const [fixed, held] = side === 1 ? [span.start, end] : [end, span.start];
  const { value, guide } = snap(held + to - from, edges, snapping);
  const edge = clamp(value, Math.min(0, span.start), Math.max(limit, end));
  if (edge !== fixed) return { start: Math.min(edge, fixed), extent: Math.abs(edge - fixed), guide };
  const extent = Math.min(snapping.step, span.extent);
  return { start: side === 1 ? fixed : fixed - extent, extent, guide: null };
}

/** The defect that a click makes: a small square around the point. */
export function stampedDefect(scene: Scene, sheet: Sheet, at: Point): Rect {
  const side = Math.min(roundStep(scene.view.scale, scene.unit, 14), sheet.width, sheet.height);
  const snapping = snappingAt(scene.view.scale, scene.unit, false);
  const start = (axis: Axis): Length =>
    clamp(snap(at[axis] - side / 2, [], snapping).value, 0, sheet[EXTENT[axis]] - side);
  return { x: start("x"), y: start("y"), width: side, height: side };
}

export function nudged(defect: Rect, sheet: Sheet, by: Point): Rect {
  const start = (axis: Axis): Length =>
    keptOnSheet(defect[axis] + by[axis], defect[axis], defect[EXTENT[axis]], sheet[EXTENT[axis]]);
  return { x: start("x"), y: start("y"), width: defect.width, height: defect.height };
}
