/** A length in whole millionths of the job's unit, so that sums are exact. */
export type Length = number;

export const UNITS = ["mm", "cm", "in"] as const;
export type Unit = (typeof UNITS)[number];

export const MILLIONTHS = 1_000_000;

/** No saw takes off so little. A change of unit leaves up to this where a fit was exact. */
export const HAIR: Length = 500;

export function toLength(units: number): Length {
  return Math.round(units * MILLIONTHS) + 0; // Adding zero turns -0 into 0.
}

export function toUnits(length: Length): number {
  return length / MILLIONTHS;
}

export function resized(size: { width: number; height: number }, convert: (length: number) => number): typeof size {
  return { width: convert(size.width), height: convert(size.height) };
}
