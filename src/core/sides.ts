import type { Length } from "./length.ts";

export const SIDES = ["left", "right", "bottom", "top"] as const;
export type Side = (typeof SIDES)[number];
export type BySide<T> = { left?: T; right?: T; bottom?: T; top?: T };
export type Trim = Readonly<Record<Side, Length>>;

export const NO_TRIM: Trim = { left: 0, right: 0, bottom: 0, top: 0 };

/** Leaves out the sides that have no value. */
export function mapSides<From, To>(sides: BySide<From | null>, map: (value: From) => To): BySide<To> {
  const mapped: BySide<To> = {};
  for (const side of SIDES) {
    const value = sides[side];
    if (value !== undefined && value !== null) mapped[side] = map(value);
  }
  return mapped;
}
