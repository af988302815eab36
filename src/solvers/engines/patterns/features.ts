import { mustPassLevels, REFUSES, type EngineFeatures } from "../../model/features.ts";
import { flawedSheets } from "../../model/stock.ts";

export const PATTERNS: EngineFeatures = {
  pins: REFUSES.pins,
  grainGroups: REFUSES.grainGroups,
  extra: REFUSES.extra,
  material: REFUSES.material,
  goal: "keeps",
  sheets: "keeps",
  quantity: "keeps",
  stack: REFUSES.stack,
  // It plans the sound sheets, and the others keep what they have.
  defects: (job) => flawedSheets(job).size === job.sheets.length,
  kerf: "keeps",
  trim: "keeps",
  stages: ({ rules }) => rules.stages === 1,
  extraCut: "keeps",
  firstCut: "keeps",
  minStrip: REFUSES.minStrip,
  maxStrip: REFUSES.maxStrip,
  minSecond: REFUSES.minSecond,
  minWaste: REFUSES.minWaste,
  maxCut: mustPassLevels,
  cutThroughDefects: "keeps",
  sheetsInOrder: ({ rules, sheets }) => rules.sheetsInOrder && sheets.length > 1,
  offcuts: "keeps",
};
