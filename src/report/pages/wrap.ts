import { shorten, type MeasureText } from "../label-fit.ts";
import type { TextStyle } from "./page.ts";

/** More than the most lines hold, so that measuring an endless name takes no time. */
const LONGEST = 1500;
/** A character with its accents. */
const LETTER = /\P{M}\p{M}*|\p{M}+/gu;
/** A line may end after a space or a hyphen, and after any Chinese character. */
const WORD = /[^ \-\p{sc=Han}]*(?:[ -]+|\p{sc=Han}[ ，。、）]*|$)/gu;

/** Breaks a text into at most `most` lines. If they do not hold it, the last one has an ellipsis. */
export function wrap(content: string, room: number, most: number, style: TextStyle, measure: MeasureText): string[] {
  const widthOf = (piece: string): number => measure(piece.trimEnd(), style.strong ?? false) * style.size - 1e-6;
  const tidy = content.slice(0, LONGEST).replace(/\s+/g, " ").trim();
  if (widthOf(tidy) <= room) return [tidy];
  const pieces = (tidy.match(WORD) ?? []).flatMap((word) => (widthOf(word) > room ? (word.match(LETTER) ?? []) : word));
  const found = [""];
  for (const piece of pieces) {
    const line = found[found.length - 1];
    if (found.length < most && line !== "" && widthOf(line + piece) > room) found.push(piece.trimStart());
    else found[found.length - 1] += piece;
  }
  return found.map((line) => shorten(line.trimEnd(), room, widthOf) ?? "…");
}
