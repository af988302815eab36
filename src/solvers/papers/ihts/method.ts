import { msg } from "../../../core/message.ts";
import type { Method } from "../../method.ts";
import { onlyGoal, REFUSES, type Features } from "../../model/features.ts";

const features: Features = {
  pins: REFUSES.pins,
  grainGroups: REFUSES.grainGroups,
  extra: REFUSES.extra,
  goal: onlyGoal("least-stock"),
  sheets: "keeps",
  quantity: "keeps",
  stack: "keeps",
  defects: "keeps",
  kerf: "keeps",
  trim: "keeps",
  stages: ({ rules: { stages } }) =>
    stages === null
      ? msg`it has no limit on stages (the rule "stages"), and the method cuts in 3`
      : stages !== 3 && msg`it has a stage limit of ${stages} (the rule "stages"), and the method cuts in 3`,
  extraCut: ({ rules: { extraCut } }) =>
    extraCut !== "split" && msg`its extra cut is "${extraCut}" (the rule "extraCut"), and the method needs "split"`,
  firstCut: "keeps",
  minStrip: "keeps",
  maxStrip: "keeps",
  minSecond: "keeps",
  minWaste: "keeps",
  maxCut: REFUSES.maxCut,
  cutThroughDefects: "keeps",
  sheetsInOrder: "keeps",
  offcuts: "keeps",
  material: "keeps",
};

export const ihtsP: Method = {
  name: "ihts-p",
  title: msg`IHTS-P`,
  description: msg`The published tree search for glass lines, which fills sheets with one best strip after another.`,
  features,
  load: async () => (await import("./rounds.ts")).searchIhts,
};
