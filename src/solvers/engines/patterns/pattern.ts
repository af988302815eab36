import { LIMITS } from "../../../core/limits.ts";
import type { Layout, PartNode } from "../../../core/plan.ts";
import type { Yield } from "../../columns/master.ts";
import type { Pose } from "../../model/kinds.ts";
import { layoutOf, pieceOf, type Piece, type Slice } from "../../model/pieces.ts";
import type { Order } from "./order.ts";

export interface Pattern extends Yield {
  readonly root: Piece<Pose>;
}

export interface Run {
  readonly pattern: Pattern;
  readonly count: number;
}

export function patternOf(stock: number, root: Piece<Pose>): Pattern {
  const tally = new Map<number, number>();
  const visit = (piece: Piece<Pose>): void => {
    if (piece && "kind" in piece) tally.set(piece.kind, (tally.get(piece.kind) ?? 0) + 1);
    else if (piece) for (const slice of piece.slices) visit(slice.piece);
  };
  visit(root);
  return { stock, root, kinds: [...tally.keys()], counts: [...tally.values()] };
}

/** The layouts on the order's own sheets, as patterns. */
export function runsOf({ problem, kinds, stocks }: Order, layouts: readonly Layout[]): Run[] {
  const known = new Map(kinds.flatMap(({ parts }, kind) => parts.map(({ part, ways }) => [part.id, { kind, ways }])));
  const stockOf = new Map(stocks.map(({ sheet }, stock) => [sheet.id, stock]));
  const poseOf = ({ part, rotated }: PartNode): Pose | null => {
    const found = known.get(part);
    return found ? { kind: found.kind, size: found.ways.at(rotated ? -1 : 0)!.size } : null;
  };
  return layouts.flatMap(({ sheet, count, root }) => {
    const [stock, piece] = [stockOf.get(sheet), pieceOf(problem, root, poseOf)];
    return stock === undefined || !piece ? [] : [{ pattern: patternOf(stock, piece), count }];
  });
}

/** Gives each place in a pattern a part of its kind. Places that no part is left for are closed up. */
export function layoutsOf({ problem, kinds, stocks }: Order, runs: readonly Run[]): Layout[] {
  const queues = kinds.map(({ parts }) => parts.map(({ ways, copies }) => ({ ways, left: copies })).reverse());
  const taken = new Map<{ left: number }, number>();
  let room: number = LIMITS.pieces;

  function withParts(places: Piece<Pose>): Piece {
    if (!places) return null;
    if ("kind" in places) {
      const queue = queues[places.kind];
      while (queue.at(-1)?.left === 0) queue.pop();
      const next = queue.at(-1);
      if (!next || room === 0) return null;
      next.left--;
      room--;
      taken.set(next, (taken.get(next) ?? 0) + 1);
      return next.ways[next.ways[0].size[0] === places.size[0] ? 0 : 1];
    }
    const slices: Slice[] = [];
    for (const slice of places.slices) {
      const piece = withParts(slice.piece);
      if (piece) slices.push({ size: slice.size, piece });
    }
    return slices.length > 0 ? { axis: places.axis, slices } : null;
  }

  const layouts: Layout[] = [];
  for (const { pattern, count } of runs) {
    const { sheet } = stocks[pattern.stock];
    for (let left = count; left > 0;) {
      taken.clear();
      const roomBefore = room;
      const piece = withParts(pattern.root);
      if (!piece) break;
      const pieces = roomBefore - room;
      let repeats = Math.min(left - 1, Math.floor(room / pieces));
      for (const [entry, uses] of taken) repeats = Math.min(repeats, Math.floor(entry.left / uses));
      for (const [entry, uses] of taken) entry.left -= repeats * uses;
      room -= repeats * pieces;
      layouts.push(layoutOf(problem, sheet, piece, repeats + 1));
      left -= repeats + 1;
    }
  }
  return layouts;
}
