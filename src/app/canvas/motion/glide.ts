import { rectOf, type Rect } from "../../../core/geometry.ts";
import { groupBy } from "../../../report/collections.ts";
import type { CutLine, FillGroup, PatternDrawing } from "../../../report/drawing.ts";
import type { Piece } from "../../../report/pieces.ts";
import { homeNodeOf, movedPiece } from "./spread.ts";

/** A part or a leftover as it is seen. */
export interface Sprite extends Rect {
  readonly piece: Piece;
  /** The drawing that it belongs to, and its look there. */
  readonly pattern: PatternDrawing;
  readonly group: FillGroup;
  readonly alpha: number;
}

export type Flight = readonly [from: Sprite, to: Sprite];

export interface Layer {
  readonly alpha: number;
  readonly pattern: PatternDrawing;
}

/** Up to this many pairs, all are compared. */
const MOST_PAIRS = 400;
/** Pieces that fade are painted together, in this many strengths. */
const SHADES = 16;

export function spritesOf(pattern: PatternDrawing): Sprite[] {
  return pattern.fills.flatMap((group) =>
    group.pieces.map((piece) => spriteOf(piece.node, { piece, pattern, group }, 1)),
  );
}

function spriteOf({ x, y, width, height }: Rect, look: Omit<Sprite, keyof Rect | "alpha">, alpha: number): Sprite {
  return { x, y, width, height, piece: look.piece, pattern: look.pattern, group: look.group, alpha };
}

/** Each copy of a part comes from the nearest that was there. The others fade in or out where they are. */
export function flightsBetween(before: readonly Sprite[], after: readonly Sprite[]): Flight[] {
  const kindOf = ({ piece: { node } }: Sprite): string => (node.kind === "part" ? `+${node.part}` : node.kind);
  const earlier = groupBy(before, kindOf);
  const flights = [...groupBy(after, kindOf)].flatMap(([kind, own]) => paired(earlier.get(kind) ?? [], own));
  const taken = new Set(flights.flat());
  const unseen = (sprite: Sprite): Sprite => spriteOf(sprite, sprite, 0);
  return [
    ...before.filter((sprite) => !taken.has(sprite)).map((sprite): Flight => [sprite, unseen(sprite)]),
    ...after.filter((sprite) => !taken.has(sprite)).map((sprite): Flight => [unseen(sprite), sprite]),
    ...flights,
  ];
}

/** What has not moved stays, however many copies there are. */
function paired(before: readonly Sprite[], after: readonly Sprite[]): Flight[] {
  const byX = groupBy(before, ({ x }) => x);
  const still = after.flatMap((to): Flight[] => {
    const column = byX.get(to.x) ?? [];
    const index = column.findIndex(({ y }) => y === to.y);
    return index < 0 ? [] : [[column.splice(index, 1)[0], to]];
  });
  const placed = new Set(still.map(([, to]) => to));
  const rest = after.filter((to) => !placed.has(to));
  return still.concat(nearest([...byX.values()].flat(), rest, "x"));
}

/** The nearest pairs first. Many copies are first halved, along each axis in turn. */
function nearest(before: readonly Sprite[], after: readonly Sprite[], axis: "x" | "y"): Flight[] {
  if (before.length * after.length > MOST_PAIRS && Math.min(before.length, after.length) > 1) {
    const halves = (sprites: readonly Sprite[]): Sprite[][] => {
      const sorted = [...sprites].sort((a, b) => a[axis] - b[axis]);
      const middle = Math.floor(sorted.length / 2);
      return [sorted.slice(0, middle), sorted.slice(middle)];
    };
    const [from, to] = [halves(before), halves(after)];
    return [0, 1].flatMap((half) => nearest(from[half], to[half], axis === "x" ? "y" : "x"));
  }
  const pairs = before.flatMap((from) => after.map((to) => ({ from, to, apart: distance(from, to) })));
  const taken = new Set<Sprite>();
  const flights: Flight[] = [];
  for (const { from, to } of pairs.sort((a, b) => a.apart - b.apart)) {
    if (taken.has(from) || taken.has(to)) continue;
    taken.add(from).add(to);
    flights.push([from, to]);
  }
  return flights;
}

function distance(a: Rect, b: Rect): number {
  return (a.x - b.x + (a.width - b.width) / 2) ** 2 + (a.y - b.y + (a.height - b.height) / 2) ** 2;
}

export const between = (from: number, to: number, share: number): number => from + (to - from) * share;

/** What is seen part of the way, which is also where the next glide starts if it cuts this one short. */
export function spritesAt(flights: readonly Flight[], share: number): Sprite[] {
  return flights
    .map(([from, to]) => {
      const [x, y] = [between(from.x, to.x, share), between(from.y, to.y, share)];
      const [width, height] = [between(from.width, to.width, share), between(from.height, to.height, share)];
      return spriteOf({ x, y, width, height }, to, Math.round(between(from.alpha, to.alpha, share) * SHADES) / SHADES);
    })
    .filter(({ alpha }) => alpha > 0);
}

/** The sprites as drawings without cuts, the faintest first. */
export function layersOf(sprites: readonly Sprite[]): Layer[] {
  return [...groupBy(sprites, ({ alpha }) => alpha)]
    .sort(([a], [b]) => a - b)
    .flatMap(([alpha, alike]) =>
      [...groupBy(alike, ({ pattern }) => pattern)].map(([pattern, own]) => ({ alpha, pattern: drawn(pattern, own) })),
    );
}

function drawn(pattern: PatternDrawing, sprites: readonly Sprite[]): PatternDrawing {
  const moved = new Map<Piece, Piece>();
  const move = (sprite: Sprite): Piece => {
    const { piece } = sprite;
    const copy = movedPiece(piece, piece.parent, piece.children, rectOf(sprite));
    if (pattern.bands.length > 0) moved.set(piece, copy);
    return copy;
  };
  const fills = [...groupBy(sprites, ({ group }) => group)]
    .map(([group, own]) => ({ ...group, pieces: own.map(move) }))
    .sort((a, b) => Number(a.kind === "part") - Number(b.kind === "part"));
  const bands = pattern.bands.map((band) => ({
    ...band,
    edges: band.edges.flatMap(({ piece, side }) => {
      const copy = moved.get(piece);
      return copy ? [{ piece: copy, side }] : [];
    }),
  }));
  return { ...pattern, fills, bands, cuts: [], matches: [], captionOf: (node) => pattern.captionOf(homeNodeOf(node)) };
}

export const linesOf = ({ cuts }: PatternDrawing): CutLine[] => cuts.flatMap(({ lines }) => lines);

/** The numbers of the cuts whose lines are there already, and so stay in sight while the others fade in. */
export function steadyLines(before: readonly CutLine[], after: PatternDrawing): Set<number> {
  const byX = groupBy(before, ({ x1 }) => x1);
  const wasThere = ({ x1, y1, x2, y2 }: CutLine) =>
    byX.get(x1)?.some((line) => line.y1 === y1 && line.x2 === x2 && line.y2 === y2);
  return new Set(
    linesOf(after)
      .filter(wasThere)
      .map(({ cut }) => cut.number),
  );
}
