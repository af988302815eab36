import { readFile } from "node:fs/promises";
import { DEFAULT_RULES, PART_DEFAULTS, SHEET_DEFAULTS, JOB_DEFAULTS } from "../../../src/core/job.ts";
import { toLength } from "../../../src/core/length.ts";
import { run } from "../../solvers/run.ts";

const FONTS = {
  regular: "noto-sans/400Regular/NotoSans_400Regular.ttf",
  strong: "noto-sans/600SemiBold/NotoSans_600SemiBold.ttf",
  chinese: "noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf",
};

const files = {};
export const loadFont = (name) => (files[name] ??= readFile(`node_modules/@expo-google-fonts/${FONTS[name]}`));

/** Each row is a name, a width, a height, a quantity and any other fields. */
export function orderOf(rows, more = {}) {
  return {
    name: "Order",
    unit: "mm",
    goal: "least-stock",
    ...JOB_DEFAULTS,
    sheets: [{ ...SHEET_DEFAULTS, id: "board", width: toLength(2800), height: toLength(2070), quantity: null }],
    parts: rows.map(([name, width, height, quantity, fields], index) => ({
      ...PART_DEFAULTS,
      ...{ id: `P${index + 1}`, name, width: toLength(width), height: toLength(height), quantity, ...fields },
    })),
    rules: { ...DEFAULT_RULES, kerf: toLength(3) },
    ...more,
  };
}

const plans = new Map();

export function planOf(job) {
  if (!plans.has(job)) plans.set(job, run(job, { work: 5000 }));
  return plans.get(job);
}

export const TINY = orderOf([
  ["Top", 1800, 900, 2],
  ["Shim", 12, 8, 90],
  ["Wedge", 25, 14, 40],
  ["Spline", 900, 6, 5],
  ["Block", 45, 45, 30],
]);

export const NAMES = ["Łódź półka", "Дверца Їжак", "橱柜侧板 Ł", '<b>&amp;</b> ) Tj "=1+1"'];

export const AWKWARD = orderOf(
  [
    ...NAMES.map((name, index) => [name, 900 - 50 * index, 600.25, 2, { id: `${index}-柜Ж` }]),
    ["Bell\u0007 א 😀\nnext", 700, 500, 1],
    ["A very long name of a part ".repeat(200), 600, 400, 1],
    ["Spline", 500, 12, 2],
    ["Too long", 5000, 400, 3],
  ],
  { name: "厨房 Кухня Küche" },
);
