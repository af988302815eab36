import { endOf, extentOf, isSameRect, overlaps, sliceOf, startOf, turned } from "../geometry.ts";
import type { Direction, Rect } from "../geometry.ts";
import type { Length } from "../length.ts";
import type { PlanNode } from "../plan.ts";
import { cutOf, wasteOf } from "../cut-tree/tree.ts";
import type { RuleBook } from "../rules/rule-book.ts";

/** Pieces that no cut of one direction can part. */
interface Band {
  readonly start: Length;
  end: Length;
  readonly pieces: PlanNode[];
}

/** Pieces that no cuts can free are given up after this many tries, and more for each piece. */
const TRIES = 20_000;
const TRIES_PER_PIECE = 100;

/** Cuts that free pieces where they lie, as close as the rules allow. What is in a piece is left to the checker. */
export function findCuts(
  book: RuleBook,
  uncrossable: readonly Rect[],
  sheet: Rect,
  pinned: readonly PlanNode[],
  firstCut: Direction,
): PlanNode | null {
  const { kerf, leastStep, leastLeftover } = book;
  let tries = TRIES + TRIES_PER_PIECE * pinned.length;
  return free(sheet, pinned, firstCut, 1, true);

  function free(
    box: Rect,
    pieces: readonly PlanNode[],
    way: Direction,
    level: number,
    mayPass: boolean,
  ): PlanNode | null {
    const [only] = pieces;
    if (pieces.length === 1 && isSameRect(only, box) && (only.kind !== "cut" || only.direction === way)) {
      return level + levelsIn(only) - 1 <= book.lastLevel ? only : null;
    }
    if (level > book.lastLevel) return null;
    const [low, high] = [startOf(box, way), endOf(box, way)];
    const bands = bandsOf(pieces, way, kerf);
    const defects = uncrossable.filter((defect) => overlaps(defect, box));
    const margins = marginsOf(defects, way);
    const mayCut = !book.againstCuts({ piece: box, direction: way, level, count: 1, parts: 1 });
    const deadEnds = new Set<string>();

    /** The children that hold the bands from `first` on, of which the first may start at `from`. */
    const childrenFrom = (first: number, from: Length): PlanNode[] | null => {
      if (first === bands.length) return between(box, way, defects, from - kerf, high + kerf);
      if (deadEnds.has(`${first} ${from}`)) return null;
      for (let last = first; last < bands.length && tries > 0; last++) {
        const inside = bands.slice(first, last + 1).flatMap((band) => band.pieces);
        const limit = last + 1 < bands.length ? bands[last + 1].start - kerf : high;
        const least = book.leastPiece(level);
        for (const start of choices(bands[first].start, from, [...margins(bands[first].start, -1), limit - least])) {
          const before = between(box, way, defects, from - kerf, start);
          if (!before) continue;
          for (const end of choices(bands[last].end, limit, [...margins(bands[last].end, 1), start + least])) {
            const isPassed = start === low && end === high;
            if (--tries < 0) return null;
            if (!(isPassed ? mayPass : mayCut) || !book.allowsExtent(end - start, level)) continue;
            // Under a limit on sizes, two levels may have to be passed in a row.
            const child = free(sliceOf(box, way, start, end), inside, turned(way), level + 1, !isPassed || level < 3);
            const after = child && childrenFrom(last + 1, end + kerf);
            if (child && after) return [...before, child, ...after];
          }
        }
      }
      deadEnds.add(`${first} ${from}`);
      return null;
    };

    const children = childrenFrom(0, low);
    const node = children && cutOf(box, way, children);
    return node && book.allowsCutsOf(node, level) ? node : null;
  }

  /** Places past an edge at which a cut leaves the least waste, or clears a defect. */
  function marginsOf(defects: readonly Rect[], way: Direction): (edge: Length, sign: 1 | -1) => Length[] {
    return (edge, sign) => [
      ...(leastStep > 0 ? [edge + sign * leastStep] : []),
      ...defects.flatMap((defect) => {
        const [start, end] = [startOf(defect, way), endOf(defect, way)];
        return sign > 0 ? [end, start - kerf] : [start, end + kerf];
      }),
    ];
  }

  /** What lies between a piece that ends at `after` and one that starts at `before`: waste, or nothing but dust. */
  function between(
    box: Rect,
    way: Direction,
    defects: readonly Rect[],
    after: Length,
    before: Length,
  ): PlanNode[] | null {
    const [start, end] = [after + kerf, before - kerf];
    const crosses = (from: Length, to: Length): boolean =>
      defects.some((defect) => startOf(defect, way) < to && endOf(defect, way) > from);
    if (end <= start) return (leastLeftover > 0 && before !== start) || crosses(after, before) ? null : [];
    if (Math.min(end - start, extentOf(box, turned(way))) < leastLeftover) return null;
    return crosses(after, start) || crosses(end, before) ? null : [wasteOf(sliceOf(box, way, start, end))];
  }
}

function levelsIn(node: PlanNode): number {
  return node.kind === "cut" ? 1 + node.children.reduce((most, child) => Math.max(most, levelsIn(child)), 0) : 0;
}

/** The places from `near` to `far`, nearest first. */
function choices(near: Length, far: Length, others: readonly Length[]): Length[] {
  const within = others.filter((place) => place > Math.min(near, far) && place < Math.max(near, far));
  return [...new Set([near, ...within.sort((a, b) => Math.abs(a - near) - Math.abs(b - near)), far])];
}

function bandsOf(pieces: readonly PlanNode[], way: Direction, kerf: Length): Band[] {
  const bands: Band[] = [];
  for (const piece of pieces.toSorted((a, b) => startOf(a, way) - startOf(b, way))) {
    const last = bands.at(-1);
    if (last && startOf(piece, way) < last.end + kerf) {
      last.end = Math.max(last.end, endOf(piece, way));
      last.pieces.push(piece);
    } else {
      bands.push({ start: startOf(piece, way), end: endOf(piece, way), pieces: [piece] });
    }
  }
  return bands;
}
