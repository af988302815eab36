import type { Rect } from "../../core/geometry.ts";
import type { Sheet } from "../../core/job.ts";
import type { Unit } from "../../core/length.ts";
import type { Box } from "../../report/label-fit.ts";
import { boxOf, centreOf, grown, isInside, screenStep, sheetStep, toSheet, type Point, type View } from "./viewport.ts";

export type Tool = "select" | "sheet" | "defect" | "pan" | "knife";

/** What a tool works on. */
export interface Scene {
  readonly tool: Tool;
  readonly unit: Unit;
  readonly sheet: Sheet | null;
  /** The sheet less its trim. */
  readonly usable: Rect | null;
  readonly selectedDefect: number | null;
  readonly view: View;
  readonly fitScale: number;
  /** The pieces lie apart, so no defect or edge is where the sheet has it. */
  readonly isApart?: boolean;
  /** What a press at a point of the sheet would take hold of: a part, the selected piece, or nothing. */
  readonly holdAt?: (at: Point) => "part" | "selection" | null;
}

/** Which edges a handle moves, along the sheet's axes: -1 the one nearer the origin, 1 the farther one, 0 neither. */
export interface Handle {
  readonly x: -1 | 0 | 1;
  readonly y: -1 | 0 | 1;
}

/** What a drag does. A new tool adds its kinds here, to `grabAt` and to `draftOf`. */
export type Grab =
  | { readonly kind: "pan" }
  /** A finger that lands on a piece which is not selected pans, unless it rests there first. */
  | { readonly kind: "lift"; readonly needsRest: boolean }
  | { readonly kind: "knife" }
  | { readonly kind: "draw-sheet" }
  | { readonly kind: "resize-sheet"; readonly handle: Handle }
  | { readonly kind: "draw-defect" }
  | { readonly kind: "move-defect"; readonly index: number }
  | { readonly kind: "resize-defect"; readonly index: number; readonly handle: Handle };

export const CORNERS: readonly Handle[] = [
  { x: 1, y: 1 },
  { x: -1, y: 1 },
  { x: 1, y: -1 },
  { x: -1, y: -1 },
];
/** The origin stays where it is, so a sheet grows only up and to the right. */
export const SHEET_HANDLES: readonly Handle[] = [
  { x: 1, y: 1 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
];

const SMALLEST_MARK = 18;

export function handlePoint(view: View, box: Box, handle: Handle): Point {
  const { x, y } = screenStep(view, handle);
  const centre = centreOf(box);
  return { x: [box.left, centre.x, box.right][x + 1], y: [box.top, centre.y, box.bottom][y + 1] };
}

/** A defect's box, made large enough to see and to take hold of. */
export function markOf(box: Box): Box {
  const x = Math.max(0, SMALLEST_MARK - (box.right - box.left)) / 2;
  const y = Math.max(0, SMALLEST_MARK - (box.bottom - box.top)) / 2;
  return { left: box.left - x, right: box.right + x, top: box.top - y, bottom: box.bottom + y };
}

export function grabAt(scene: Scene, at: Point, touch: boolean): Grab {
  const { tool, sheet, view, selectedDefect } = scene;
  if (tool === "pan") return { kind: "pan" };
  if (!sheet) return { kind: tool === "defect" ? "pan" : "draw-sheet" };
  if (tool === "sheet") return { kind: "draw-sheet" };
  if (tool === "defect") return { kind: "draw-defect" };
  if (tool === "knife") return { kind: "knife" };

  const liftOrPan = (): Grab => {
    const held = scene.holdAt?.(toSheet(view, at));
    return held ? { kind: "lift", needsRest: touch && held === "part" } : { kind: "pan" };
  };
  if (scene.isApart) return liftOrPan();
  const reach = touch ? 16 : 5;
  const chosen = selectedDefect === null ? undefined : sheet.defects[selectedDefect];
  if (chosen && selectedDefect !== null) {
    const handle = edgesAt(view, markOf(boxOf(view, chosen)), at, reach);
    if (handle) return { kind: "resize-defect", index: selectedDefect, handle };
  }
  const index = defectAt(scene, at, touch ? 8 : 1);
  if (index !== null) return { kind: "move-defect", index };

  const box = boxOf(view, { x: 0, y: 0, width: sheet.width, height: sheet.height });
  // A finger has to find a handle, or every pan that began near an edge would resize the sheet.
  const handle = touch
    ? SHEET_HANDLES.find((each) => distance(handlePoint(view, box, each), at) <= reach)
    : edgesAt(view, box, at, reach);
  if (!handle || (handle.x < 1 && handle.y < 1)) return liftOrPan();
  return { kind: "resize-sheet", handle: { x: handle.x === 1 ? 1 : 0, y: handle.y === 1 ? 1 : 0 } };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The smallest defect under the pointer, so that one inside another can be reached. */
function defectAt({ sheet, view }: Scene, at: Point, reach: number): number | null {
  let found: number | null = null;
  let smallest = Infinity;
  sheet?.defects.forEach((defect, index) => {
    const area = defect.width * defect.height;
    if (area <= smallest && isInside(grown(markOf(boxOf(view, defect)), reach), at)) [found, smallest] = [index, area];
  });
  return found;
}

function edgesAt(view: View, box: Box, at: Point, reach: number): Handle | null {
  if (!isInside(grown(box, reach), at)) return null;
  // The middle of a small box is left for moving it.
  const side = (value: number, low: number, high: number): -1 | 0 | 1 => {
    const inward = Math.min(reach, (high - low) / 6);
    return value <= low + inward ? -1 : value >= high - inward ? 1 : 0;
  };
  const { x, y } = sheetStep(view, { x: side(at.x, box.left, box.right), y: side(at.y, box.top, box.bottom) });
  return x || y ? ({ x, y } as Handle) : null;
}

export function cursorFor(grab: Grab, { tool, view }: Scene, held: boolean): string {
  switch (grab.kind) {
    case "pan":
      return held ? "grabbing" : tool === "pan" ? "grab" : "default";
    case "lift":
      return "default";
    case "knife":
    case "draw-sheet":
    case "draw-defect":
      return "crosshair";
    case "move-defect":
      return "move";
    case "resize-sheet":
    case "resize-defect": {
      const { x, y } = screenStep(view, grab.handle);
      return `${x === 0 ? "ns" : y === 0 ? "ew" : x === y ? "nwse" : "nesw"}-resize`;
    }
  }
}
