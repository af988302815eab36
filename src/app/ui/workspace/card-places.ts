/** A line of cards: a row of the overview, or a single card of the strip. In pixels along the scrolling axis. */
interface CardLine {
  readonly start: number;
  /** The index of its first card, and the one after its last. */
  readonly first: number;
  readonly end: number;
}

export interface CardGroup extends CardLine {
  readonly title: string;
  readonly length: number;
}

interface CardPlaces {
  readonly lines: readonly CardLine[];
  /** For each card, the index of its line. */
  readonly lineOf: readonly number[];
  readonly groups: readonly CardGroup[];
  readonly length: number;
}

/** Cards with one title follow each other. Each title starts a new line, after `gap` pixels. */
export function placeCards(titles: readonly string[], perLine: number, pitch: number, gap: number): CardPlaces {
  const lines: CardLine[] = [];
  const lineOf: number[] = [];
  const groups: CardGroup[] = [];
  let length = 0;
  for (let first = 0, end = 0; first < titles.length; first = end) {
    const [title, start] = [titles[first], length];
    while (titles[end] === title) end++;
    if (title) length += gap;
    for (let card = first; card < end; card++) {
      if ((card - first) % perLine === 0) {
        lines.push({ start: length, first: card, end: Math.min(end, card + perLine) });
        length += pitch;
      }
      lineOf.push(lines.length - 1);
    }
    if (title) groups.push({ title, start, length: length - start, first, end });
  }
  return { lines, lineOf, groups, length };
}

/** Where a key leads from card `at`, with `page` lines in sight. Null leaves the key to the page. */
export function cardMove(key: string, at: number, { lines, lineOf }: CardPlaces, page: number): number | null {
  const last = lineOf.length - 1;
  if (last < 0) return null;
  const linesOn = (count: number): number => {
    if (at < 0) return 0;
    const line = lines[lineOf[at] + count];
    return line ? Math.min(line.end - 1, line.first + at - lines[lineOf[at]].first) : count < 0 ? 0 : last;
  };
  const to: Partial<Record<string, number>> = {
    ...{ ArrowLeft: Math.max(0, at - 1), ArrowRight: Math.min(last, at + 1), Home: 0, End: last },
    ...{ ArrowUp: linesOn(-1), ArrowDown: linesOn(1), PageUp: linesOn(-page), PageDown: linesOn(page) },
  };
  return to[key] ?? null;
}
