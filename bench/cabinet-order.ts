import { PART_DEFAULTS, SHEET_DEFAULTS, JOB_DEFAULTS, type Job, type Part } from "../src/core/job.ts";
import { toLength } from "../src/core/length.ts";
import { LIMITS } from "../src/core/limits.ts";
import { PANEL_SAW } from "../src/core/presets.ts";
import { Dice } from "./dice.ts";

const BOARD = 19;
const PARTS_PER_CABINET = 9;
const ROWS_PER_CABINET = 5;

/** A seeded order of cabinets made to measure, for a panel saw. Past the limit on rows, each is built several times. */
export function cabinetOrder(partCount: number, seed = 1): Job {
  const dice = new Dice(seed);
  const copies = Math.ceil(partCount / (0.9 * (LIMITS.partTypes / ROWS_PER_CABINET) * PARTS_PER_CABINET));
  const parts: Part[] = [];
  let missing = partCount;
  const add = (name: string, length: number, width: number, each: number, rotate: boolean): void => {
    const quantity = Math.min(missing, each * copies);
    if (quantity === 0) return;
    missing -= quantity;
    const size = { width: toLength(length), height: toLength(width) };
    parts.push({ ...PART_DEFAULTS, id: `P${parts.length}`, name, ...size, quantity, rotate });
  };
  while (missing > 0) {
    const height = dice.pick([360, 720, 720, 880, 1400, 2100]);
    const depth = dice.pick([330, 400, 560, 580]);
    const width = 10 * dice.whole(30, 110);
    add("Side", height, depth, 2, false);
    add("Top and bottom", width - 2 * BOARD, depth, 2, true);
    add("Shelf", width - 2 * BOARD - 2, depth - 25, 2, true);
    add("Door", height - 4, width / 2 - 3, 2, false);
    add("Rail", width - 2 * BOARD, 90, 1, true);
  }
  const { goal, rules } = PANEL_SAW;
  return {
    name: `${partCount.toLocaleString("en")} cabinet parts`,
    unit: "mm",
    goal,
    sheets: [{ ...SHEET_DEFAULTS, id: "board", width: toLength(2800), height: toLength(2070), quantity: null }],
    ...JOB_DEFAULTS,
    parts,
    rules: rules("mm"),
  };
}
