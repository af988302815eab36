import type { Job } from "../../../core/job.ts";
import type { Method } from "../../method.ts";
import type { MethodOption } from "../../options.ts";

function refusal({ goal, parts, rules: { stages } }: Job): string | null {
  if (goal !== "least-stock") return `its goal is "${goal}", and the method takes only "least-stock"`;
  if (stages !== null && stages < 3)
    return `it has a stage limit of ${stages} (the rule "stages"), and the model cuts in 3`;
  const materials = new Set(parts.filter(({ quantity }) => quantity !== 0).map(({ material }) => material));
  return materials.size > 1 ? `its parts are of ${materials.size} materials, and the model takes one` : null;
}

function objective(choices: MethodOption["choices"]): MethodOption {
  return { name: "objective", label: "Objective", help: "What the model optimises", choices };
}

const bins: MethodOption = {
  name: "bins",
  label: "Bins",
  help: "Virtual bins: strips in a sheet, rows in a strip and cells in a row, such as 3x4x2",
  entry: {
    value: "AxBxC",
    fallback: "By the job",
    rule: "three whole numbers from 1 to 99, such as 3x4x2",
    accepts: (text) => /^[1-9]\d?( *[x×] *[1-9]\d?){2}$/i.test(text),
  },
};

const mergeStrips: MethodOption = {
  name: "merge-strips",
  label: "Merge strips",
  help: "Constraint 2-41: an empty strip is followed by a filled one. It can cut the optimum away",
  choices: [
    ["on", "On"],
    ["off", "Off"],
  ],
};

export const completeMip: Method = {
  name: "complete-mip",
  title: "Complete MIP",
  description: "The published model of a whole job as nested virtual bins, solved by HiGHS. For small jobs.",
  refusal,
  isBlocking: true,
  options: [
    objective([
      ["ogw", "Least width (OGW)"],
      ["opi", "Most area (OPI)"],
      ["owg", "Least waste (OWG)"],
    ]),
    bins,
    {
      name: "sheets",
      label: "Sheets",
      help: "How many sheets the model may use",
      entry: {
        value: "N",
        fallback: "By the job",
        rule: "a whole number from 1 to 999",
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
  title: "Iterative MIP",
  description: "The published model that fills one window of stock after another, solved by HiGHS.",
  refusal,
  isBlocking: true,
  options: [
    objective([
      ["oew", "Est. width (OEW)"],
      ["our", "Utilisation (OUR)"],
      ["opi", "Most area (OPI)"],
    ]),
    bins,
    {
      name: "window",
      label: "Window",
      help: "How many sheets one model fills, which may be less than 1",
      entry: {
        value: "SHEETS",
        fallback: "0.6",
        rule: "a number of sheets from 0.05 to 10",
        accepts: (text) => /^\d*\.?\d+$/.test(text) && Number(text) >= 0.05 && Number(text) <= 10,
      },
    },
    mergeStrips,
  ],
  model: async (job, options) => (await import("./iterative.ts")).iterativeModel(job, options),
  load: async (_job, options = {}) => (await import("./iterative.ts")).loadIterative(options),
};
