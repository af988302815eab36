import { PART_DEFAULTS, SHEET_DEFAULTS, type Part, type Sheet } from "../../core/job.ts";
import { toLength } from "../../core/length.ts";

export type Box = readonly [x: number, y: number, width: number, height: number];

export function sheet(width: number, height: number, defects: readonly Box[]): Sheet {
  return {
    ...SHEET_DEFAULTS,
    id: "S1",
    width: toLength(width),
    height: toLength(height),
    defects: defects.map(([x, y, across, up]) => ({
      x: toLength(x),
      y: toLength(y),
      width: toLength(across),
      height: toLength(up),
      late: false,
    })),
  };
}

export function part(name: string, width: number, height: number, more: Partial<Part> = {}): Omit<Part, "id"> {
  return { ...PART_DEFAULTS, name, width: toLength(width), height: toLength(height), quantity: null, ...more };
}
