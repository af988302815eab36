import type { Job, Part } from "../job.ts";
import { onceFor } from "../once-for.ts";
import type { Layout } from "../plan.ts";
import { partsMade } from "../remainder.ts";

export interface TrayEntry {
  readonly part: Part;
  /** Null for no limit. */
  readonly left: number | null;
}

const partsPlaced = onceFor(partsMade);

/** The parts of which the plan could take more, in the job's order. */
export function trayOf(job: Job, layouts: readonly Layout[]): TrayEntry[] {
  const placed = partsPlaced(layouts);
  return job.parts
    .map((part) => ({ part, left: part.quantity === null ? null : part.quantity - placed.of(part.id) }))
    .filter(({ left }) => left === null || left > 0);
}
