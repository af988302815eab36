import type { Size } from "../../core/geometry.ts";
import type { Job, Part } from "../../core/job.ts";
import type { Unit } from "../../core/length.ts";
import { say, t } from "../../core/message.ts";
import { bandPlaces } from "../bands.ts";
import { sizeText } from "../captions.ts";
import { lengthOnPaper } from "../rounded-length.ts";

export const sizeOnPaper = (size: Size, unit: Unit): string => sizeText(size, unit, lengthOnPaper);

export function unitNote(unit: Unit): string {
  return unit === "in" ? t`sizes in inches` : t`sizes in ${unit}`;
}

export function kerfNote({ rules: { kerf }, unit }: Job): string {
  return kerf > 0 ? t`kerf ${lengthOnPaper(kerf, unit)}` : t`kerf 0 (no room for a blade)`;
}

/** Such as "3" or "3–7". */
export function range(first: number, last: number): string {
  return first === last ? String(first) : `${first}–${last}`;
}

export function joined(...phrases: readonly (string | false)[]): string {
  return phrases.filter(Boolean).join(" · ");
}

/** Such as "Oak: left, top". Empty for a part with no banding. */
export function bandingText(part: Part): string {
  return bandPlaces(part)
    .map(([band, where]) => `${band}: ${say(where)}`)
    .join("; ");
}
