import type { Box, MeasureText } from "../label-fit.ts";

export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  /** Of the stroke. */
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
  readonly isRound?: boolean;
}

/** x, y, x, y and so on. */
export type Polyline = readonly number[];

export interface Path extends Paint {
  readonly kind: "path";
  readonly boxes: readonly Box[];
  readonly lines: readonly Polyline[];
}

export interface TextStyle {
  readonly size: number;
  readonly strong?: boolean;
  readonly colour?: string;
  readonly align?: "left" | "centre" | "right";
  /** Reads from bottom to top. */
  readonly turned?: boolean;
}

/** One line, anchored on its baseline. */
export interface Text extends TextStyle {
  readonly kind: "text";
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

/** Shapes that were laid out from 0, 0 and are moved to their place. */
export interface Group {
  readonly kind: "group";
  readonly x: number;
  readonly y: number;
  readonly shapes: readonly Shape[];
}

export type Shape = Path | Text | Group;

/** In points from the top left corner, and in painting order. */
export interface Page {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
  readonly bookmark?: string;
}

/** Something of a fixed height to stack on a page. */
export interface Block {
  readonly height: number;
  readonly shapes: readonly Shape[];
}

/** Neutral, so that a printer needs only its black for text. */
export const INK = { black: "#000000", quiet: "#505050", rule: "#c4c4c4", white: "#ffffff" } as const;

/** How far the baseline lies under the middle of a figure or a capital, at a font size of 1. */
export const HALF_CAP = 0.357;

export function text(content: string, x: number, y: number, style: TextStyle): Text {
  return { kind: "text", text: content, x, y, ...style };
}

export function boxes(list: readonly Box[], paint: Paint): Path {
  return { kind: "path", boxes: list, lines: [], ...paint };
}

export function lines(list: readonly Polyline[], paint: Paint): Path {
  return { kind: "path", boxes: [], lines: list, ...paint };
}

export function group(x: number, y: number, shapes: readonly Shape[]): Group {
  return { kind: "group", x, y, shapes };
}

export function boxAround(x: number, y: number, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

export function inset({ left, top, right, bottom }: Box, by: number): Box {
  return { left: left + by, top: top + by, right: right - by, bottom: bottom - by };
}

export function middleOf({ left, top, right, bottom }: Box): [x: number, y: number] {
  return [(left + right) / 2, (top + bottom) / 2];
}

export function sidesOf({ left, top, right, bottom }: Box): [width: number, height: number] {
  return [right - left, bottom - top];
}

/** One side of a box, as a line. */
export function edgeOf(box: Box, side: keyof Box): Polyline {
  const at = box[side];
  return side === "left" || side === "right" ? [at, box.top, at, box.bottom] : [box.left, at, box.right, at];
}

/** A level arrow with a head at each end, which is the sign for grain. */
export function grainArrow(x: number, y: number, length: number, head: number): Path {
  const [left, right] = [x - length / 2, x + length / 2];
  const tip = (at: number, back: number): Polyline => [at + back, y - 0.7 * head, at, y, at + back, y + 0.7 * head];
  const paint = { stroke: INK.black, width: head / 3.5, isRound: true };
  return lines([[left, y, right, y], tip(left, head), tip(right, -head)], paint);
}

/** From a text's anchor to where it starts, along the writing. */
export function startOffset(line: Text, measure: MeasureText): number {
  const { text: content, size, strong = false, align = "left" } = line;
  return align === "left" ? 0 : -measure(content, strong) * size * (align === "centre" ? 0.5 : 1);
}

/** A hundredth of a point is finer than any printer. */
export function figure(points: number): number {
  return Math.round(points * 100) / 100;
}
