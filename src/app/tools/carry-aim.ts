import { placeAt } from "../../core/edit/places.ts";
import { swap } from "../../core/edit/swap.ts";
import type { Edited, Held, NodeRef, Place, Target } from "../../core/edit/types.ts";
import { areaOf, type Rect } from "../../core/geometry.ts";
import type { Message } from "../../core/message.ts";
import type { PlanNode } from "../../core/plan.ts";
import { leavesIn, nodeAt } from "../../core/cut-tree/tree.ts";
import { isWithin, leavesOf, liesIn, samePath } from "./leaves.ts";
import type { Snapping } from "./snapping.ts";
import type { Point } from "./viewport.ts";

/** What the pointer is over. A negative reach is no snapping. */
export type Over =
  | {
      readonly kind: "sheet";
      readonly target: Target;
      readonly at: Point;
      readonly snapping: Snapping;
      /** The sheet is drawn small, so a piece that is refused at the pointer takes the nearest place on it. */
      readonly isRough?: boolean;
    }
  | { readonly kind: "thumbnail"; readonly target: Target }
  | { readonly kind: "tray" };

/** What letting go would do. */
export type Aim =
  | { readonly kind: "place"; readonly place: Place }
  | { readonly kind: "swap"; readonly partner: NodeRef; readonly node: PlanNode; readonly edited: Edited }
  | { readonly kind: "tray" }
  | { readonly kind: "refused"; readonly reason: Message; readonly partner?: NodeRef };

export interface Load {
  readonly held: Held;
  /** On every sheet, fresh ones too. */
  readonly places: readonly Place[];
  /** Where the piece is held, as shares of its width and height. */
  readonly grip: Point;
  /** Until it is turned by hand, it turns by itself where it only fits that way. */
  readonly turnsFreely: boolean;
  readonly aim: Aim | null;
}

export function sameTarget(a: Target, b: Target | null): boolean {
  return !!b && ("layout" in a ? "layout" in b && a.layout === b.layout : "sheet" in b && a.sheet === b.sheet);
}

export function targetOfAim(aim: Aim | null): Target | null {
  return aim?.kind === "place" ? aim.place.target : aim?.kind === "swap" ? aim.partner : null;
}

export function homeOf({ before, from }: Held): PlanNode | null {
  return (from && nodeAt(before[from.layout].root, from.path)) ?? null;
}

/** Null where letting go would change nothing. */
export function aimAt(load: Load, over: Over): Aim | null {
  const aim = aimExactly(load, over);
  if (aim?.kind !== "refused" || over.kind !== "sheet" || !over.isRough) return aim;
  const { target, at, snapping } = over;
  if (snapping.reach < 0 || sameTarget(target, load.held.from)) return aim;
  const away = ({ rect }: Place): number => Math.hypot(rect.x + rect.width / 2 - at.x, rect.y + rect.height / 2 - at.y);
  const place = load.places
    .filter((each) => sameTarget(each.target, target))
    .toSorted((a, b) => away(a) - away(b))
    .at(0);
  return place ? { kind: "place", place } : aim;
}

function aimExactly(load: Load, over: Over): Aim | null {
  const { held, grip } = load;
  if (over.kind === "tray") return held.from && { kind: "tray" };
  const { target } = over;
  const options = { orTurned: load.turnsFreely };
  const places = load.places.filter((place) => sameTarget(place.target, target));
  if (over.kind === "thumbnail") {
    if (held.from && sameTarget(held.from, target)) return null;
    const place = places.find(({ turned }) => turned === held.turned) ?? places.at(0);
    return place ? { kind: "place", place } : aimOf(placeAt(held, target, roomiestCorner(held, target), options));
  }

  const { at, snapping } = over;
  const round = (value: number): number => Math.round(value / snapping.step) * snapping.step + 0;
  const corner = { x: round(at.x - grip.x * held.piece.width), y: round(at.y - grip.y * held.piece.height) };
  const away = ({ x, y }: Rect): number => Math.hypot(x - corner.x, y - corner.y);
  const home = held.from && sameTarget(held.from, target) ? homeOf(held) : null;
  if (home && !held.turned && away(home) <= 2 * snapping.reach) return null;
  const partner = "layout" in target ? partnerAt(held, target.layout, at) : null;
  if (partner) {
    const { aim } = load;
    return aim && "partner" in aim && sameRef(partner, aim.partner) ? aim : swapAim(held, partner);
  }

  if (snapping.reach < 0) return aimOf(placeAt(held, target, corner, { ...options, snap: 0 }));
  // The room under the pointer comes first, wherever the piece's own middle is.
  const rank = (place: Place): number => Number(place.turned !== held.turned);
  const [nearest] = places
    .filter(({ room }) => liesIn(room, at))
    .toSorted((a, b) => rank(a) - rank(b) || away(a.rect) - away(b.rect));
  return aimOf(nearest ?? placeAt(held, target, corner, options));
}

function aimOf(found: ReturnType<typeof placeAt>): Aim {
  return found.ok ? { kind: "place", place: found } : { kind: "refused", reason: found.message };
}

/** Where the piece has its best chance, so that a refusal names the rule that matters. */
function roomiestCorner({ layouts }: Held, target: Target): Point {
  const rooms = "layout" in target ? leavesIn(layouts[target.layout].root) : [];
  const leftovers = rooms.filter(({ kind }) => kind !== "part");
  return leftovers.toSorted((a, b) => areaOf(b) - areaOf(a)).at(0) ?? { x: 0, y: 0 };
}

export function sameRef(a: NodeRef, b: NodeRef | undefined): boolean {
  return a.layout === b?.layout && samePath(a.path, b.path);
}

export function swapAim({ job, before, from }: Held, partner: NodeRef): Aim | null {
  const node = nodeAt(before[partner.layout].root, partner.path);
  if (!from || !node) return null;
  const edited = swap(job, before, from, partner);
  return edited.ok ? { kind: "swap", partner, node, edited } : { kind: "refused", reason: edited.message, partner };
}

/** A part changes places with a part, and a larger piece with one of its own level. */
export function partnersOn({ before, from, piece }: Held, layout: number): (NodeRef & { readonly leaf: Rect })[] {
  if (!from) return [];
  return leavesOf(before[layout].root)
    .filter(({ node, path }) => node.kind === "part" && !(layout === from.layout && isWithin(path, from.path)))
    .map(({ node, path }) => ({
      layout,
      leaf: node,
      path: piece.kind === "cut" ? path.slice(0, from.path.length) : path,
    }));
}

function partnerAt(held: Held, layout: number, at: Point): NodeRef | null {
  const found = partnersOn(held, layout).find(({ leaf }) => liesIn(leaf, at));
  return found ? { layout, path: found.path } : null;
}
