import { draftJobFromJson } from "../../src/formats/job-file.ts";
import { toLength } from "../../src/core/length.ts";

// Jobs are written as in a file, and nodes in whole units.

export const jobOf = (fields = {}) =>
  draftJobFromJson({
    goal: "most-value",
    sheets: [{ id: "S", width: 100, height: 50 }],
    parts: [{ id: "A", width: 40, height: 50, quantity: 2 }],
    ...fields,
  });

export const rect = (x, y, width, height) => ({
  x: toLength(x),
  y: toLength(y),
  width: toLength(width),
  height: toLength(height),
});

export const part = (id, box, rotated = false) => ({ kind: "part", part: id, rotated, ...rect(...box) });
export const waste = (box) => ({ kind: "waste", ...rect(...box) });
export const offcut = (box) => ({ kind: "offcut", ...rect(...box) });
export const vertical = (box, ...children) => ({ kind: "cut", direction: "vertical", ...rect(...box), children });
export const horizontal = (box, ...children) => ({ kind: "cut", direction: "horizontal", ...rect(...box), children });
export const layout = (root, count = 1, sheet = "S") => ({ sheet, count, root });
