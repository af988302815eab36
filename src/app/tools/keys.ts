import { toLength, type Unit } from "../../core/length.ts";
import { nudged, stampedDefect } from "./drafts.ts";
import { addDefect, changeDefect, chooseDefect, choosePiece, removeDefect, type Effect } from "./effects.ts";
import type { Scene } from "./scene.ts";
import { panBy, sheetStep, toSheet, zoomAt, type Point } from "./viewport.ts";

export const ZOOM_STEP = Math.SQRT2;

/** As steps on the screen. */
export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** In units: a plain nudge, and one with Shift. */
export const NUDGES: Record<Unit, readonly [number, number]> = { mm: [1, 10], cm: [0.1, 1], in: [1 / 16, 1] };

/** What a key does on the canvas, whose middle is `centre`; null leaves the key to the page. */
export function keyEffects(key: string, shift: boolean, scene: Scene, centre: Point): Effect[] | null {
  const { sheet, view, selectedDefect: index } = scene;
  const zoom = (factor: number): Effect[] => [{ kind: "view", view: zoomAt(view, centre, factor, scene.fitScale) }];
  if (key === "+" || key === "=") return zoom(ZOOM_STEP);
  if (key === "-" || key === "_") return zoom(1 / ZOOM_STEP);
  if (key === "0") return [{ kind: "fit" }];
  if (key === "Escape") return scene.tool === "select" ? choosePiece(null) : [{ kind: "tool-done" }];

  const arrow = ARROWS[key];
  if (sheet && index !== null && sheet.defects[index]) {
    if (key === "Delete" || key === "Backspace") return removeDefect(sheet, index);
    const step = toLength(NUDGES[scene.unit][shift ? 1 : 0]);
    const by = arrow && sheetStep(view, { x: arrow.x * step, y: arrow.y * step });
    if (by) return changeDefect(sheet, index, nudged(sheet.defects[index], sheet, by));
  }
  const pixels = shift ? 200 : 50;
  if (arrow) return [{ kind: "view", view: panBy(view, -arrow.x * pixels, -arrow.y * pixels) }];
  if (key !== "Enter" || !sheet) return null;
  if (scene.tool === "defect") return addDefect(sheet, stampedDefect(scene, sheet, toSheet(view, centre)));
  const count = sheet.defects.length;
  return count > 0 ? chooseDefect(index === null ? 0 : (index + (shift ? count - 1 : 1)) % count) : null;
}
