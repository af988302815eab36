import { t } from "../core/message.ts";
import type { Caption } from "./captions.ts";
import { shorten } from "./shorten.ts";

/** A rectangle on a screen or a page, with y downwards. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The width of a text at a font size of 1. */
export type MeasureText = (text: string, strong: boolean) => number;

export interface LabelLine {
  readonly text: string;
  readonly fontSize: number;
  readonly strong: boolean;
  /** Fainter, so that it is not taken for the size to cut. */
  readonly quiet?: boolean;
  /** From the label's centre to the line's, along and across the writing. */
  readonly along: number;
  readonly across: number;
}

export interface Label {
  /** Reads from bottom to top. */
  readonly turned: boolean;
  readonly lines: readonly LabelLine[];
  readonly length: number;
  readonly depth: number;
}

export const SMALLEST_FONT = 10;
/** No label fits a box that is thinner than this. */
export const THINNEST_LABEL = SMALLEST_FONT + 3;
const MARGIN = 3;

type Arrangement = (length: number) => Omit<Label, "turned"> | null;

/** The fullest label that fits a box. Text is turned, then shortened, then left out, but never made too small to read. */
export function fitLabel(caption: Caption<string>, width: number, height: number, measure: MeasureText): Label | null {
  for (const tier of arrangements(caption, measure)) {
    for (const turned of [false, true]) {
      const [length, depth] = turned ? [height, width] : [width, height];
      for (const arrange of tier) {
        const label = arrange(length - 2 * MARGIN);
        if (label && label.length <= length - 2 * MARGIN && label.depth <= depth - MARGIN) return { ...label, turned };
      }
    }
  }
  return null;
}

/** In tiers, the fullest first. All of a tier is tried upright before any of it is turned. */
function arrangements({ name, rivals, size, finished, place }: Caption<string>, measure: MeasureText): Arrangement[][] {
  const small = SMALLEST_FONT;
  const line = (text: string, fontSize: number, strong: boolean, along = 0, across = 0): LabelLine => {
    return { text, fontSize, strong, along, across };
  };
  const alone = (text: string | null, strong: boolean): ReturnType<Arrangement> =>
    text ? { lines: [line(text, small, strong)], length: measure(text, strong) * small, depth: small } : null;
  const stacked = (text: string | null, nameFont: number, sizeFont: number): ReturnType<Arrangement> =>
    text
      ? {
          lines: [line(text, nameFont, true, 0, -sizeFont / 2 - 2), line(size, sizeFont, false, 0, nameFont / 2 + 2)],
          length: Math.max(measure(text, true) * nameFont, measure(size, false) * sizeFont),
          depth: nameFont + sizeFont + 6,
        }
      : null;
  const inline = (): ReturnType<Arrangement> => {
    const [first, gap, second] = [measure(name, true) * small, 6, measure(size, false) * small];
    const lines = [line(name, small, true, -(gap + second) / 2), line(size, small, false, (gap + first) / 2)];
    return { lines, length: first + gap + second, depth: small };
  };
  const short = (length: number): string | null => shorten(name, length / small, (text) => measure(text, true), rivals);
  if (place) {
    const column = (...texts: string[]): ReturnType<Arrangement> => {
      const lines = texts.map((text, row) =>
        line(text, small, row === 0, 0, (row - (texts.length - 1) / 2) * (small + 4)),
      );
      const length = Math.max(...lines.map(({ text, strong }) => measure(text, strong))) * small;
      return { lines, length, depth: texts.length * (small + 4) - 2 };
    };
    return [
      [() => column(name, size, place.full), () => column(name, size, place.short)],
      [() => column(name, place.full), (length) => column(short(length) ?? name, place.short)],
      [() => alone(`${name} · ${place.short}`, true)],
      [() => alone(place.short, true)],
    ];
  }
  const withFinished = (nameFont: number, sizeFont: number): ReturnType<Arrangement> => {
    const two = finished && stacked(name, nameFont, sizeFont);
    if (!two) return null;
    const [text, shift] = [t`finished ${finished}`, (small + 4) / 2];
    const above = two.lines.map((each) => ({ ...each, across: each.across - shift }));
    return {
      lines: [...above, { ...line(text, small, false, 0, two.depth / 2 - 1), quiet: true }],
      length: Math.max(two.length, measure(text, false) * small),
      depth: two.depth + 2 * shift,
    };
  };
  return [
    [() => withFinished(13, 11), () => withFinished(11, small)],
    [(length) => (length > 72 ? stacked(name, 13, 11) : null), () => stacked(name, 11, small)],
    [inline],
    [(length) => stacked(short(length), small, small)],
    [() => alone(name, true)],
    [(length) => alone(short(length), true)],
    [() => alone(size, false)],
  ];
}

export function meet(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** A large part of a box that no obstacle reaches into, for a label to move to. */
export function clearOf(box: Box, obstacles: readonly Box[]): Box {
  const area = (b: Box): number => Math.max(0, b.right - b.left) * Math.max(0, b.bottom - b.top);
  let free = box;
  for (const other of obstacles) {
    if (!meet(other, free)) continue;
    const sides = [
      { ...free, right: other.left },
      { ...free, left: other.right },
      { ...free, bottom: other.top },
      { ...free, top: other.bottom },
    ];
    free = sides.reduce((best, side) => (area(side) > area(best) ? side : best));
  }
  return free;
}
