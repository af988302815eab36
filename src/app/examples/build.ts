import { DEFAULT_RULES, JOB_DEFAULTS, PART_DEFAULTS, SHEET_DEFAULTS } from "../../core/job.ts";
import type { Job, Part, Rules, Sheet } from "../../core/job.ts";
import { toLength } from "../../core/length.ts";
import { say, type Message } from "../../core/message.ts";

export type Box = readonly [x: number, y: number, width: number, height: number];

export type NewPart = Omit<Part, "id">;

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

export function part(name: string, width: number, height: number, more: Partial<Part> = {}): NewPart {
  return { ...PART_DEFAULTS, name, width: toLength(width), height: toLength(height), quantity: null, ...more };
}

/** Numbers the parts, and the sheets that are no offcuts. */
export function job(
  head: Pick<Job, "name" | "unit" | "goal">,
  sheets: Sheet[],
  parts: NewPart[],
  rules: Partial<Rules> = {},
): Job {
  return {
    ...head,
    ...JOB_DEFAULTS,
    sheets: sheets.map((each, index) => ({ ...each, id: each.stock === null ? `S${index + 1}` : each.id })),
    parts: parts.map((each, index) => ({ ...each, id: `P${index + 1}` })),
    rules: { ...DEFAULT_RULES, ...rules },
  };
}

/** A job's names are the user's own text, so it is made when it is first wanted, and once for each language. */
export function named(name: Message, make: (name: string) => Job): () => Job {
  const made = new Map<string, Job>();
  return () => {
    const said = say(name);
    if (!made.has(said)) made.set(said, make(said));
    return made.get(said)!;
  };
}
