import type { MeasureText } from "../label-fit.ts";
import { plainLine } from "../plain-text.ts";
import { shorten, shortest, type Rivals } from "../shorten.ts";

// Not translated: fonts of one set of widths, of which nearly every system has one.
export const FONT_FAMILY = "Arial, Helvetica, 'Liberation Sans', sans-serif";

const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[ ijlI.,:;'!|/\\ft[\]·]/, 0.29],
  [/[r()\-"]/, 0.35],
  [/[mwM%мжшщюфы]/, 0.84],
  [/[W@ЖШЩЮМ…—]/, 1],
  [/[\p{Lu}&]/u, 0.73],
  [/[\d\p{Script=Latin}]/u, 0.56],
  [/[ -\u04ff]/, 0.6],
];
const BOLD = 1.08;
const known = new Map<string, number>();

function letterWidth(letter: string): number {
  const width = known.get(letter) ?? WIDTHS.find(([pattern]) => pattern.test(letter))?.[1] ?? 1;
  known.set(letter, width);
  return width;
}

/** A generous estimate, since the program that opens the file chooses the font. */
export const estimateWidth: MeasureText = (text, strong) => {
  let width = 0;
  for (const letter of text) width += letterWidth(letter);
  return strong ? width * BOLD : width;
};

/** Text cut down to a width, given in font sizes. */
export function fittedLine(text: string, room: number, strong = false): string {
  return shorten(plainLine(text), room, (each) => estimateWidth(each, strong)) ?? "";
}

/** The same for a name in a place that can grow: it overruns the room before it reads as another. */
export function fittedName(text: string, room: number, strong: boolean, rivals: Rivals | undefined): string {
  const name = plainLine(text);
  return shorten(name, room, (each) => estimateWidth(each, strong), rivals) ?? shortest(name, rivals);
}
