import { unwrapped } from "../../core/cut-tree/tree.ts";
import { measure } from "../../core/measures.ts";
import type { Layout } from "../../core/plan.ts";
import type { Axis, Pair } from "../model/kerfless.ts";
import { layoutOf } from "../model/pieces.ts";
import { problemOf } from "../model/problem.ts";
import { separate, type Placement } from "./separate.ts";
import type { Item, SheetProblem } from "./problem.ts";

/**
 * What a piece holds. Null is waste, and an item lies in the piece's bottom-left corner.
 * Patterns may share their sub-patterns.
 */
export type Pattern = Item | Join | Split | null;

/** Two patterns of a clean piece, pushed together from its bottom-left corner. Holds no `Split`. */
export interface Join {
  readonly axis: Axis;
  readonly first: Pattern;
  readonly second: Pattern;
}

/** A cut at a fixed place, in grid steps from the sheet's corner. */
export interface Split extends Join {
  readonly at: number;
}

/** The layouts to offer for a pattern of the whole sheet. Cuts are made as early as they can be. */
export function layoutsOf({ job, step }: SheetProblem, pattern: Pattern): Layout[] {
  const placements = placementsOf(pattern, step);
  if (placements.length === 0) return [];
  const problem = problemOf(job);
  const [{ sheet, size, blockers }] = problem.stock;
  const choices = problem.axes.map((axis) => {
    const layout = layoutOf(problem, sheet, separate({ low: [0, 0], high: size }, placements, blockers, axis));
    const layouts = [problem.axes.length > 1 ? { ...layout, root: unwrapped(layout.root) } : layout];
    return { layouts, cuts: measure(job, layouts).cuts };
  });
  return choices.reduce((best, choice) => (choice.cuts < best.cuts ? choice : best)).layouts;
}

/** In kerfless lengths, for the piece that starts at `origin`. */
export function placementsOf(whole: Pattern, step: number, origin: Pair = [0, 0]): Placement[] {
  const placements: Placement[] = [];
  const moved = (corner: Pair, axis: Axis, to: number): Pair => (axis === 0 ? [to, corner[1]] : [corner[0], to]);

  /** Returns the far corner of what it placed. It loops over `second`, as a row of parts can be very long. */
  function place(start: Pattern, startCorner: Pair): Pair {
    let [pattern, corner, reach] = [start, startCorner, startCorner];
    const extend = (to: Pair): void => void (reach = [Math.max(reach[0], to[0]), Math.max(reach[1], to[1])]);
    while (pattern !== null && "axis" in pattern) {
      const firstReach = place(pattern.first, corner);
      extend(firstReach);
      corner = moved(corner, pattern.axis, "at" in pattern ? pattern.at * step : firstReach[pattern.axis]);
      pattern = pattern.second;
    }
    if (pattern !== null) {
      const { size, rotated } = pattern.way;
      const high: Pair = [corner[0] + size[0], corner[1] + size[1]];
      placements.push({ part: pattern.part, rotated, low: corner, high });
      extend(high);
    }
    return reach;
  }

  place(whole, origin);
  return placements;
}
