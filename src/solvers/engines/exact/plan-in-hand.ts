import { usableRect } from "../../../core/job.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { axisOf, meets, sliceBox, type Blocker, type Box } from "../../model/kerfless.ts";
import type { CleanTable } from "../../single-sheet/clean-table.ts";
import { joined, leafOf, type Partition } from "./partition.ts";

/** The cuts of a layout that part its clean pieces from its defects. On an exact grid that is worth no less. */
export function partitionOfLayout(table: CleanTable, { root }: Layout): Partition {
  const { job, step, size, blockers } = table.problem;
  const usable = usableRect(job.sheets[0], job.rules);

  function follow(node: PlanNode, box: Box, around: readonly Blocker[]): Partition {
    const inside = around.filter((blocker) => meets(blocker, box));
    if (node.kind !== "cut" || inside.length === 0) return leafOf(table, box);
    const axis = axisOf(node.direction);
    const [corner, side] = axis === 0 ? (["x", "width"] as const) : (["y", "height"] as const);
    const onGrid = (length: number): number => Math.min(Math.floor((length - usable[corner]) / step), box.high[axis]);
    const isFlawed = (slice: Box): boolean => inside.some((blocker) => meets(blocker, slice));

    const pieces: Partition[] = [];
    let start = box.low[axis];
    const cutOff = (end: number, child?: PlanNode): void => {
      // On a rounded grid a defect can reach over the cut.
      if (end <= start || inside.some(({ low, high, whole }) => whole && low[axis] < end && end < high[axis])) return;
      const slice = sliceBox(box, axis, start, end);
      pieces.push(child ? follow(child, slice, inside) : leafOf(table, slice));
      start = end;
    };
    // Clean children stay together as one piece, up to a defect in a child or in the dust between two.
    let cleanEnd = start;
    const passTo = (end: number, child?: PlanNode): void => {
      if (isFlawed(sliceBox(box, axis, start, end))) {
        cutOff(cleanEnd);
        cutOff(end, child);
      }
      cleanEnd = end;
    };
    for (const child of node.children) {
      passTo(onGrid(child[corner]));
      passTo(onGrid(child[corner] + child[side] + job.rules.kerf), child);
    }
    passTo(box.high[axis]);
    cutOff(box.high[axis]);
    return pieces.reduceRight((rest, piece) => joined(axis, piece, rest));
  }

  return follow(root, { low: [0, 0], high: size }, blockers);
}
