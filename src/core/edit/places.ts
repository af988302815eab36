import { checkLayout } from "../check.ts";
import { areaOf, contains, fitsIn, intersection, overlaps, rectOf } from "../geometry.ts";
import type { Direction, Rect, Size } from "../geometry.ts";
import { indexOf, labelOf } from "../job-index.ts";
import { sizeValue } from "../length-text.ts";
import type { Length } from "../length.ts";
import { msg } from "../message.ts";
import { pinnedPieces } from "../pins/match.ts";
import type { Layout, PlanNode } from "../plan.ts";
import { movedTo, partsIn } from "../cut-tree/tree.ts";
import { carve, carveAnyway, type Carving } from "./carve.ts";
import { turnHeld } from "./hold.ts";
import { indexOfTarget, layoutOf, putDown } from "./put-down.ts";
import { roomsOf, spotsIn, spotsNear, type Point, type Room } from "./rooms.ts";
import { freshSheets } from "./sheets.ts";
import { keepsOwnOrder, stackWindow } from "./stack-window.ts";
import { refuse, type Held, type Place, type Refusal, type Target } from "./types.ts";

export interface PlaceOptions {
  /** Where the piece does not fit as it is held, try it turned. */
  readonly orTurned?: boolean;
  /** The direction of the first cut, where both would do. */
  readonly firstCut?: Direction;
}

/** Every place where the piece fits, in the order of cutting and then on fresh sheets. A leftover can have several. */
export function placesFor(held: Held, options: PlaceOptions & { readonly only?: Target } = {}): Place[] {
  const { job, layouts } = held;
  const { only } = options;
  const targets: Target[] = [
    ...layouts.map((_, layout) => ({ layout })),
    ...freshSheets(job, layouts).map(({ id }) => ({ sheet: id })),
  ];
  const ways = waysOf(held, options).filter(({ piece }) => keepsOwnOrder(held, piece));
  const isInOrder = stackWindow(held);
  const isDelicate = leavesFault(held);
  const places: Place[] = [];
  for (const target of only ? targets.filter((other) => isSameTarget(other, only)) : targets) {
    const layout = layoutOf(held, target)!;
    if (!isOfMaterial(held, layout)) continue;
    const index = indexOfTarget(held, target);
    const pinned = pinnedPieces(job, held.before, index);
    const isOpen = (rect: Rect): boolean =>
      ways.some(({ piece }) => fitsIn(piece, rect)) && !pinned.some((piece) => overlaps(piece, rect));
    for (const room of roomsOf(job, layout, isOpen)) {
      if (!isInOrder(index, room.partsBefore)) continue;
      for (const way of ways) {
        if (!fitsIn(way.piece, room.rect)) continue;
        const known = places.length;
        for (const { x, y } of spotsIn(job.rules, room, way.piece)) {
          const piece = movedTo(way.piece, x, y);
          const carving = carve(job.rules, room, piece, options.firstCut);
          const place = carving && placeOf(way, target, room, piece, carving);
          if (place && (!isDelicate || putDown(held, place).ok)) places.push(place);
        }
        if (places.length > known) break;
      }
    }
  }
  return places;
}

/**
 * The place nearest to `wish`, the piece's bottom-left corner, among the leftovers under the piece; or the rule in
 * the way. It is drawn to corners and defects within `snap`. With a `snap` of 0 it is that very place or none.
 */
export function placeAt(
  held: Held,
  target: Target,
  wish: Point,
  options: PlaceOptions & { readonly snap?: Length } = {},
): Place | Refusal {
  const { job } = held;
  const { snap = Infinity } = options;
  const layout = layoutOf(held, target);
  if (!layout) return refuse("unknown-sheet", msg`There is no such sheet`);
  const wished = { ...rectOf(held.piece), x: Math.round(wish.x), y: Math.round(wish.y) };
  const rooms = roomsUnder(held, layout, wished);
  let refusal: Refusal | null = null;
  for (const room of rooms) {
    for (const way of waysOf(held, options)) {
      if (!fitsIn(way.piece, room.rect)) continue;
      if (snap === 0 && !contains(room.rect, { ...way.piece, x: wished.x, y: wished.y })) continue;
      const spots = snap === 0 ? [wished] : spotsNear(job.rules, room, way.piece, wished, snap);
      let place: Place | null = null;
      for (const { x, y } of spots) {
        const piece = movedTo(way.piece, x, y);
        const carving = carve(job.rules, room, piece, options.firstCut);
        place = carving && placeOf(way, target, room, piece, carving);
        if (place) break;
      }
      if (!place && refusal) continue;
      const nearest = movedTo(way.piece, spots[0].x, spots[0].y);
      place ??= placeOf(way, target, room, nearest, carveAnyway(job.rules, room, nearest));
      const result = putDown(held, place);
      if (result.ok) return place;
      refusal ??= result;
    }
  }
  return refusal ?? whyNoRoom(held, layout, wished, rooms.at(0));
}

function placeOf(held: Held, target: Target, room: Room, piece: PlanNode, { nodes, cuts }: Carving): Place {
  const { turned } = held;
  return { ok: true, target, room: room.rect, rect: rectOf(piece), piece, turned, cuts, path: room.path, nodes };
}

/** Those that it covers most come first. */
export function roomsUnder({ job }: Held, layout: Layout, rect: Rect): Room[] {
  const covered = (room: Room): number => areaOf(intersection(room.rect, rect));
  return roomsOf(job, layout, (room) => overlaps(room, rect)).sort((a, b) => covered(b) - covered(a));
}

export function waysOf(held: Held, { orTurned }: PlaceOptions): Held[] {
  const other = orTurned ? turnHeld(held) : null;
  return other?.ok ? [held, other] : [held];
}

export function tooSmall({ job, piece }: Held, room: Size): Refusal {
  const [needed, found] = [piece, room].map((size) => sizeValue(size, job.unit));
  return refuse("room", msg`The leftover is too small: it is ${found}, and the piece is ${needed}`);
}

function whyNoRoom(held: Held, layout: Layout, wished: Rect, room: Room | undefined): Refusal {
  if (!isOfMaterial(held, layout)) {
    const material = indexOf(held.job).sheets.get(layout.sheet)?.sheet.material;
    return material
      ? refuse("material", msg`The piece is not of this sheet's material, "${material}"`)
      : refuse("material", msg`The piece is not of this sheet's material`);
  }
  const covered = (rect: Rect): number => (overlaps(rect, wished) ? areaOf(intersection(rect, wished)) : 0);
  const [hit] = partsIn(layout.root)
    .filter((part) => overlaps(part, wished))
    .sort((a, b) => covered(b) - covered(a));
  const isRoomy = room && fitsIn(wished, room.rect);
  if (hit && (!room || isRoomy || covered(hit) > covered(room.rect))) {
    return refuse("occupied", msg`Part "${labelOf(held.job, hit.part)}" is in the way`);
  }
  if (room && !isRoomy) return tooSmall(held, room.rect);
  return contains(layout.root, wished)
    ? refuse("room", msg`The piece would lie across a cut`)
    : refuse("room", msg`The piece would reach past the sheet's usable edge`);
}

function isOfMaterial({ job, piece }: Held, layout: Layout): boolean {
  const { parts, sheets } = indexOf(job);
  return parts.get(partsIn(piece)[0].part)?.part.material === sheets.get(layout.sheet)?.sheet.material;
}

function isSameTarget(a: Target, b: Target): boolean {
  return "layout" in a ? "layout" in b && a.layout === b.layout : "sheet" in b && a.sheet === b.sheet;
}

/** Whether the hole that the piece leaves breaks a rule, so that only the checker can tell which places mend it. */
function leavesFault({ job, layouts, from }: Held): boolean {
  return from !== null && checkLayout(job, layouts[from.layout]).some(({ rule }) => rule === "min-waste");
}
