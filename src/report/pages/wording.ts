import type { Size } from "../../core/geometry.ts";
import type { EdgeBand, Job, Part } from "../../core/job.ts";
import type { Unit } from "../../core/length.ts";
import { say, t } from "../../core/message.ts";
import { onceFor } from "../../core/once-for.ts";
import { mapSides, SIDES } from "../../core/sides.ts";
import { bandPlaces, bandTitle } from "../bands.ts";
import { sizeText } from "../captions.ts";
import { lengthOnPaper } from "../rounded-length.ts";
import type { Rivals } from "../shorten.ts";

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

/** The bands whose name alone does not say which is meant. */
const namesakesIn = onceFor(({ parts }: Job): ReadonlySet<string> => {
  const edges = parts.flatMap((part) => SIDES.flatMap((side) => part.edges[side] ?? []));
  const thicknesses = new Map(edges.map(({ band, thickness }) => [band, thickness]));
  return new Set(edges.flatMap(({ band, thickness }) => (band && thicknesses.get(band) === thickness ? [] : band)));
});

/** Such as "Oak: left, top". Empty for a part with no banding. */
export function bandingText(job: Job, part: Part): string {
  const nameOf = (edge: EdgeBand): string =>
    namesakesIn(job).has(edge.band) ? bandTitle(edge, job.unit) || t`Band` : edge.band;
  const edges = mapSides(part.edges, (edge) => ({ ...edge, band: nameOf(edge) }));
  return bandPlaces({ ...part, edges })
    .map(([band, where]) => `${band}: ${say(where)}`)
    .join("; ");
}

export const bandingTexts = onceFor((job: Job): Rivals => job.parts.map((part) => bandingText(job, part)));
