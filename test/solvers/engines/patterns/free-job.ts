import { randomJob } from "../../random-job.ts";

/** A random job of one material with free parts, in quantities of up to `copies`. */
export function freeJob(seed, copies) {
  const { sheets, parts, rules, ...job } = randomJob(seed, { copies });
  const more = (quantity) => (quantity === null ? null : quantity * (1 + (seed % 5)));
  return {
    ...job,
    sheets: sheets.map((sheet, index) => ({
      ...sheet,
      material: "",
      quantity: more(sheet.quantity),
      defects: index === 1 ? sheet.defects : [],
    })),
    parts: parts.map((part) => ({ ...part, material: "", stack: null })),
    rules: {
      ...rules,
      maxCut: null,
      stages: rules.stages === 1 ? 2 : rules.stages,
      minWaste: 0,
      minStrip: 0,
      minSecond: 0,
      maxStrip: null,
      sheetsInOrder: false,
    },
  };
}
