import { msg } from "../../../core/message.ts";
import type { Method } from "../../method.ts";
import { onlyGoal, REFUSES, type Features } from "../../model/features.ts";

const features: Features = {
  pins: REFUSES.pins,
  grainGroups: REFUSES.grainGroups,
  extra: REFUSES.extra,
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
  maxCut: REFUSES.maxCut,
  cutThroughDefects: "keeps",
  sheetsInOrder: "keeps",
  offcuts: "keeps",
  material: "keeps",
};

export const qhdp: Method = {
  name: "qhdp",
  title: msg`QHDP`,
  description: msg`The published heuristic for one sheet with defects, which tries cuts at sums of the part sizes.`,
  features,
  load: async () => (await import("./search.ts")).searchQhdp,
};

export const ihdp: Method = {
  name: "ihdp",
  title: msg`IHDP`,
  description: msg`The published successor of QHDP, which also measures those sums from the defects' edges.`,
  features,
  load: async () => (await import("./search.ts")).searchIhdp,
};
