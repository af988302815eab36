import type { Size } from "../../../core/geometry.ts";

/** In pixels: what a card of the overview needs beside its sheet, and the least that its caption needs. */
export const CARD_MARGIN = { across: 22, down: 44 };
const NARROWEST_CARD = 150;
/** In pixels. Where the largest sheet's longer side would be shorter, the overview scrolls. */
const SHORTEST_SIDE = 160;

export interface CardGrid {
  readonly columns: number;
  /** Pixels to a length, the same for every sheet. */
  readonly scale: number;
  /** In pixels. */
  readonly card: Size;
}

/** The grid in which `count` sheets of up to `largest` are as large as `room` allows. */
export function cardGrid(count: number, largest: Size, room: Size): CardGrid {
  const across = (columns: number): number => (room.width / columns - CARD_MARGIN.across) / largest.width;
  const down = (rows: number): number => (room.height / rows - CARD_MARGIN.down) / largest.height;
  const least = SHORTEST_SIDE / Math.max(largest.width, largest.height);
  const narrowest = Math.max(NARROWEST_CARD, largest.width * least + CARD_MARGIN.across);
  const most = Math.max(1, Math.floor(room.width / narrowest));
  let best = { columns: most, scale: 0 };
  for (let columns = 1; columns <= most; columns++) {
    const scale = Math.min(across(columns), down(Math.ceil(count / columns)));
    if (scale >= least && scale > best.scale) best = { columns, scale };
  }
  const scale = best.scale || Math.max(least / 4, Math.min(across(most), down(1)));
  const width = Math.floor(Math.max(NARROWEST_CARD, largest.width * scale + CARD_MARGIN.across));
  const height = Math.floor(largest.height * scale + CARD_MARGIN.down);
  return { columns: best.columns, scale, card: { width, height } };
}

/** Where a key leads from card `at`, with `page` lines of `perLine` cards in sight. Null leaves the key to the page. */
export function cardMove(key: string, at: number, count: number, perLine: number, page: number): number | null {
  const steps: Partial<Record<string, number>> = {
    ...{ ArrowLeft: -1, ArrowRight: 1, ArrowUp: -perLine, ArrowDown: perLine },
    ...{ PageUp: -page * perLine, PageDown: page * perLine, Home: -count, End: count },
  };
  const step = steps[key];
  return step === undefined || count === 0 ? null : Math.max(0, Math.min(count - 1, at + step));
}
