/** A length in whole millionths of the job's unit, so that sums are exact. */
export type Length = number;

export const UNITS = ["mm", "cm", "in"] as const;
export type Unit = (typeof UNITS)[number];

export const MILLIONTHS = 1_000_000;

export function toLength(units: number): Length {
  return Math.round(units * MILLIONTHS) + 0; // Adding zero turns -0 into 0.
}

export function toUnits(length: Length): number {
  return length / MILLIONTHS;
}
