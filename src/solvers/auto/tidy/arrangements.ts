import { extentOf, turned, type Direction, type Size } from "../../../core/geometry.ts";
import type { Length } from "../../../core/length.ts";
import { groupBy } from "../../shared/group-by.ts";
import { largestFirst, membersOf, rowOf, staircaseOf, type Block } from "./blocks.ts";
import { MOST_PIECES_TO_REFILL } from "./tuning.ts";

/** Ways to lay the block's parts within `room` that may be easier to saw. None turns a part. */
export function arrangementsOf(block: Block, room: Size, kerf: Length): Block[] {
  if (block.part) return [block];
  const { direction } = block;
  const strips = block.members.toSorted(largestFirst(direction));
  const pieces = strips.map((strip) => membersOf(strip, turned(direction)));
  const parts = partsOf(block);
  const found: Block[] = [];
  const add = (one: Block): void => void (found.some(({ hash }) => hash === one.hash) || found.push(one));
  const addBothOrders = (own: readonly Block[] | null, way: Direction): void => {
    if (!own) return;
    // Strips of one width together spare the fence; a staircase joins the leftovers at their ends.
    add(rowOf(own.toSorted(largestFirst(way)), way, kerf));
    add(staircaseOf(own, way, kerf));
  };
  addBothOrders(strips, direction);
  addBothOrders(traded(pieces, direction, kerf), direction);
  const flat = pieces.flat();
  if (flat.length < parts.length) addBothOrders(refilled(flat, direction, room, kerf), direction);
  for (const way of [direction, turned(direction)]) addBothOrders(refilled(parts, way, room, kerf), way);
  return found;
}

function partsOf(block: Block, parts: Block[] = []): Block[] {
  if (block.part) parts.push(block);
  for (const member of block.members) partsOf(member, parts);
  return parts;
}

/**
 * Pieces of one length trade places, so that the widest lie in the widest strips and equal ones share a strip.
 * No strip grows by it. `strips` holds each strip's pieces, widest strip first. Null if nothing moves.
 */
function traded(strips: readonly (readonly Block[])[], direction: Direction, kerf: Length): Block[] | null {
  const along = turned(direction);
  const places = strips.flatMap((pieces, strip) => pieces.map((piece) => ({ piece, strip })));
  const result = strips.map((): Block[] => []);
  let hasMoved = false;
  for (const group of groupBy(places, ({ piece }) => extentOf(piece, along))) {
    const pieces = group.map(({ piece }) => piece).sort(largestFirst(direction));
    group.forEach(({ piece, strip }, index) => {
      result[strip].push(pieces[index]);
      hasMoved ||= pieces[index].hash !== piece.hash;
    });
  }
  return hasMoved ? result.map((pieces) => staircaseOf(pieces, along, kerf)) : null;
}

/** Each piece, widest first, goes into the first strip with room for it. Null if the strips do not fit. */
function refilled(pieces: readonly Block[], direction: Direction, room: Size, kerf: Length): Block[] | null {
  if (pieces.length > MOST_PIECES_TO_REFILL) return null;
  const along = turned(direction);
  const strips: { free: Length; pieces: Block[] }[] = [];
  let freeWidth = extentOf(room, direction) + kerf;
  for (const piece of pieces.toSorted(largestFirst(direction))) {
    const length = extentOf(piece, along) + kerf;
    let strip = strips.find(({ free }) => free >= length);
    if (!strip) {
      freeWidth -= extentOf(piece, direction) + kerf;
      if (freeWidth < 0) return null;
      strip = { free: extentOf(room, along) + kerf, pieces: [] };
      strips.push(strip);
    }
    strip.free -= length;
    strip.pieces.push(piece);
  }
  return strips.map((strip) => staircaseOf(strip.pieces, along, kerf));
}
