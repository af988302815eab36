import { extentOf } from "../../../core/geometry.ts";
import { cutSize, type Part } from "../../../core/job.ts";
import { LIMITS } from "../../../core/limits.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import type { Axis } from "../../model/kerfless.ts";
import { rootOf, type CutPiece, type Piece } from "../../model/piece-tree.ts";
import type { Order, Pose } from "./order.ts";

/** A cut tree of kinds. It holds sizes and no positions, so that a block can stand anywhere, and many times. */
export type Block = Pose | Row;

export interface Row {
  readonly axis: Axis;
  readonly slices: readonly Slice[];
}

export interface Slice {
  readonly size: number;
  readonly block: Block;
}

/** What one sheet yields: `counts[k]` parts of `kinds[k]`. */
export interface Yield {
  readonly stock: number;
  readonly kinds: readonly number[];
  readonly counts: readonly number[];
}

export interface Pattern extends Yield {
  readonly root: Block;
}

export interface Run {
  readonly pattern: Pattern;
  readonly count: number;
}

export function patternOf(stock: number, root: Block): Pattern {
  const tally = new Map<number, number>();
  const visit = (block: Block): void => {
    if ("kind" in block) tally.set(block.kind, (tally.get(block.kind) ?? 0) + 1);
    else for (const slice of block.slices) visit(slice.block);
  };
  visit(root);
  return { stock, root, kinds: [...tally.keys()], counts: [...tally.values()] };
}

export function worthOf({ kinds, counts }: Yield, worthOfKind: (kind: number) => number): number {
  return kinds.reduce((sum, kind, index) => sum + counts[index] * worthOfKind(kind), 0);
}

/** The layouts on the order's own sheets, as patterns. */
export function runsOf({ job, kinds, stocks }: Order, layouts: readonly Layout[]): Run[] {
  const { kerf } = job.rules;
  const kindOf = new Map(kinds.flatMap(({ parts }, kind) => parts.map((part) => [part.id, kind] as const)));
  const stockOf = new Map(stocks.map(({ sheet }, stock) => [sheet.id, stock]));
  const blockOf = (node: PlanNode): Block | null => {
    if (node.kind === "part") {
      const kind = kindOf.get(node.part);
      return kind === undefined ? null : { kind, size: [node.width + kerf, node.height + kerf] };
    }
    if (node.kind !== "cut") return null;
    const slices = node.children.flatMap((child) => {
      const block = blockOf(child);
      return block ? [{ size: extentOf(child, node.direction) + kerf, block }] : [];
    });
    return slices.length > 0 ? { axis: node.direction === "vertical" ? 0 : 1, slices } : null;
  };
  return layouts.flatMap(({ sheet, count, root }) => {
    const [stock, block] = [stockOf.get(sheet), blockOf(root)];
    return stock === undefined || !block ? [] : [{ pattern: patternOf(stock, block), count }];
  });
}

/** Gives each place in a pattern a part of its kind. Places that no part is left for become waste. */
export function layoutsOf({ job, kinds, stocks }: Order, runs: readonly Run[]): Layout[] {
  const queues = kinds.map(({ parts }) => parts.map((part) => ({ part, left: part.quantity ?? Infinity })).reverse());
  const taken = new Map<{ part: Part; left: number }, number>();
  let room: number = LIMITS.pieces;

  function pieceOf(block: Block, x: number, y: number): Piece {
    if ("kind" in block) {
      const queue = queues[block.kind];
      while (queue.at(-1)?.left === 0) queue.pop();
      const next = queue.at(-1);
      if (!next || room === 0) return null;
      next.left--;
      room--;
      taken.set(next, (taken.get(next) ?? 0) + 1);
      return { part: next.part.id, rotated: cutSize(next.part).width + job.rules.kerf !== block.size[0] };
    }
    const slices: CutPiece["slices"][number][] = [];
    let end = block.axis === 0 ? x : y;
    for (const slice of block.slices) {
      const piece = block.axis === 0 ? pieceOf(slice.block, end, y) : pieceOf(slice.block, x, end);
      if (piece) slices.push({ end: (end += slice.size), piece });
    }
    return slices.length > 0 ? { axis: block.axis, slices } : null;
  }

  const layouts: Layout[] = [];
  for (const { pattern, count } of runs) {
    const { sheet } = stocks[pattern.stock];
    for (let left = count; left > 0;) {
      taken.clear();
      const roomBefore = room;
      const piece = pieceOf(pattern.root, 0, 0);
      if (!piece) break;
      const pieces = roomBefore - room;
      let repeats = Math.min(left - 1, Math.floor(room / pieces));
      for (const [entry, uses] of taken) repeats = Math.min(repeats, Math.floor(entry.left / uses));
      for (const [entry, uses] of taken) entry.left -= repeats * uses;
      room -= repeats * pieces;
      layouts.push({ sheet: sheet.id, count: repeats + 1, root: rootOf(piece, sheet, job.rules) });
      left -= repeats + 1;
    }
  }
  return layouts;
}
