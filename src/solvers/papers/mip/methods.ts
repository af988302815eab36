import { msg, verbatim } from "../../../core/message.ts";
import type { Method } from "../../method.ts";
import { onlyGoal, REFUSES, type Features } from "../../model/features.ts";
import type { MethodOption } from "../../options.ts";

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
    stages !== null &&
    stages < 3 &&
    msg`it has a stage limit of ${stages} (the rule "stages"), and the model cuts in 3`,
  extraCut: "keeps",
  firstCut: "keeps",
  minStrip: "keeps",
  maxStrip: "keeps",
  minSecond: "keeps",
  minWaste: "keeps",
  maxCut: REFUSES.maxCut,
  cutThroughDefects: "keeps",
  sheetsInOrder: "keeps",
  offcuts: "keeps",
  material: ({ parts }) => {
    const { size } = new Set(parts.filter(({ quantity }) => quantity !== 0).map(({ material }) => material));
    return size > 1 && msg`its parts are of ${size} materials, and the model takes one`;
  },
};

function objective(choices: MethodOption["choices"]): MethodOption {
  return { name: "objective", label: msg`Objective`, help: msg`What the model optimises`, choices };
}

const bins: MethodOption = {
  name: "bins",
  label: msg`Bins`,
  help: msg`Virtual bins: strips in a sheet, rows in a strip and cells in a row, such as 3x4x2`,
  entry: {
    value: "AxBxC",
    fallback: msg`By the job`,
    rule: msg`three whole numbers from 1 to 99, such as 3x4x2`,
    accepts: (text) => /^[1-9]\d?( *[x×] *[1-9]\d?){2}$/i.test(text),
  },
};

const mergeStrips: MethodOption = {
  name: "merge-strips",
  label: msg`Merge strips`,
  help: msg`Constraint 2-41: an empty strip is followed by a filled one. It can cut the optimum away`,
  choices: [
    ["on", msg`On`],
    ["off", msg`Off`],
  ],
};

export const completeMip: Method = {
  name: "complete-mip",
  title: msg`Complete MIP`,
  description: msg`The published model of a whole job as nested virtual bins, solved by HiGHS. For small jobs.`,
  features,
  isBlocking: true,
  options: [
    objective([
      ["ogw", msg`Least width (OGW)`],
      ["opi", msg`Most area (OPI)`],
      ["owg", msg`Least waste (OWG)`],
    ]),
    bins,
    {
      name: "sheets",
      label: msg`Sheets`,
      help: msg`How many sheets the model may use`,
      entry: {
        value: "N",
        fallback: msg`By the job`,
        rule: msg`a whole number from 1 to 999`,
        accepts: (text) => /^[1-9]\d{0,2}$/.test(text),
      },
    },
    mergeStrips,
  ],
  model: async (job, options) => (await import("./complete.ts")).completeModel(job, options),
  load: async (_job, options = {}) => (await import("./complete.ts")).loadComplete(options),
};

export const iterativeMip: Method = {
  name: "iterative-mip",
  title: msg`Iterative MIP`,
  description: msg`The published model that fills one window of stock after another, solved by HiGHS.`,
  features,
  isBlocking: true,
  options: [
    objective([
      ["oew", msg`Est. width (OEW)`],
      ["our", msg`Utilisation (OUR)`],
      ["opi", msg`Most area (OPI)`],
    ]),
    bins,
    {
      name: "window",
      label: msg`Window`,
      help: msg`How many sheets one model fills, which may be less than 1`,
      entry: {
        value: "SHEETS",
        fallback: verbatim("0.6"),
        rule: msg`a number of sheets from 0.05 to 10`,
        accepts: (text) => /^\d*\.?\d+$/.test(text) && Number(text) >= 0.05 && Number(text) <= 10,
      },
    },
    mergeStrips,
  ],
  model: async (job, options) => (await import("./iterative.ts")).iterativeModel(job, options),
  load: async (_job, options = {}) => (await import("./iterative.ts")).loadIterative(options),
};
