import { onceFor } from "../core/once-for.ts";
import { plainLine } from "./plain-text.ts";

/** The names that a shortened one must not be taken for. They may include it. */
export type Rivals = readonly string[];

type Span = readonly [from: number, to: number];

const FEWEST_LETTERS = 3;
/** More than a page's widest cell holds, so that an endless name takes no time. */
export const LONGEST_TEXT = 1500;
const [MOST_FIGURES, MOST_TRIED, LONGEST_WORD] = [4, 8, 10];
/** Where a text may break off: after a letter with its accents, or after a whole number. */
const LETTER = /\d{1,6}(?:[.,/]\d{1,6})?|\P{M}\p{M}*|\p{M}+/gu;
const WORD = /\d+|\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+|\S/gu;
const SMALL_NUMBER = String.raw`(?:\d{1,2}[ -](?=\d+/))?\d{1,2}(?:[.,/]\d+)?|\d?[¼-¾⅛-⅞]`;
const UNIT = String.raw` ?(?:(?:mm|cm|in)\b|["″”])`;
/** What may be a thickness, and a last number. */
const FIGURE = new RegExp(
  String.raw`(?<!\d[.,/]?)(?:(?:${SMALL_NUMBER})${UNIT}|(?<![a-wyz])(?:${SMALL_NUMBER})(?![\da-wyz])|\d{1,4}$)`,
  "gi",
);

/**
 * Cuts letters out until a text fits. Its small figures stay, and so do the words that tell it from its rivals:
 * "Kitchen wall unit, left side" gives "Kit…wall…left…". Null when that much has no room.
 */
export function shorten(text: string, room: number, widthOf: (text: string) => number, rivals?: Rivals): string | null {
  if (widthOf(text) <= room) return text;
  const kept = keptOf(text, rivals);
  let best = written(text, kept);
  if (widthOf(best) > room) return null;
  const ends = spansOf(text.slice(0, LONGEST_TEXT), LETTER).flatMap(([from, to]) => (text[from] === " " ? [] : to));
  let [fits, fails] = [-1, ends.length];
  while (fails - fits > 1) {
    const middle = (fits + fails) >> 1;
    const longer = written(text, withSpan(text, kept, [0, ends[middle]]));
    if (widthOf(longer) <= room) [fits, best] = [middle, longer];
    else fails = middle;
  }
  return best;
}

/** The least that `shorten` leaves of a text, for a place that can grow. */
export function shortest(text: string, rivals?: Rivals): string {
  return written(text, keptOf(text, rivals));
}

const fieldOf = onceFor((rivals: Rivals) => ({
  names: new Set(rivals.map(plainLine)),
  kept: new Map<string, readonly Span[]>(),
}));

function keptOf(text: string, rivals?: Rivals): readonly Span[] {
  if (!rivals) return startAndFigures(text);
  const { names, kept } = fieldOf(rivals);
  if (!kept.has(text)) kept.set(text, tellingSpans(text, names));
  return kept.get(text)!;
}

function startAndFigures(text: string): readonly Span[] {
  const start = spansOf(text.slice(0, 20), LETTER).find(([, to]) => to >= FEWEST_LETTERS)?.[1] ?? text.length;
  const spans: Span[] = [[0, start], ...spansOf(text, FIGURE).slice(-MOST_FIGURES)];
  return spans.reduce((kept: readonly Span[], span) => withSpan(text, kept, span), []);
}

/** More letters never fit more names, so one pass does, and whatever is added later keeps the name apart. */
function tellingSpans(text: string, names: ReadonlySet<string>): readonly Span[] {
  // A name may follow its key, as in "B · Shelf".
  const key = names.has(plainLine(text)) ? "" : (/^\w+ · /.exec(text)?.[0] ?? "");
  const name = text.slice(key.length);
  const own = plainLine(name);
  let kept = startAndFigures(name);
  let pieces = piecesOf(name, kept);
  for (const rival of names) {
    if (!couldBe(pieces, rival) || rival === own) continue;
    const tried = wordsAgainst(name, rival).map((span) => withSpan(name, kept, span));
    kept = tried.find((spans) => !couldBe(piecesOf(name, spans), rival)) ?? [[0, name.length]];
    pieces = piecesOf(name, kept);
  }
  return kept.map(([from, to]) => [from && from + key.length, to + key.length]);
}

/** The words from where two names part, and the last. Each comes bare, and then with its neighbouring marks. */
function wordsAgainst(name: string, rival: string): Span[] {
  let same = 0;
  while (same < name.length && name[same] === rival[same]) same++;
  const all = spansOf(name, WORD);
  const words = [...all.filter(([, to]) => to > same).slice(0, MOST_TRIED), ...all.slice(-1)].map(
    ([from, to]): Span => {
      const start = to - from > LONGEST_WORD && same < to ? Math.max(from, same) : from;
      return [start, Math.min(to, start + LONGEST_WORD)];
    },
  );
  return [...words, ...words.map(([from, to]): Span => [Math.max(0, from - 1), to + 1])];
}

function spansOf(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: found, index }) => [index, index + found.length]);
}

/** In order, and with no gap of a single letter, whose ellipsis would save nothing. */
function withSpan(text: string, spans: readonly Span[], added: Span): Span[] {
  const joined: [number, number][] = [];
  for (const [from, to] of [...spans, added].sort(([a], [b]) => a - b)) {
    const [last, end] = [joined.at(-1), to + 1 >= text.length ? text.length : to];
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], end);
    else joined.push([from, end]);
  }
  return joined;
}

/** What stands between the ellipses. The last is empty if the text's end is cut off. */
function piecesOf(text: string, spans: readonly Span[]): string[] {
  const pieces = spans.map(([from, to]) => text.slice(from, to));
  return spans.at(-1)![1] < text.length ? [...pieces, ""] : pieces;
}

const written = (text: string, spans: readonly Span[]): string => piecesOf(text, spans).join("…");

/** Whether a reader could fill the ellipses so as to get this name. */
function couldBe(pieces: readonly string[], name: string): boolean {
  const last = pieces.length - 1;
  if (last === 0 || !name.startsWith(pieces[0]) || !name.endsWith(pieces[last])) return false;
  let at = pieces[0].length;
  for (let piece = 1; piece < last; piece++) {
    at = name.indexOf(pieces[piece], at);
    if (at < 0) return false;
    at += pieces[piece].length;
  }
  return at <= name.length - pieces[last].length;
}
