import type { MeasureText } from "../label-fit.ts";
import { LONGEST_TEXT, shorten, type Rivals } from "../shorten.ts";
import type { TextStyle } from "./page.ts";

/** A character with its accents. */
const LETTER = /\P{M}\p{M}*|\p{M}+/gu;
/** A line may end after a space or a hyphen, and after any Chinese character. A figure keeps its unit. */
const WORD = /(?:[^ \-\p{sc=Han}]|(?<=\d) (?=(?:mm|cm|in)\b|\d+\/))*(?:[ -]+|\p{sc=Han}[ ，。、）]*|$)/gu;

export interface Wrapping extends TextStyle {
  readonly rivals?: Rivals;
}

/** Breaks a text into at most `most` lines, and shortens it if they do not hold it. */
export function wrap(content: string, room: number, most: number, style: Wrapping, measure: MeasureText): string[] {
  const widthOf = (piece: string): number => measure(piece.trimEnd(), style.strong ?? false) * style.size - 1e-6;
  const linesOf = (text: string): string[] => {
    if (widthOf(text) <= room) return [text];
    const found = [""];
    const pieces = (text.match(WORD) ?? []).flatMap((word) =>
      widthOf(word) > room ? (word.match(LETTER) ?? []) : word,
    );
    for (const piece of pieces) {
      const line = found[found.length - 1];
      if (line === "" || widthOf(line + piece) <= room) found[found.length - 1] += piece;
      else if (piece.trim() !== "" && found.push(piece.trimStart()) > most) break;
    }
    return found.map((line) => line.trimEnd());
  };
  const count = (text: string): number => (text.length > LONGEST_TEXT ? Infinity : linesOf(text).length);
  return linesOf(shorten(content.replace(/\s+/g, " ").trim(), most, count, style.rivals) ?? "…");
}
