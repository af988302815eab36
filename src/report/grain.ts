import type { Rect } from "../core/geometry.ts";
import type { Length } from "../core/length.ts";

/** A line through points, from left to right. */
export type GrainLine = readonly { readonly x: Length; readonly y: Length }[];

/** Lines lie this share of the sheet's longer side apart. */
const PITCH = 1 / 75;
const POINTS = 24;
const GOLDEN = 0.618034;

/** Lines along a sheet's width that wave and break off, so that none is taken for a cut. */
export function grainLines({ x, y, width, height }: Rect): GrainLine[] {
  const rows = Math.max(2, Math.round(height / (Math.max(width, height) * PITCH)));
  const pitch = height / rows;
  return Array.from({ length: rows }, (_, row) => {
    const offset = (row * GOLDEN) % 1;
    const gap = 0.15 + 0.6 * offset;
    const line = (from: number, to: number): GrainLine =>
      Array.from({ length: POINTS }, (_point, index) => {
        const along = from + ((to - from) * index) / (POINTS - 1);
        const wave = 0.27 * Math.sin(9 * along + row / 3) + 0.13 * Math.sin(19 * along + 6 * offset);
        return { x: x + along * width, y: y + (row + 0.5 + wave) * pitch };
      });
    return [line(0, gap), line(gap + 0.1, 1)];
  }).flat();
}
