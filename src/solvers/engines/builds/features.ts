import { areaOf } from "../../../core/geometry.ts";
import { cutSize, type Job } from "../../../core/job.ts";
import { REFUSES, type EngineFeatures } from "../../model/features.ts";
import * as tuning from "./tuning.ts";

const isForValue = ({ goal }: Job): boolean => goal === "most-value";

function isTooLarge(job: Job): boolean {
  const { parts, sheets } = job;
  if (!isForValue(job))
    return (
      parts.length > tuning.MOST_PIECES ||
      parts.reduce((sum, { quantity }) => sum + (quantity ?? 0), 0) > tuning.MOST_PIECES
    );
  if (parts.length > tuning.MOST_TYPES) return true;
  let [room, pieces] = [areaOf(sheets[0]), 0];
  for (const part of parts.toSorted((a, b) => areaOf(cutSize(a)) - areaOf(cutSize(b)))) {
    const copies = Math.min(part.quantity ?? Infinity, Math.floor(room / areaOf(cutSize(part))));
    [room, pieces] = [room - copies * areaOf(cutSize(part)), pieces + copies];
  }
  return pieces > tuning.MOST_ON_SHEET;
}

export const BUILDS: EngineFeatures = {
  pins: REFUSES.pins,
  grainGroups: REFUSES.grainGroups,
  material: REFUSES.material,
  goal: "keeps",
  sheets: (job) => isForValue(job) && REFUSES.sheets(job),
  quantity: isTooLarge,
  stack: (job) => isForValue(job) && REFUSES.stack(job),
  // An order leaves the sheets with more alone.
  defects: (job) => isForValue(job) && job.sheets[0].defects.length > tuning.MOST_DEFECTS,
  kerf: "keeps",
  trim: "keeps",
  stages: REFUSES.stages,
  extraCut: "keeps",
  // These four bind only the first two levels, so most builds pass the checker one way round or the other.
  firstCut: "keeps",
  minStrip: "keeps",
  maxStrip: "keeps",
  minSecond: "keeps",
  minWaste: REFUSES.minWaste,
  maxCut: REFUSES.maxCut,
  cutThroughDefects: "keeps",
  sheetsInOrder: ({ rules, sheets }) => rules.sheetsInOrder && sheets.length > 1,
  offcuts: "keeps",
};
