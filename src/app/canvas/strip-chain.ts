import { endOf, extentOf, startOf, turned, type Direction, type Rect } from "../../core/geometry.ts";
import type { Length } from "../../core/length.ts";
import type { PlanNode } from "../../core/plan.ts";

/**
 * The strips that cuts of one direction make along the near edge of `sight`, in order. A strip that is longer than
 * what is in sight gives way to the pieces that it is cut into.
 */
export function stripChain(root: PlanNode, direction: Direction, sight: Rect): PlanNode[] {
  const [from, to] = [startOf(sight, direction), endOf(sight, direction)];
  const edge: Length = startOf(sight, turned(direction));
  const within = (node: PlanNode): PlanNode[] | null => {
    if (node.kind !== "cut") return null;
    if (node.direction !== direction) {
      // Waste along the edge has nothing to measure, so the chain looks past it.
      const crossed = node.children.find((child) => child.kind !== "waste" && endOf(child, node.direction) > edge);
      return crossed ? within(crossed) : null;
    }
    return node.children
      .filter((child) => endOf(child, direction) > from && startOf(child, direction) < to)
      .flatMap((child) => {
        const extent = extentOf(child, direction);
        return ((extent > to - from || extent === extentOf(node, direction)) && within(child)) || [child];
      });
  };
  return within(root) ?? [];
}

/** Groups neighbours of one size. */
export function equalRuns(strips: readonly PlanNode[], direction: Direction): PlanNode[][] {
  const runs: PlanNode[][] = [];
  for (const strip of strips) {
    const run = runs.at(-1);
    if (run && extentOf(run[0], direction) === extentOf(strip, direction)) run.push(strip);
    else runs.push([strip]);
  }
  return runs;
}
