import { hasParts, mapLeaves } from "../../../core/cut-tree/tree.ts";
import { endOf, startOf } from "../../../core/geometry.ts";
import type { Layout, LeafNode, PlanNode } from "../../../core/plan.ts";
import { AXES, axisOf, DIRECTIONS } from "../../model/kerfless.ts";
import { NO_PICK } from "./candidates.ts";
import { END, ENTRY_MASK } from "./chains.ts";
import { takePart } from "./cursors.ts";
import type { BeamProblem } from "./problem.ts";
import type { Step } from "./trail.ts";

const NO_CELL = { upperPick: NO_PICK, rowBottom: 0, rowTop: 0, cellLeft: 0, isLifted: false };

/**
 * Any valid plan as steps, one for each part. Its strips stay as they are cut, to any depth, so the search can go on
 * from the end of one. Null if the plan has a sheet or a part that the search could not have taken there.
 */
export function replay(problem: BeamProblem, layouts: readonly Layout[]): Step[] | null {
  const { frames, parts, partChains, widths, heights, model } = problem;
  const sheets = new Map(frames.flatMap((frame, index) => (frame ? [[frame.stock.sheet.id, index >> 1]] : [])));
  const entries = new Map(parts.map(({ part }, entry) => [part.id, entry]));
  const cursors = partChains.starts.slice();
  const picks: number[] = [];

  /** Parts of one size share a chain, and the search takes them in its own order. */
  function relabelled(leaf: LeafNode): PlanNode {
    if (leaf.kind !== "part") return { ...leaf, kind: "waste" };
    const entry = entries.get(leaf.part);
    const head = entry === undefined ? END : cursors[partChains.chainOf[entry]] & ENTRY_MASK;
    const own = 2 * (entry ?? 0) + Number(leaf.rotated);
    // A square has no turned way.
    const like = widths[own] > 0 ? own : own - 1;
    const pick = [2 * head, 2 * head + 1].find(
      (each) => widths[each] === widths[like] && heights[each] === heights[like],
    );
    picks.push(pick ?? NO_PICK);
    if (pick === undefined) return leaf;
    takePart(problem, cursors, 0, pick);
    const { part, rotated } = parts[head].ways[pick & 1];
    return { ...leaf, part, rotated };
  }

  const steps: Step[] = [];
  const used = layouts
    .filter(({ root }) => hasParts(root))
    .flatMap((layout) => Array<Layout>(layout.count).fill(layout));
  for (const [place, { sheet, root }] of used.entries()) {
    const first = 2 * (sheets.get(sheet) ?? frames.length);
    const axis = root.kind === "cut" ? axisOf(root.direction) : AXES[Number(!frames[first])];
    const frame = frames[first + axis];
    if (!frame) return null;
    const direction = DIRECTIONS[axis];
    const sheetStart = steps.length;
    const strips = root.kind === "cut" ? root.children.filter(hasParts) : [root];
    let stripLeft = 0;
    for (const strip of strips) {
      const given = mapLeaves(strip, relabelled);
      if (picks.includes(NO_PICK)) return null;
      const end = (endOf(strip, direction) - startOf(root, direction) + model.job.rules.kerf) / model.step;
      // The search can only go on from a line of its grid, and only if it may leave the rest as waste.
      const isJoint = Number.isInteger(end) && end + problem.limits.minWaste <= frame.width;
      const closesSheet = strip === strips.at(-1) && place < used.length - 1;
      const stripRight = closesSheet && !isJoint ? frame.width : end;
      picks.splice(0).forEach((pick, index) => {
        const opensSheet = steps.length === sheetStart;
        steps.push({
          ...NO_CELL,
          pick,
          frame: first + axis,
          opensSheet,
          stripLeft,
          stripRight,
          given: index ? [] : [given],
        });
      });
      if (isJoint) stripLeft = end;
    }
  }
  return steps;
}
