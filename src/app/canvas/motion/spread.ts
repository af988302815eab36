import type { Cut } from "../../../core/cut-list.ts";
import { extentOf, type Rect, type Size } from "../../../core/geometry.ts";
import { onceFor } from "../../../core/once-for.ts";
import type { PlanNode } from "../../../core/plan.ts";
import type { Piece } from "../../../report/pieces.ts";
import { BLADE_SHARE } from "../../store/view/player-slice.ts";
import { clamp, type Point } from "../../tools/viewport.ts";

export interface Moment {
  /** The number of the last cut that is made. A fraction is that much of the next. */
  readonly made: number;
  /** From 0 to 1: how far the player has parted the pieces of the cuts that are made. */
  readonly parted: number;
  readonly explosion: number;
}

/** What lies loose on the table: a part, a leftover, or several that no open cut divides. */
export interface Board {
  /** Where it is in the whole sheet. */
  readonly home: Rect;
  readonly place: Rect;
}

export interface Spread {
  /** A copy of the tree. The rectangle of a piece that has come apart holds all that is made of it. */
  readonly root: Piece;
  readonly movedOf: (piece: Piece) => Piece;
  readonly boards: readonly Board[];
  /** From 0, closed, to 1. */
  readonly openingOf: (cut: Cut) => number;
}

/** The widest gap as a share of the sheet's longer side, what is left of it a level down, and its limit in pieces. */
const [FIRST_GAP, GAP_FALLOFF, MOST_GAP_IN_PIECES] = [0.05, 0.7, 0.4];
/** How far the player opens a cut. */
const PLAYERS_OPENING = 0.32;

/** How much larger its gaps make a piece. */
interface Growth extends Point {
  /** After each child. */
  readonly gaps: readonly number[];
  readonly children: readonly Growth[];
}

const NO_GROWTH: Growth = { x: 0, y: 0, gaps: [], children: [] };

export const eased = (share: number): number => share * share * (3 - 2 * share);

/** The levels at which something comes off, from the first. */
const levelsOf = onceFor((root: Piece): readonly number[] => {
  const levels = new Set<number>();
  const visit = ({ cuts, children }: Piece): void => {
    if (children.length > 1 && cuts.length > 0) levels.add(cuts[0].level);
    children.forEach(visit);
  };
  visit(root);
  return [...levels].sort((a, b) => a - b);
});

/**
 * Where each piece lies at a moment. Every cut opens a gap, each piece grows by the gaps in it and pushes its
 * later siblings along, and the whole shrinks to stay within the sheet's outline.
 *
 *     +---+-----+      +---+   +-----+
 *     |   |  B  |      |   |   |  B  |
 *     | A +-----+  ->  | A |   +-----+
 *     |   |  C  |      |   |   +-----+
 *     +---+-----+      +---+   |  C  |
 */
export function spreadOf(root: Piece, sheet: Size, { made, parted, explosion }: Moment): Spread {
  const levels = levelsOf(root);
  const openingOf = ({ number, level }: Cut): number => {
    const slid = eased(clamp((made - (number - 1) - BLADE_SHARE) / (1 - BLADE_SHARE), 0, 1));
    const exploded = clamp(explosion * levels.length - Math.max(0, levels.indexOf(level)), 0, 1);
    return slid * Math.max(parted * PLAYERS_OPENING, exploded);
  };

  function growthOf({ node, cuts, children: pieces }: Piece): Growth {
    if (node.kind !== "cut" || pieces.length === 0) return NO_GROWTH;
    const gaps = pieces.map(() => 0);
    const rank = Math.max(0, levels.indexOf(cuts[0]?.level));
    const widest = Math.min(
      FIRST_GAP * Math.max(sheet.width, sheet.height) * GAP_FALLOFF ** rank,
      (MOST_GAP_IN_PIECES * extentOf(node, node.direction)) / pieces.length,
    );
    for (const cut of cuts) {
      if (cut.frees !== null && cut.frees < pieces.length - 1) gaps[cut.frees] = widest * openingOf(cut);
    }
    const children = pieces.map(growthOf);
    const isVertical = node.direction === "vertical";
    let [along, across] = [0, 0];
    children.forEach(({ x, y }, index) => {
      along += gaps[index] + (isVertical ? x : y);
      across = Math.max(across, isVertical ? y : x);
    });
    return { x: isVertical ? along : across, y: isVertical ? across : along, gaps, children };
  }

  const growth = growthOf(root);
  const scale = Math.min(sheet.width / (sheet.width + growth.x), sheet.height / (sheet.height + growth.y));
  const left = (sheet.width - scale * (sheet.width + growth.x)) / 2;
  const bottom = (sheet.height - scale * (sheet.height + growth.y)) / 2;
  const boards: Board[] = [];

  function move(piece: Piece, parent: Piece | null, own: Growth, shiftX: number, shiftY: number): Piece {
    const { node } = piece;
    const children: Piece[] = [];
    const copy = movedPiece(piece, parent, children, {
      x: left + scale * (node.x + shiftX),
      y: bottom + scale * (node.y + shiftY),
      width: scale * (node.width + own.x),
      height: scale * (node.height + own.y),
    });
    if (node.kind !== "cut") return copy;
    const isVertical = node.direction === "vertical";
    let along = 0;
    piece.children.forEach((child, index) => {
      const inner = own.children[index];
      const x = isVertical ? along : (own.x - inner.x) / 2;
      const y = isVertical ? (own.y - inner.y) / 2 : along;
      children.push(move(child, copy, inner, shiftX + x, shiftY + y));
      along += own.gaps[index] + (isVertical ? inner.x : inner.y);
    });
    return copy;
  }

  function findBoards(piece: Piece, copy: Piece, own: Growth): void {
    if (own.x + own.y === 0) return void boards.push({ home: piece.node, place: copy.node });
    const { children } = piece;
    const hasGrown = (index: number): boolean => own.children[index].x + own.children[index].y > 0;
    let first = 0;
    for (let last = 0; last < children.length; last++) {
      if (last < children.length - 1 && own.gaps[last] === 0 && !hasGrown(last) && !hasGrown(last + 1)) continue;
      if (first === last) findBoards(children[last], copy.children[last], own.children[last]);
      else boards.push({ home: spanOf(piece, first, last), place: spanOf(copy, first, last) });
      first = last + 1;
    }
  }

  const movedRoot = move(root, null, growth, 0, 0);
  findBoards(root, movedRoot, growth);
  const movedOf = ({ parent, index }: Piece): Piece => (parent ? movedOf(parent).children[index] : movedRoot);
  return { root: movedRoot, movedOf, boards, openingOf };
}

function spanOf({ children }: Piece, first: number, last: number): Rect {
  const [{ x, y }, end] = [children[first].node, children[last].node];
  return { x, y, width: end.x + end.width - x, height: end.y + end.height - y };
}

type MovedNode = PlanNode & { readonly home?: PlanNode };

/** The plan's own node, which has the true size, of one that may have been moved. */
export const homeNodeOf = (node: MovedNode): PlanNode => node.home ?? node;

export function movedPiece(piece: Piece, parent: Piece | null, children: readonly Piece[], place: Rect): Piece {
  const { node, layout, index, cuts, freedBy, parts } = piece;
  const { x, y, width, height } = place;
  const home = homeNodeOf(node);
  // Spelt out, since spreading thousands of nodes takes a good part of a frame.
  const moved: MovedNode =
    node.kind === "part"
      ? { kind: node.kind, x, y, width, height, home, part: node.part, rotated: node.rotated }
      : { ...node, x, y, width, height, home };
  return { node: moved, layout, parent, index, children, cuts, freedBy, parts };
}

/** Takes a point from one rectangle to the same spot in the other. */
export function carried({ x, y }: Point, from: Rect, to: Rect): Point {
  return { x: to.x + ((x - from.x) * to.width) / from.width, y: to.y + ((y - from.y) * to.height) / from.height };
}

export function holds({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x >= x && point.y >= y && point.x <= x + width && point.y <= y + height;
}

/** The same spot in the whole sheet, or null in a gap. */
export function homeOf({ boards }: Spread, at: Point): Point | null {
  const board = boards.find(({ place }) => holds(place, at));
  if (!board) return null;
  const { x, y } = carried(at, board.place, board.home);
  return { x: Math.round(x), y: Math.round(y) };
}
