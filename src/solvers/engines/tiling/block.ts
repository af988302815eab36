import { otherAxis, type Axis, type Pair, type Way } from "../../model/kerfless.ts";
import type { Piece, Slice } from "../../model/pieces.ts";

/** A rectangle without waste: a part, or two blocks joined along a side of the same length. */
export interface Block {
  readonly width: number;
  readonly height: number;
  readonly parts: number;
  /** The sum of what its joins are worth. */
  readonly merit: number;
  readonly mayTurn: boolean;
  /** Of a part: how it lies, and then how it would lie if turned. */
  readonly ways: readonly Way[] | null;
  /** Along which `second` follows `first`. */
  readonly axis: Axis;
  readonly first: Block | null;
  readonly second: Block | null;
}

export function blockOf(ways: readonly Way[]): Block {
  const [width, height] = ways[0].size;
  return { width, height, parts: 1, merit: 0, mayTurn: ways.length > 1, ways, axis: 0, first: null, second: null };
}

export function joined(first: Block, second: Block, axis: Axis, merit: number): Block {
  return {
    width: axis === 0 ? first.width + second.width : first.width,
    height: axis === 0 ? first.height : first.height + second.height,
    parts: first.parts + second.parts,
    merit: first.merit + second.merit + merit,
    mayTurn: first.mayTurn && second.mayTurn,
    ways: null,
    axis,
    first,
    second,
  };
}

export function turned({ ways, first, second, axis, merit }: Block): Block {
  if (!first || !second) return blockOf(ways!.toReversed());
  return joined(turned(first), turned(second), otherAxis(axis), merit - first.merit - second.merit);
}

export function fills({ width, height, mayTurn }: Block, size: Pair): boolean {
  return (width === size[0] && height === size[1]) || (mayTurn && width === size[1] && height === size[0]);
}

export function pieceOfBlock(block: Block, axis: Axis): Piece {
  const slices = (each: Block): Slice[] =>
    each.first && each.second && each.axis === axis
      ? [...slices(each.first), ...slices(each.second)]
      : [{ size: axis === 0 ? each.width : each.height, piece: each.ways?.[0] ?? pieceOfBlock(each, otherAxis(axis)) }];
  return { axis, slices: slices(block) };
}
