import { areaOf, extentOf, startOf, turned, type Direction, type Rect } from "../../core/geometry.ts";
import { parseLength } from "../../core/length-text.ts";
import type { Length, Unit } from "../../core/length.ts";
import { msg, type Message } from "../../core/message.ts";
import type { NodePath } from "../../core/plan.ts";
import { tidyLength } from "../../report/rounded-length.ts";
import { stopsIn, type Surroundings } from "./knife-stops.ts";
import { leavesOf, liesIn, samePath } from "./leaves.ts";
import type { Snapping } from "./snapping.ts";
import { clamp, type Point } from "./viewport.ts";

/** The cut that the knife would make now. */
export interface Blade {
  readonly path: NodePath;
  readonly leftover: Rect;
  /** The size of what comes off at the left or the bottom. */
  readonly position: Length;
  /** What it has snapped to, in words. */
  readonly why: Message | null;
  /** It holds the blade until it is cleared. Refused text leaves it at 0, where nothing can be cut. */
  readonly typed?: Typed & { readonly refusal: Message | null };
}

interface Typed {
  readonly text: string;
  readonly unit: Unit;
}

export interface Knife {
  readonly direction: Direction;
  readonly blade: Blade | null;
  /** Where it was last pointed, so that it turns about that point. */
  readonly pointed: { readonly at: Point; readonly snapping: Snapping } | null;
}

export type KnifeEvent =
  | { readonly type: "aim"; readonly at: Point; readonly snapping: Snapping }
  /** Starts in this leftover, or else in the largest. */
  | { readonly type: "start"; readonly path: NodePath | null }
  | { readonly type: "turn" }
  | ({ readonly type: "type" } & Typed)
  | { readonly type: "clear" }
  | { readonly type: "nudge"; readonly by: Length }
  | { readonly type: "next-stop" | "next-leftover"; readonly by: 1 | -1 };

export function advanceKnife(knife: Knife, event: KnifeEvent, around: Surroundings): Knife {
  const { direction, blade } = knife;
  const leftovers = leavesOf(around.root).filter(({ node }) => node.kind !== "part");
  const here = leftovers.findIndex(({ path }) => samePath(path, blade?.path ?? null));
  const keyed = (next: Blade | null): Knife => ({ direction, blade: next, pointed: null });

  if (event.type === "aim") {
    const { at, snapping } = event;
    const found = leftovers.find(({ node }) => liesIn(node, at));
    // Off the leftovers the blade stays, so that the pointer can go to the box where its position is typed.
    if (!found) return { ...knife, pointed: null };
    if (blade?.typed) return { ...knife, pointed: found === leftovers[here] ? { at, snapping } : null };
    const { path, node: leftover } = found;
    const wanted = (direction === "vertical" ? at.x : at.y) - startOf(leftover, direction) - around.kerf / 2;
    const away = (position: Length): Length => Math.abs(position - wanted);
    const stop = stopsIn(leftover, direction, around)
      .filter(({ position }) => away(position) <= snapping.reach)
      .toSorted((a, b) => away(a.position) - away(b.position))
      .at(0);
    const position = within(leftover, direction, Math.round(wanted / snapping.step) * snapping.step, snapping.step);
    return { direction, pointed: { at, snapping }, blade: { path, leftover, position, why: null, ...stop } };
  }
  if (event.type === "turn") {
    const other = { ...knife, direction: turned(direction) };
    if (blade?.typed) return { ...other, blade: typedBlade(blade, blade.typed, other.direction, around) };
    if (knife.pointed) return advanceKnife(other, { type: "aim", ...knife.pointed }, around);
    return { ...other, blade: blade && firstBlade(blade.path, blade.leftover, other.direction, around) };
  }
  if (event.type === "start" || event.type === "next-leftover" || !blade) {
    const next =
      event.type === "next-leftover" && here >= 0
        ? leftovers.at((here + event.by) % leftovers.length)
        : (leftovers.find(({ path }) => event.type === "start" && samePath(path, event.path)) ??
          leftovers.toSorted((a, b) => areaOf(b.node) - areaOf(a.node)).at(0));
    const first = next ? firstBlade(next.path, next.node, direction, around) : null;
    return keyed(first && blade?.typed ? typedBlade(first, blade.typed, direction, around) : first);
  }
  if (event.type === "type") return { ...knife, blade: typedBlade(blade, event, direction, around) };

  const stops = stopsIn(blade.leftover, direction, around);
  const movedTo = (position: Length): Knife =>
    keyed({
      path: blade.path,
      leftover: blade.leftover,
      position,
      why: stops.find((stop) => stop.position === position)?.why ?? null,
    });
  if (event.type === "clear") {
    return movedTo(blade.position || firstBlade(blade.path, blade.leftover, direction, around).position);
  }
  if (event.type === "nudge") {
    return movedTo(within(blade.leftover, direction, blade.position + event.by, Math.abs(event.by)));
  }
  const stop =
    event.by > 0
      ? stops.find(({ position }) => position > blade.position)
      : stops.findLast(({ position }) => position < blade.position);
  return movedTo(stop?.position ?? blade.position);
}

function typedBlade(
  { path, leftover }: Blade,
  { text, unit }: Typed,
  direction: Direction,
  around: Surroundings,
): Blade {
  const refused = (refusal: Message): Blade => ({
    path,
    leftover,
    position: 0,
    why: null,
    typed: { text, unit, refusal },
  });
  const parsed = parseLength(text, unit);
  if (!parsed.ok) return refused(parsed.reason);
  const [position, extent] = [parsed.length, extentOf(leftover, direction)];
  if (position <= 0 || position >= extent) {
    return refused(msg`The cut must lie between 0 and ${tidyLength(extent, unit)} ${unit}`);
  }
  const why = stopsIn(leftover, direction, around).find((stop) => stop.position === position)?.why ?? null;
  return { path, leftover, position, why, typed: { text, unit, refusal: null } };
}

function firstBlade(path: NodePath, leftover: Rect, direction: Direction, around: Surroundings): Blade {
  const middle = Math.round((extentOf(leftover, direction) - around.kerf) / 2);
  return { path, leftover, ...(stopsIn(leftover, direction, around).at(0) ?? { position: middle, why: null }) };
}

function within(leftover: Rect, direction: Direction, position: Length, margin: Length): Length {
  const extent = extentOf(leftover, direction);
  return extent > 2 * margin ? clamp(position, margin, extent - margin) : Math.round(extent / 2);
}
