import fc from "fast-check";
import { DEFAULT_RULES, JOB_DEFAULTS, PART_DEFAULTS, SHEET_DEFAULTS, type Job } from "../../../../src/core/job.ts";
import { MILLIONTHS } from "../../../../src/core/length.ts";
import { NO_TRIM, type Trim } from "../../../../src/core/sides.ts";

export interface SketchPart {
  width: number;
  height: number;
  value?: number | null;
  rotate?: boolean;
}

export interface SketchDefect {
  x: number;
  y: number;
  width: number;
  height: number;
  late?: boolean;
}

/** A one-sheet job with unlimited copies, in whole steps. */
export interface Sketch {
  width: number;
  height: number;
  parts: SketchPart[];
  defects?: SketchDefect[];
  kerf?: number;
  trim?: Trim;
  cutThroughDefects?: boolean;
}

/** `step` is the length of one step, in millionths. */
export function jobOf(sketch: Sketch, step = MILLIONTHS): Job {
  const size = ({ width, height }: { width: number; height: number }) => ({
    width: width * step,
    height: height * step,
  });
  const { left, right, bottom, top } = sketch.trim ?? NO_TRIM;
  const defects = (sketch.defects ?? []).map((defect) => ({
    x: defect.x * step,
    y: defect.y * step,
    ...size(defect),
    late: defect.late ?? false,
  }));
  return {
    name: "Sketch",
    unit: "mm",
    goal: "most-value",
    ...JOB_DEFAULTS,
    sheets: [{ ...SHEET_DEFAULTS, id: "sheet", ...size(sketch), defects }],
    parts: sketch.parts.map((part, index) => ({
      ...PART_DEFAULTS,
      ...part,
      ...size(part),
      id: `part-${index}`,
      quantity: null,
    })),
    rules: {
      ...DEFAULT_RULES,
      kerf: (sketch.kerf ?? 0) * step,
      trim: { left: left * step, right: right * step, bottom: bottom * step, top: top * step },
      cutThroughDefects: sketch.cutThroughDefects ?? false,
    },
  };
}

// Unbiased, since fast-check's taste for extremes gives mostly sheets that hold nothing.
const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const seldom = fc.constantFrom(false, false, false, true);
const edge = fc.constantFrom(0, 0, 1, 2);

const parts = fc.record({
  width: between(1, 6),
  height: between(2, 5),
  value: fc.option(
    fc.oneof(
      between(0, 30),
      between(1, 300).map((tenths) => tenths / 10),
    ),
    { freq: 2 },
  ),
  rotate: fc.boolean(),
});

/** They may touch, overlap, lie in the trim or pass any edge. */
const defects = fc.record({
  x: between(-1, 12),
  y: between(-1, 9),
  width: between(1, 4),
  height: between(1, 3),
  late: seldom,
});

export const sketches: fc.Arbitrary<Sketch> = fc.record({
  width: between(6, 14),
  height: between(5, 11),
  parts: fc.array(parts, { minLength: 1, maxLength: 4 }),
  defects: fc.array(defects, { maxLength: 4 }),
  kerf: fc.constantFrom(0, 0, 1, 1, 2, 3),
  trim: fc.oneof(fc.constant(NO_TRIM), fc.record({ left: edge, right: edge, bottom: edge, top: edge })),
  cutThroughDefects: seldom,
});

const PAPER_PARTS: SketchPart[] = [
  { width: 40, height: 30, value: 10 },
  { width: 68, height: 26, value: 12 },
  { width: 50, height: 20, value: 8 },
  { width: 60, height: 35, value: 18 },
  { width: 45, height: 22, value: 9 },
];

function paperSheet(name: string, optimum: number, x: number, y: number, width: number, height: number) {
  return {
    name,
    optimum,
    job: jobOf({ width: 200, height: 100, parts: PAPER_PARTS, defects: [{ x, y, width, height }] }),
  };
}

/** Seven sheets of Yin, Huang, Hu and Chen (2019), with their published values. */
export const PAPER_SHEETS = [
  paperSheet("A1", 166, 100, 50, 5, 4),
  paperSheet("A2", 166, 100, 40, 5, 4),
  paperSheet("A3", 166, 100, 60, 5, 4),
  paperSheet("A4", 164, 125, 20, 7, 10),
  paperSheet("A5", 164, 125, 30, 7, 10),
  paperSheet("A6", 164, 80, 40, 8, 10),
  paperSheet("A8", 154, 80, 40, 38, 18),
];
