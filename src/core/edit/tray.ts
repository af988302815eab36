import { copiesAllowed } from "../extras.ts";
import type { Job, Part } from "../job.ts";
import { onceFor } from "../once-for.ts";
import type { Layout } from "../plan.ts";
import { partsMade } from "../remainder.ts";

export interface TrayEntry {
  readonly part: Part;
  /** Null for no limit. */
  readonly left: number | null;
  /** The extra copies that may follow those. Absent for none. */
  readonly extra?: number;
}

const partsPlaced = onceFor(partsMade);

/** The parts of which the plan could take more, in the job's order. */
export function trayOf(job: Job, layouts: readonly Layout[]): TrayEntry[] {
  const placed = partsPlaced(layouts);
  return job.parts.flatMap((part): TrayEntry[] => {
    if (part.quantity === null) return [{ part, left: null }];
    const left = Math.max(0, part.quantity - placed.of(part.id));
    const extra = copiesAllowed(job, part) - placed.of(part.id) - left;
    return extra > 0 ? [{ part, left, extra }] : left > 0 ? [{ part, left }] : [];
  });
}
