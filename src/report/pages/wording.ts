import type { Size } from "../../core/geometry.ts";
import { SIDES, type Part } from "../../core/job.ts";
import { formatLength } from "../../core/length-text.ts";
import type { Length, Unit } from "../../core/length.ts";
import { t } from "../../core/message.ts";

/** A ten-thousandth of a unit. */
const FINEST: Length = 100;

/** Closer than on the screen, since paper has no field in which to look up the exact figure. */
export function lengthOnPaper(length: Length, unit: Unit): string {
  const exact = formatLength(length, unit);
  return exact.includes("/") || length < FINEST ? exact : formatLength(Math.round(length / FINEST) * FINEST, unit);
}

export function sizeOnPaper({ width, height }: Size, unit: Unit): string {
  return `${lengthOnPaper(width, unit)} × ${lengthOnPaper(height, unit)}`;
}

export function unitNote(unit: Unit): string {
  return t`sizes in ${unit === "in" ? "inches" : unit}`;
}

/** Such as "3" or "3–7". */
export function range(first: number, last: number): string {
  return first === last ? String(first) : `${first}–${last}`;
}

export function joined(...phrases: readonly (string | false | null | undefined)[]): string {
  return phrases.filter(Boolean).join(" · ");
}

/** Such as "Oak: left, top". Empty for a part with no banding. */
export function bandingText({ edges }: Part): string {
  const names = new Set(SIDES.flatMap((side) => edges[side]?.band ?? []));
  const phrases = [...names].map((name) => {
    const sides = SIDES.filter((side) => edges[side]?.band === name);
    return `${name}: ${sides.length === SIDES.length ? t`all round` : sides.join(", ")}`;
  });
  return phrases.join("; ");
}
