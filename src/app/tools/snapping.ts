import { toLength, type Length, type Unit } from "../../core/length.ts";

const INCH_STEPS = [1 / 64, 1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 6, 12, 24, 48, 96];
const FINEST: Record<Unit, number> = { mm: 0.1, cm: 0.01, in: 1 / 64 };
const GRID_PIXELS = 2.5;
const PULL_PIXELS = 6;

/** The least round length that is `pixels` long on the screen: 1, 2 or 5 times a power of ten, or halves of an inch. */
export function roundStep(scale: number, unit: Unit, pixels: number): Length {
  const least = Math.max(pixels / scale, FINEST[unit]);
  const inches = unit === "in" ? INCH_STEPS.find((step) => step >= least) : undefined;
  const power = 10 ** Math.floor(Math.log10(least));
  return toLength(inches ?? power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10));
}

export interface Snapping {
  readonly step: Length;
  /** How near an edge has to be to pull. */
  readonly reach: Length;
}

/** With snapping off a length is still rounded to about a pixel, since the digits past that are noise. */
export function snappingAt(scale: number, unit: Unit, off: boolean): Snapping {
  return off
    ? { step: roundStep(scale, unit, 0.4), reach: -1 }
    : { step: roundStep(scale, unit, GRID_PIXELS), reach: toLength(PULL_PIXELS / scale) };
}

interface Snapped {
  readonly value: Length;
  /** The edge that pulled it, if one did. */
  readonly guide: Length | null;
}

/** Snaps the start of a span, so that one of its ends meets an edge or else the start lies on the grid. */
export function snap(start: Length, edges: readonly Length[], { step, reach }: Snapping, extent: Length = 0): Snapped {
  let best: Snapped = { value: Math.round(start / step) * step + 0, guide: null };
  let nearest = reach;
  for (const edge of edges) {
    for (const value of [edge, edge - extent]) {
      if (Math.abs(value - start) > nearest) continue;
      nearest = Math.abs(value - start);
      best = { value, guide: edge };
    }
  }
  return best;
}
