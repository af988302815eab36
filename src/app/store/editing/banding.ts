import * as z from "zod/mini";
import type { EdgeBand, Job, Part } from "../../../core/job.ts";
import { convertLength } from "../../../core/length-text.ts";
import { toLength, UNITS, type Unit } from "../../../core/length.ts";
import { t } from "../../../core/message.ts";
import { SIDES, type Side } from "../../../core/sides.ts";
import { readListPreference, writePreference } from "../../storage/preferences.ts";
import { withPart } from "./job-edits.ts";

const PREFERENCE = "bands";
const REMEMBERED = 12;
const USUAL_THICKNESS: Readonly<Record<Unit, number>> = { mm: 1, cm: 0.1, in: 1 / 32 };
const BAND = z.object({ band: z.string(), thickness: z.int().check(z.nonnegative()), unit: z.enum(UNITS) });

export function bandKey({ band, thickness }: EdgeBand): string {
  return `${thickness} ${band}`;
}

function distinct(bands: readonly EdgeBand[]): EdgeBand[] {
  return [...new Map(bands.map((band) => [bandKey(band), band])).values()];
}

export function bandsOf(parts: readonly Part[]): EdgeBand[] {
  return distinct(parts.flatMap(({ edges }) => SIDES.flatMap((side) => edges[side] ?? [])));
}

export function isBanded({ edges }: Part): boolean {
  return SIDES.some((side) => edges[side]);
}

/** Offers these in later jobs too. */
export function rememberBands(bands: readonly EdgeBand[], unit: Unit): void {
  const older = readListPreference(PREFERENCE, BAND).filter((old) => !bands.some(({ band }) => band === old.band));
  const latest = [...bands.map((band) => ({ ...band, unit })), ...older];
  writePreference(PREFERENCE, JSON.stringify(latest.slice(0, REMEMBERED)));
}

/** The job's own bands, then those of earlier jobs. */
export function knownBands({ parts, unit }: Job): EdgeBand[] {
  const own = bandsOf(parts);
  const earlier = readListPreference(PREFERENCE, BAND).filter((old) => !own.some(({ band }) => band === old.band));
  const converted = earlier.map((old) => ({ band: old.band, thickness: convertLength(old.thickness, old.unit, unit) }));
  return distinct([...own, ...converted]);
}

export function newBand(job: Job): EdgeBand {
  const names = new Set(knownBands(job).map(({ band }) => band));
  let number = 1;
  while (names.has(t`Band ${number}`)) number++;
  return { band: t`Band ${number}`, thickness: toLength(USUAL_THICKNESS[job.unit]) };
}

/** The part's own, or else that of the nearest part above it of the same material, or else any. */
function likelyBand(job: Job, index: number): EdgeBand {
  const { material } = job.parts[index];
  const near = job.parts.slice(0, index + 1).findLast((part) => part.material === material && isBanded(part));
  return (near ? bandsOf([near]) : knownBands(job)).at(0) ?? newBand(job);
}

export function edgesWith({ edges }: Part, sides: readonly Side[], band: EdgeBand | null): Part["edges"] {
  const entries = SIDES.map((side) => [side, sides.includes(side) ? band : edges[side]] as const);
  return Object.fromEntries(entries.filter(([, edge]) => edge));
}

export function withEdges(job: Job, index: number, sides: readonly Side[], band: EdgeBand | null): Job {
  return withPart(job, index, { edges: edgesWith(job.parts[index], sides, band) });
}

/** Bands those of the sides that are bare, or bares them all if none is. */
export function withEdgesToggled(job: Job, index: number, sides: readonly Side[]): Job {
  const bare = sides.filter((side) => !job.parts[index].edges[side]);
  return bare.length > 0 ? withEdges(job, index, bare, likelyBand(job, index)) : withEdges(job, index, sides, null);
}

/** A band is one product, so it changes on every edge that has it. */
export function withBandChanged(job: Job, band: EdgeBand, changes: Partial<EdgeBand>): Job {
  const isIt = (edge: EdgeBand | undefined): boolean => edge !== undefined && bandKey(edge) === bandKey(band);
  const change = (part: Part): Part => {
    const changed = SIDES.filter((side) => isIt(part.edges[side])).map((side) => [side, { ...band, ...changes }]);
    return changed.length > 0 ? { ...part, edges: { ...part.edges, ...Object.fromEntries(changed) } } : part;
  };
  return { ...job, parts: job.parts.map(change) };
}
