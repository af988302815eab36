import type { Job, Part } from "../job.ts";
import { visitNodes, type Layout } from "../plan.ts";

export interface TrayEntry {
  readonly part: Part;
  /** Null for no limit. */
  readonly left: number | null;
}

/** The parts of which the plan could take more, in the job's order. */
export function trayOf(job: Job, layouts: readonly Layout[]): TrayEntry[] {
  const placed = new Map<string, number>();
  for (const { root, count } of layouts) {
    visitNodes(root, (node) => {
      if (node.kind === "part") placed.set(node.part, (placed.get(node.part) ?? 0) + count);
    });
  }
  return job.parts
    .map((part) => ({ part, left: part.quantity === null ? null : part.quantity - (placed.get(part.id) ?? 0) }))
    .filter(({ left }) => left === null || left > 0);
}
