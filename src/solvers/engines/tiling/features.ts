import { REFUSES, type EngineFeatures } from "../../model/features.ts";
import * as tuning from "./tuning.ts";

export const TILING: EngineFeatures = {
  pins: REFUSES.pins,
  grainGroups: REFUSES.grainGroups,
  extra: REFUSES.extra,
  material: REFUSES.material,
  goal: ({ goal }) => goal !== "least-stock",
  sheets: "keeps",
  quantity: ({ parts }) => parts.reduce((sum, { quantity }) => sum + (quantity ?? Infinity), 0) > tuning.MOST_PARTS,
  stack: REFUSES.stack,
  // A sheet with a defect has waste, so it is left alone.
  defects: "keeps",
  kerf: "keeps",
  trim: "keeps",
  stages: REFUSES.stages,
  extraCut: "keeps",
  firstCut: "keeps",
  minStrip: REFUSES.minStrip,
  maxStrip: REFUSES.maxStrip,
  minSecond: REFUSES.minSecond,
  minWaste: REFUSES.minWaste,
  maxCut: REFUSES.maxCut,
  cutThroughDefects: "keeps",
  sheetsInOrder: ({ rules, sheets }) => rules.sheetsInOrder && sheets.length > 1,
  offcuts: "keeps",
};
