import { REFUSES, type Features } from "../model/features.ts";

/** A bound may use a little of what it relaxes: the room that defects take, or that there are few stages. */
export const BOUNDS: Features = {
  pins: "relaxes",
  grainGroups: "relaxes",
  extra: REFUSES.extra,
  material: REFUSES.material,
  goal: "keeps",
  sheets: "keeps",
  quantity: "keeps",
  stack: "relaxes",
  defects: "relaxes",
  kerf: "keeps",
  trim: "keeps",
  stages: "relaxes",
  extraCut: "relaxes",
  firstCut: "relaxes",
  minStrip: "relaxes",
  maxStrip: "relaxes",
  minSecond: "relaxes",
  minWaste: "relaxes",
  maxCut: "relaxes",
  cutThroughDefects: "relaxes",
  sheetsInOrder: "keeps",
  offcuts: "relaxes",
};
