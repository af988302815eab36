import { REFUSES, type Features } from "../../model/features.ts";

/** It is what `auto` falls back on, so it has to keep every rule. */
export const BEAM: Features = {
  pins: REFUSES.pins,
  grainGroups: REFUSES.grainGroups,
  extra: REFUSES.extra,
  material: REFUSES.material,
  goal: "keeps",
  sheets: "keeps",
  quantity: "keeps",
  stack: "keeps",
  defects: "keeps",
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
