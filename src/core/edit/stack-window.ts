import { indexOf } from "../job-index.ts";
import type { PlanNode } from "../plan.ts";
import { partsIn } from "../cut-tree/tree.ts";
import type { Held } from "./types.ts";

/** Whether the stacks let the piece come off after so many parts of a layout. The index past the last is a fresh sheet. */
export function stackWindow({ job, layouts, piece, from }: Held): (layout: number, partsBefore: number) => boolean {
  const { parts } = indexOf(job);
  const ranges = new Map<string, { least: number; most: number }>();
  for (const node of partsIn(piece)) {
    const part = parts.get(node.part)?.part;
    if (!part || part.stack === null) continue;
    const { least = Infinity, most = -Infinity } = ranges.get(part.stack) ?? {};
    ranges.set(part.stack, { least: Math.min(least, part.sequence), most: Math.max(most, part.sequence) });
  }
  if (ranges.size === 0) return () => true;

  // The piece must come off after `earliest` parts of the plan, and before more than `latest` have.
  let [earliest, latest, passed] = [0, Infinity, 0];
  const starts = [0];
  for (const { root } of layouts) {
    for (const node of partsIn(root)) {
      const part = parts.get(node.part)?.part;
      const range = part && part.stack !== null && ranges.get(part.stack);
      if (range && part.sequence < range.most) earliest = passed + 1;
      if (range && part.sequence > range.least) latest = Math.min(latest, passed);
      passed++;
    }
    starts.push(passed);
  }
  return (layout, partsBefore) => {
    const at = starts[layout] + partsBefore;
    if (at < earliest || at > latest) return false;
    // Of several equal sheets, the first or the last takes the piece, and the others are wholly after or before it.
    const isRepeated = layouts[layout]?.count > 1 && layout !== from?.layout;
    return !isRepeated || earliest <= starts[layout] || latest >= starts[layout + 1];
  };
}

/** A turn that reverses a set of fronts can put them out of their stack's order. */
export function keepsOwnOrder({ job }: Held, piece: PlanNode): boolean {
  const { parts } = indexOf(job);
  const latest = new Map<string, number>();
  return partsIn(piece).every((node) => {
    const part = parts.get(node.part)?.part;
    if (!part || part.stack === null) return true;
    const isInOrder = part.sequence >= (latest.get(part.stack) ?? -Infinity);
    latest.set(part.stack, part.sequence);
    return isInOrder;
  });
}
