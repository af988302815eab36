import { areaOf } from "../../../core/geometry.ts";
import { cutSize, usableDefects, usableRect, type Job } from "../../../core/job.ts";
import { REFUSES, type EngineFeatures } from "../../model/features.ts";
import * as tuning from "./tuning.ts";

const isForValue = ({ goal }: Job): boolean => goal === "most-value";
const sheetsIn = ({ sheets }: Job): number => sheets.reduce((sum, { quantity }) => sum + (quantity ?? Infinity), 0);

function isTooLarge(job: Job): boolean {
  const { parts, sheets, rules } = job;
  if (parts.length > tuning.MOST_TYPES) return true;
  if (!isForValue(job)) {
    const quantities = parts.map(({ quantity }) => quantity ?? 0);
    return (
      quantities.reduce((sum, each) => sum + each, 0) > tuning.MOST_PIECES ||
      quantities.reduce((sets, each) => sets * (each + 1), 1) > tuning.MOST_PART_SETS
    );
  }
  let room = sheets.reduce((sum, sheet) => sum + (sheet.quantity ?? 0) * areaOf(usableRect(sheet, rules)), 0);
  let pieces = 0;
  for (const part of parts.toSorted((a, b) => areaOf(cutSize(a)) - areaOf(cutSize(b)))) {
    const copies = Math.min(part.quantity ?? Infinity, Math.floor(room / areaOf(cutSize(part))));
    [room, pieces] = [room - copies * areaOf(cutSize(part)), pieces + copies];
  }
  return pieces > (sheetsIn(job) > 1 ? tuning.MOST_PIECES : tuning.MOST_ON_SHEET);
}

export const BUILDS: EngineFeatures = {
  pins: REFUSES.pins,
  grainGroups: REFUSES.grainGroups,
  extra: REFUSES.extra,
  material: REFUSES.material,
  goal: "keeps",
  sheets: (job) => isForValue(job) && sheetsIn(job) > tuning.MOST_SHEETS,
  quantity: isTooLarge,
  stack: ({ parts }) => parts.filter(({ stack }) => stack !== null).length > tuning.MOST_STACKED,
  // An order may have other sheets.
  defects: (job) =>
    isForValue(job) && job.sheets.some((sheet) => usableDefects(sheet, job.rules).length > tuning.MOST_DEFECTS),
  kerf: "keeps",
  trim: "keeps",
  stages: "keeps",
  extraCut: "keeps",
  firstCut: "keeps",
  minStrip: "keeps",
  maxStrip: "keeps",
  minSecond: "keeps",
  minWaste: "keeps",
  maxCut: "keeps",
  cutThroughDefects: "keeps",
  sheetsInOrder: "keeps",
  offcuts: "keeps",
};
