import { checkLayout } from "../../../core/check.ts";
import { unwrapped } from "../../../core/cut-tree/tree.ts";
import type { Layout } from "../../../core/plan.ts";
import { otherAxis, sliceBox, type Axis, type Box, type Way } from "../../model/kerfless.ts";
import { cutOfSpans, layoutOf, type Piece, type Span } from "../../model/pieces.ts";
import type { Problem } from "../../model/problem.ts";
import type { Bin } from "./bins.ts";
import { highOf, isWaste, lowOf, sizeOf, type Build } from "./build.ts";
import type { LevelRules } from "./levels.ts";

/** The build as the bin's layout. Null if the checker refuses it, for a rule that builds keep only in part. */
export function layoutFor(problem: Problem, rules: LevelRules, bin: Bin, build: Build): Layout | null {
  const { sheet, size } = bin.stock;
  const axes = bin.axes
    .filter((axis) => rules.mayFillAlong(build, bin, axis))
    .sort((a, b) => Number(b === build.axis) - Number(a === build.axis));
  const isWholeSheet = build.way?.size.every((length, axis) => length === size[axis]);
  if (isWholeSheet) return layoutOf(problem, sheet, build.way);
  for (const axis of axes) {
    const box: Box = { low: [0, 0], high: bin.size };
    const piece = bin.stock.axes.includes(axis)
      ? cutOf(rules, build, axis, 1, box)
      : cutOfSpans(axis, 0, [[0, size[axis], cutOf(rules, build, otherAxis(axis), 2, box)]]);
    const layout = layoutOf(problem, sheet, piece);
    const plain = { ...layout, root: unwrapped(layout.root) };
    const choices = plain.root === layout.root ? [layout] : [plain, layout];
    const valid = choices.find((each) => checkLayout(problem.job, each).length === 0);
    if (valid) return valid;
  }
  return null;
}

/** The build's cuts along `axis`, with every piece as near to the box's corner as it can lie. */
function cutOf(rules: LevelRules, build: Build, axis: Axis, level: number, box: Box): Piece {
  const across = otherAxis(axis);
  const side = box.high[across] - box.low[across];
  const { minWaste } = rules.limits;
  function siblings(each: Build): Build[] {
    const halves = [each.first, each.second].filter((half) => half !== null);
    const isRun = each.axis === axis && halves.every((half) => rules.allows(half, axis, level, side));
    return isRun && halves.length > 0 ? halves.flatMap(siblings) : [each];
  }
  const spans: Span[] = [];
  let reached = box.low[axis];
  for (const each of siblings(build)) {
    const size = sizeOf(each, axis);
    let start = Math.max(reached, highOf(each, axis) - size);
    const wasteFrom = spans.at(-1)?.[1] ?? box.low[axis];
    if (start > wasteFrom && !isWaste(each)) {
      // The extra cut is a single one, so its part lies at one end.
      const wanted = level > rules.stages ? box.high[axis] - size : wasteFrom + minWaste;
      start = Math.max(start, Math.min(wanted, lowOf(each, axis), box.high[axis] - size));
    }
    reached = start + size;
    if (isWaste(each)) continue;
    const fills = each.way !== null && sizeOf(each, across) === side;
    const inner = fills ? each.way : cutOf(rules, each, across, level + 1, sliceBox(box, axis, start, reached));
    spans.push([start, reached, inner]);
  }
  return cutOfSpans(axis, box.low[axis], spans);
}

/** The build with each of its parts' ways replaced. */
export function renamed(build: Build, rename: (way: Way) => Way): Build {
  const copy = build.copy();
  copy.way = build.way && rename(build.way);
  copy.first = build.first && renamed(build.first, rename);
  copy.second = build.second && renamed(build.second, rename);
  return copy;
}
