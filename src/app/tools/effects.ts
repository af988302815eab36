import { isSameRect, type Rect, type Size } from "../../core/geometry.ts";
import type { Defect, Sheet } from "../../core/job.ts";
import type { Point, View } from "./viewport.ts";

/** What a tool asks of the page. Only `sheet-size` and `defects` change the job, and a gesture gives one at most. */
export type Effect =
  | { readonly kind: "view"; readonly view: View }
  | { readonly kind: "fit" }
  | { readonly kind: "sheet-size"; readonly size: Size }
  | { readonly kind: "defects"; readonly defects: readonly Defect[] }
  | { readonly kind: "select-defect"; readonly index: number | null }
  /** Choose the piece at a point of the sheet, or none. */
  | { readonly kind: "select-piece"; readonly at: Point | null }
  | { readonly kind: "tool-done" }
  | HandEffect;

/** Hands a gesture over to the tools that work on the plan. Points are in sheet coordinates. */
export type HandEffect =
  | { readonly kind: "lift"; readonly at: Point; readonly pointer: number }
  | { readonly kind: "aim"; readonly at: Point; readonly free: boolean }
  | { readonly kind: "cut" };

export function changeDefect(sheet: Sheet, index: number, rect: Rect): Effect[] {
  const old = sheet.defects[index];
  if (old && isSameRect(old, rect)) return [];
  return [{ kind: "defects", defects: defectsWith(sheet, index, rect) }];
}

/** The sheet's defects with one of them moved, or with a new one at the next free index. */
export function defectsWith({ defects }: Sheet, index: number, rect: Rect): Defect[] {
  return defects.toSpliced(index, 1, { ...rect, late: defects[index]?.late ?? false });
}

export function addDefect(sheet: Sheet, rect: Rect): Effect[] {
  if (rect.width <= 0 || rect.height <= 0) return [];
  const index = sheet.defects.length;
  return [...changeDefect(sheet, index, rect), { kind: "tool-done" }, ...chooseDefect(index)];
}

export function chooseDefect(index: number): Effect[] {
  return [
    { kind: "select-piece", at: null },
    { kind: "select-defect", index },
  ];
}

export function choosePiece(at: Point | null): Effect[] {
  return [
    { kind: "select-defect", index: null },
    { kind: "select-piece", at },
  ];
}

export function changeSheet(sheet: Sheet | null, { width, height }: Size): Effect[] {
  if (sheet?.width === width && sheet.height === height) return [];
  return [{ kind: "sheet-size", size: { width, height } }];
}

export function removeDefect(sheet: Sheet, index: number): Effect[] {
  return [
    { kind: "select-defect", index: null },
    { kind: "defects", defects: sheet.defects.toSpliced(index, 1) },
  ];
}
