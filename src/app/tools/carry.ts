import { turnHeld } from "../../core/edit/hold.ts";
import { takeOut } from "../../core/edit/move.ts";
import { placesFor } from "../../core/edit/places.ts";
import { putDown } from "../../core/edit/put-down.ts";
import type { EditResult, Held, Place, Target } from "../../core/edit/types.ts";
import { isSameRect } from "../../core/geometry.ts";
import { msg, type Message } from "../../core/message.ts";
import { aimAt, homeOf, partnersOn, sameRef, sameTarget, swapAim } from "./carry-aim.ts";
import type { Aim, Load, Over } from "./carry-aim.ts";
import type { Point } from "./viewport.ts";

/** A piece in the hand. The plan changes only when it is dropped, so cancelling has nothing to roll back. */
export interface Carry extends Load {
  /** The pointer that drags it. Null when it was picked up by a key or a button, and stays in the hand. */
  readonly pointer: number | null;
  readonly over: Over | null;
  /** Steps go through the pieces that it can change places with. */
  readonly swapping: boolean;
}

export type CarryEvent =
  | { readonly type: "point"; readonly over: Over | null }
  /** The first step starts on the sheet in view. */
  | { readonly type: "step" | "step-sheet"; readonly by: 1 | -1; readonly inView: Target | null }
  | { readonly type: "turn" | "drop" | "take-off" | "cancel" };

export interface CarryStep {
  readonly carry: Carry | null;
  /** A gesture gives one at most, as it ends. */
  readonly edit?: { readonly result: EditResult; readonly aim: Aim };
  readonly refusal?: Message;
}

const MIDDLE: Point = { x: 0.5, y: 0.5 };

export function startCarry(held: Held, pointer: number | null, grip = MIDDLE, swapping = false): Carry {
  const places = placesFor(held, { orTurned: true });
  return { held, places, grip, pointer, swapping, turnsFreely: true, over: null, aim: null };
}

export function advanceCarry(carry: Carry, event: CarryEvent): CarryStep {
  switch (event.type) {
    case "point":
      return { carry: { ...carry, over: event.over, aim: event.over && aimAt(carry, event.over) } };
    case "step":
    case "step-sheet": {
      const aim = carry.swapping ? nextSwap(carry, event.by, event.inView) : nextPlace(carry, event);
      if (aim) return { carry: { ...carry, over: null, aim } };
      return {
        carry,
        refusal: carry.swapping ? msg`No piece can change places with this one` : whyNowhere(carry, event),
      };
    }
    case "turn":
      return turn(carry);
    case "take-off":
      return drop({ ...carry, aim: aimAt(carry, { kind: "tray" }) });
    case "drop":
      return drop(carry);
    case "cancel":
      return { carry: null };
  }
}

function drop(carry: Carry): CarryStep {
  const { aim, held } = carry;
  if (!aim || (aim.kind === "place" && isHome(held, aim.place))) return { carry: null };
  if (aim.kind === "refused") return { carry: carry.pointer === null ? carry : null, refusal: aim.reason };
  const result =
    aim.kind === "place"
      ? putDown(held, aim.place)
      : aim.kind === "swap"
        ? aim.edited
        : held.from && takeOut(held.job, held.before, held.from);
  return result ? { carry: null, edit: { result, aim } } : { carry: null };
}

function isHome(held: Held, { target, rect, turned }: Place): boolean {
  const home = homeOf(held);
  return !!home && !turned && sameTarget(target, held.from) && isSameRect(home, rect);
}

function turn(carry: Carry): CarryStep {
  const { aim, over } = carry;
  const held = turnHeld(carry.held);
  if (!held.ok) return { carry, refusal: held.message };
  const places = placesFor(held);
  const grip = { x: carry.grip.y, y: carry.grip.x };
  const next = { ...carry, held, places, grip, turnsFreely: false, swapping: false, aim: null };
  if (over) return advanceCarry(next, { type: "point", over });
  // From the keyboard it stays as near as it can to where it was.
  const [target, rect] = aim?.kind === "place" ? [aim.place.target, aim.place.rect] : [held.from, homeOf(held)];
  const away = (place: Place): number =>
    rect && sameTarget(place.target, target)
      ? Math.hypot(place.rect.x - rect.x, place.rect.y - rect.y)
      : Number.MAX_VALUE;
  const place = places.toSorted((a, b) => away(a) - away(b)).at(0);
  if (place) return { carry: { ...next, aim: { kind: "place", place } } };
  return { carry: next, refusal: msg`Turned, it fits nowhere` };
}

type Stepping = Extract<CarryEvent, { by: number }>;

function nextPlace({ places: all, aim, held }: Carry, { type, by, inView }: Stepping): Aim | null {
  const places = all.filter((place) => !isHome(held, place));
  const now = aim?.kind === "place" ? aim.place : null;
  const here = now ? places.indexOf(now) : -1;
  const start = places.findIndex(({ target }) => sameTarget(target, inView));
  const round = rotated(places, here, start, by);
  const elsewhere = round.find(({ target }) => !sameTarget(target, now?.target ?? inView));
  const place =
    type === "step-sheet" && elsewhere
      ? places.find(({ target }) => sameTarget(target, elsewhere.target))
      : round.at(0);
  return place ? { kind: "place", place } : null;
}

function nextSwap({ held, aim }: Carry, by: 1 | -1, inView: Target | null): Aim | null {
  const partners = held.before
    .flatMap((_, layout) => partnersOn(held, layout))
    .filter((partner, index, all) => !sameRef(partner, all[index - 1]));
  const here = aim?.kind === "swap" ? partners.findIndex((partner) => sameRef(partner, aim.partner)) : -1;
  const start = partners.findIndex((partner) => sameTarget(partner, inView));
  for (const partner of rotated(partners, here, start, by)) {
    const found = swapAim(held, partner);
    if (found?.kind !== "swap") continue;
    const { node } = found;
    const { piece } = held;
    const isTwin = node.kind === "part" && piece.kind === "part" && node.part === piece.part;
    if (!isTwin) return found;
  }
  return null;
}

/** Every item, going round from the one after `here`, or else from `start`. Either is -1 for none. */
function rotated<Item>(items: readonly Item[], here: number, start: number, by: 1 | -1): Item[] {
  const index = here >= 0 ? here : Math.max(start, 0) - (by > 0 ? 1 : 0);
  return items.map((_, step) => items[(index + by * (step + 1) + 2 * items.length) % items.length]);
}

function whyNowhere(carry: Carry, { inView }: Stepping): Message {
  const aim = inView && aimAt(carry, { kind: "thumbnail", target: inView });
  if (aim?.kind !== "refused") return carry.held.from ? msg`It fits nowhere else` : msg`It fits nowhere`;
  return carry.held.from ? msg`It fits nowhere else. ${aim.reason}` : msg`It fits nowhere. ${aim.reason}`;
}
