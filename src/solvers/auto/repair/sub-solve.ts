import type { Region } from "../../../core/cut-tree/region.ts";
import { wasteOf } from "../../../core/cut-tree/tree.ts";
import type { Job, Part, Sheet } from "../../../core/job.ts";
import { pieceJob } from "../../../core/piece-job.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { searchByBeam } from "../../engines/beam/search.ts";
import { BUILDS } from "../../engines/builds/features.ts";
import type { Candidate } from "../../method.ts";
import { takes } from "../../model/features.ts";
import { solveAtOnce } from "../../runtime/sub-search.ts";
import { searchAutomatically } from "../search.ts";
import { LEAST_WORK_FOR_BUILDS, MOST_WORK_FOR_A_PLAN } from "./tuning.ts";

/** Repeatable, as it counts work and reads no clock. The first plan that has all of `enough` will do. */
export function solveBriefly(job: Job, work: number, enough?: readonly Part[]): readonly Layout[] {
  if (job.parts.length === 0 || job.sheets.length === 0) return [];
  const wanted = enough?.reduce((sum, { quantity }) => sum + (quantity ?? Infinity), 0);
  // The beam takes every rule but grain groups, and has the least to set up.
  const isPlain = enough && !job.grainGroups && !(work >= LEAST_WORK_FOR_BUILDS && takes(BUILDS, job));
  const search = isPlain ? searchByBeam : searchAutomatically;
  const isEnough = ({ measures }: Candidate): boolean => measures.parts === wanted;
  return solveAtOnce(job, search, { work, overtime: MOST_WORK_FOR_A_PLAN, isEnough }).best?.layouts ?? [];
}

/** The region cut into as much of these parts' value as is found, each stack from its start. Waste for none of them. */
export function fill(job: Job, sheet: Sheet, region: Region, parts: readonly Part[], work: number): PlanNode {
  // Offcuts and the order of sheets are matters of the whole plan.
  const alone = { ...job, rules: { ...job.rules, offcuts: null, sheetsInOrder: false } };
  const piece = pieceJob(alone, sheet, region, parts);
  return (piece && solveBriefly(piece, work, parts).at(0)?.root) ?? wasteOf(region.rect);
}

/** To be placed whatever they are worth, the larger first. */
export function valuedByArea(parts: readonly Part[]): Part[] {
  return parts.map((part) => ({ ...part, value: null }));
}
