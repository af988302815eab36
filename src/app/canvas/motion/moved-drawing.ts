import { contains, endOf, intersection, overlaps, sliceOf, startOf, type Rect } from "../../../core/geometry.ts";
import type { CutLine, PatternDrawing, SheetDrawing } from "../../../report/drawing.ts";
import type { GrainLine } from "../../../report/grain.ts";
import { pieceAt } from "../../../report/pieces.ts";
import { isHeavy } from "../paint-pattern.ts";
import { carried, holds, homeNodeOf, type Board, type Spread } from "./spread.ts";

/** More boards than this are too small to show their grain. */
const MOST_GRAINED = 200;

export function movedPattern(pattern: PatternDrawing, spread: Spread, done: number): PatternDrawing {
  const { root, movedOf, boards } = spread;
  const fills = pattern.fills.map((group) => ({ ...group, pieces: group.pieces.map(movedOf) }));
  const captionOf: PatternDrawing["captionOf"] = (node) => pattern.captionOf(homeNodeOf(node));
  if (isHeavy(pattern)) return { root, fills, bands: [], cuts: [], matches: [], captionOf };
  const isDrawn = ({ cut }: CutLine): boolean => cut.number <= done && cut.frees !== null;
  return {
    root,
    fills,
    captionOf,
    bands: pattern.bands.map((band) => ({
      ...band,
      edges: band.edges.map(({ piece, side }) => ({ piece: movedOf(piece), side })),
    })),
    cuts: pattern.cuts.map(({ style, lines }) => ({
      style,
      lines: lines.filter(isDrawn).map((line) => movedLine(line, spread)),
    })),
    matches: pattern.matches.flatMap((mark) => {
      const board = boards.find(({ home }) => holds(home, mark));
      return board ? [{ ...mark, ...carried(mark, board.home, board.place) }] : [];
    }),
  };
}

/** Runs down the middle of the cut's gap, as long as the piece that it frees. */
export function movedLine(line: CutLine, { root }: Spread): CutLine {
  const { cut } = line;
  const { direction, frees } = cut;
  const piece = pieceAt(root, cut.path);
  if (!piece || piece.children.length === 0) return line;
  const { children } = piece;
  const afterSliver = () => children.find(({ node }) => startOf(homeNodeOf(node), direction) >= cut.at);
  const { node, index } = frees === null ? (afterSliver() ?? children[0]) : children[frees];
  const edge = frees === null ? startOf(node, direction) : endOf(node, direction);
  const next = frees === null ? undefined : children.at(index + 1);
  const middle = next ? (edge + startOf(next.node, direction)) / 2 : edge;
  const { x, y, width, height } = sliceOf(node, direction, middle, middle);
  return { cut: { ...cut, piece: piece.node, at: middle }, x1: x, y1: y, x2: x + width, y2: y + height };
}

/** Each board takes its share of the defects and of the grain along. What lies in the trim or in a kerf is gone. */
export function movedSheet(sheet: SheetDrawing, { boards }: Spread): SheetDrawing {
  const defects = sheet.defects.flatMap((defect) =>
    boards
      .filter(({ home }) => overlaps(home, defect))
      .map((board) => ({ ...defect, ...onBoard(intersection(board.home, defect), board) })),
  );
  const grain = boards.length > MOST_GRAINED ? [] : boards.flatMap((board) => grainOn(board, sheet.grain));
  return { ...sheet, defects, grain };
}

/** Where rectangles lie that no open cut divides. */
export function placesOf({ boards }: Spread, rects: readonly Rect[]): Rect[] {
  return rects.flatMap((rect) => {
    const board = boards.find(({ home }) => contains(home, rect));
    return board ? [onBoard(rect, board)] : [];
  });
}

function onBoard(rect: Rect, { home, place }: Board): Rect {
  const scale = place.width / home.width;
  return { ...carried(rect, home, place), width: rect.width * scale, height: rect.height * scale };
}

function grainOn({ home, place }: Board, grain: readonly GrainLine[]): GrainLine[] {
  return grain
    .filter(([{ y }]) => y >= home.y && y <= home.y + home.height)
    .map((line) => line.filter((point) => holds(home, point)).map((point) => carried(point, home, place)));
}
