import {
  PART_DEFAULTS,
  SHEET_DEFAULTS,
  JOB_DEFAULTS,
  type Defect,
  type Job,
  type Part,
  type Sheet,
} from "../src/core/job.ts";
import { toLength } from "../src/core/length.ts";
import { GLASS_LINE } from "../src/core/presets.ts";
import { Dice } from "./dice.ts";

const SHEET = { width: 6000, height: 3210 };
const MOST_DEFECTS = 8;

/** A seeded order of panes for a glass line, with more sheets than it needs. With 0 stacks the order is free. */
export function glassOrder(partCount: number, stacks: number, seed = 1): Job {
  const dice = new Dice(seed);
  const length = (least: number, most: number): number => toLength(dice.whole(least, most));
  const defect = (): Defect => ({
    x: length(0, SHEET.width - 10),
    y: length(0, SHEET.height - 10),
    width: length(1, 8),
    height: length(1, 8),
    late: false,
  });
  const sheet = (index: number): Sheet => ({
    ...SHEET_DEFAULTS,
    id: `S${index}`,
    width: toLength(SHEET.width),
    height: toLength(SHEET.height),
    defects: Array.from({ length: dice.whole(0, MOST_DEFECTS) }, defect),
  });
  const part = (index: number): Part => ({
    ...PART_DEFAULTS,
    id: `P${index}`,
    width: length(300, 2200),
    height: length(200, 1300),
    rotate: GLASS_LINE.rotate,
    ...(stacks > 0 && { stack: String(index % stacks), sequence: index }),
  });
  return {
    name: `${partCount} parts in ${stacks || "no"} stacks`,
    unit: "mm",
    goal: GLASS_LINE.goal,
    ...JOB_DEFAULTS,
    sheets: Array.from({ length: Math.ceil(partCount / 7) }, (_, index) => sheet(index)),
    parts: Array.from({ length: partCount }, (_, index) => part(index)),
    rules: GLASS_LINE.rules("mm"),
  };
}
