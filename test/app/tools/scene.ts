import { sheet } from "../../report/sample.ts";

/** One pixel to the millimetre, so the grid is 5 mm. The defect is 40 × 30 at (700, 400). */
export const scene = {
  tool: "select",
  unit: "mm",
  sheet,
  usable: null,
  selectedDefect: null,
  view: { scale: 1, offsetX: 0, offsetY: 600 },
  fitScale: 1,
};

export const ofKind = (effects, kind) => effects.filter((effect) => effect.kind === kind);
