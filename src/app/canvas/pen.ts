import type { Context } from "konva/lib/Context.js";
import type { Box } from "../../report/label-fit.ts";
import type { Inks } from "../../report/palette.ts";
import type { Point, View } from "../tools/viewport.ts";
import { font, measureText } from "./lettering.ts";

type Shared = Exclude<keyof Context & keyof CanvasRenderingContext2D, "canvas" | "isPointInPath">;

/** What Konva's context and a plain canvas's, as of a thumbnail, both have. */
export type Pen = Pick<Context, Shared>;

/** What every painter of the sheet needs to know. */
export interface Frame {
  readonly view: View;
  /** The whole canvas. */
  readonly screen: Box;
  /** The canvas less the bands of the strip sizes. */
  readonly room: Box;
  readonly inks: Inks;
}

/** The part of a box within another; it has a negative size when there is none. */
export function clipped(box: Box, to: Box): Box {
  return {
    left: Math.max(box.left, to.left),
    top: Math.max(box.top, to.top),
    right: Math.min(box.right, to.right),
    bottom: Math.min(box.bottom, to.bottom),
  };
}

export function isEmpty(box: Box): boolean {
  return box.right < box.left || box.bottom < box.top;
}

export function fillBox(pen: Pen, box: Box, fill: string | CanvasPattern, alpha = 1): void {
  const [left, top] = [Math.round(box.left), Math.round(box.top)];
  pen.fillStyle = fill;
  withAlpha(pen, alpha, () => pen.fillRect(left, top, Math.round(box.right) - left, Math.round(box.bottom) - top));
}

export function strokePath(pen: Pen, colour: string, width: number): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke();
}

/** Strokes just inside a box, on whole pixels. */
export function strokeBox(pen: Pen, box: Box, colour: string, width: number): void {
  const [left, top] = [Math.round(box.left), Math.round(box.top)];
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  const [across, down] = [Math.round(box.right) - left, Math.round(box.bottom) - top];
  pen.strokeRect(left + width / 2, top + width / 2, across - width, down - width);
}

/** Where a line of this width has to lie to be sharp. */
export function crisp(at: number, width = 1): number {
  return Math.round(at - width / 2) + width / 2;
}

export function strokeLine(pen: Pen, from: Point, to: Point, colour: string, width = 1): void {
  pen.beginPath();
  pen.moveTo(crisp(from.x, width), crisp(from.y, width));
  pen.lineTo(crisp(to.x, width), crisp(to.y, width));
  strokePath(pen, colour, width);
}

export function fillRounded(pen: Pen, box: Box, radius: number, colour: string): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.roundRect(box.left, box.top, box.right - box.left, box.bottom - box.top, radius);
  pen.fill();
}

export function boxAround({ x, y }: Point, width: number, height: number): Box {
  return { left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 };
}

export function write(pen: Pen, text: string, at: Point, style: string, colour: string, align: CanvasTextAlign): void {
  pen.font = style;
  pen.fillStyle = colour;
  pen.textAlign = align;
  pen.textBaseline = "middle";
  pen.fillText(text, at.x, at.y + 0.5);
}

export function pillWidth(text: string): number {
  return Math.max(20, measureText(text, true) * 11 + 11);
}

export function paintPill(pen: Pen, text: string, at: Point, ground: string, ink: string, edge?: string): void {
  fillRounded(pen, boxAround(at, pillWidth(text), 20), 10, ground);
  if (edge) strokePath(pen, edge, 1);
  write(pen, text, at, font(11, true), ink, "center");
}

export function withAlpha(pen: Pen, alpha: number, paint: () => void): void {
  const before = pen.globalAlpha;
  pen.globalAlpha = before * alpha;
  paint();
  pen.globalAlpha = before;
}

const TILE_SIDES = { hatch: 7, cross: 6, dots: 20 };
const tiles = new Map<string, CanvasPattern | null>();

/** A repeating texture that keeps its size on the screen and moves with `origin`. */
export function texture(
  pen: Pen,
  kind: keyof typeof TILE_SIDES,
  colour: string,
  origin: Point,
): CanvasPattern | string {
  const side = Math.round(TILE_SIDES[kind] * devicePixelRatio);
  const key = `${kind} ${colour} ${side}`;
  if (!tiles.has(key)) tiles.set(key, pen.createPattern(tile(kind, colour, side), "repeat"));
  const pattern = tiles.get(key);
  const [x, y] = [origin.x, origin.y].map((at) => Math.round(at * devicePixelRatio) % side);
  pattern?.setTransform(new DOMMatrix().scale(1 / devicePixelRatio).translate(x, y));
  return pattern ?? "transparent";
}

function tile(kind: keyof typeof TILE_SIDES, colour: string, side: number): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = side;
  const pen = canvas.getContext("2d");
  if (!pen) return canvas;
  pen.strokeStyle = pen.fillStyle = colour;
  pen.lineWidth = devicePixelRatio * 0.9;
  if (kind === "dots") {
    pen.fillRect(0, 0, 1.4 * devicePixelRatio, 1.4 * devicePixelRatio);
    return canvas;
  }
  for (const shift of [-side, 0, side]) {
    pen.moveTo(shift - side, 2 * side);
    pen.lineTo(shift + 2 * side, -side);
    if (kind === "hatch") continue;
    pen.moveTo(shift - side, -side);
    pen.lineTo(shift + 2 * side, 2 * side);
  }
  pen.stroke();
  return canvas;
}
