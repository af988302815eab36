import { onlyGoal, REFUSES, type Features } from "../../model/features.ts";

export const EXACT: Features = {
  pins: REFUSES.pins,
  grainGroups: REFUSES.grainGroups,
  material: "keeps",
  goal: onlyGoal("most-value"),
  sheets: REFUSES.sheets,
  quantity: REFUSES.quantity,
  stack: REFUSES.stack,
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
  cutThroughDefects: "keeps",
  sheetsInOrder: "keeps",
  offcuts: "keeps",
};
