import { areaOf } from "../../core/geometry.ts";
import { cutSize, usableRect } from "../../core/job.ts";
import { toUnits } from "../../core/length.ts";
import { nearlyEqual } from "../../core/measures.ts";
import { fitsIn, otherAxis, type Axis, type Pair } from "../model/kerfless.ts";
import type { Stock } from "../model/problem.ts";
import type { Relaxation } from "./relaxation.ts";
import { scalesFor } from "./scales.ts";
import { MARGIN } from "./weights.ts";

const MOST_SCALES = 41;
const MOST_WORK = 1e5;

/**
 * The least waste of a whole plan that costs just `cost` and keeps its last strip, where `cost` is a proven bound.
 * It is known if that cost buys a single sheet, or if all sheets are alike. Otherwise 0.
 */
export function leastWaste(relaxation: Relaxation, cost: number): number {
  const { problem, kinds } = relaxation;
  // One sheet stands for all that are alike, so its defects must not count.
  const stocks = problem.stock;
  // Waste is real area, so it takes the sizes before the kerf was added.
  const { job } = problem;
  if (problem.goal !== "least-stock" || !problem.keepsLastStrip || kinds.length === 0) return 0;
  const cheapest = Math.min(...stocks.map((stock) => stock.cost));
  if (cheapest === 0) return 0;
  const shapeOf = ({ sheet, cost }: Stock): string => {
    const { width, height } = usableRect(sheet, job.rules);
    return [sheet.width, sheet.height, width, height, cost].join();
  };
  const isAlike = new Set(stocks.map(shapeOf)).size === 1;
  if (!isAlike && cost >= 2 * cheapest * (1 - 1e-9)) return 0;
  const sheets = isAlike ? Math.round(cost / cheapest) : 1;
  const bought = (isAlike ? stocks.slice(0, 1) : stocks).filter((stock) => nearlyEqual(sheets * stock.cost, cost));
  const scales = Math.min(MOST_SCALES, Math.floor(MOST_WORK / (kinds.length * bought.length)));
  if (bought.length === 0 || scales === 0) return 0;

  const partArea = job.parts.reduce((sum, part) => sum + (part.quantity ?? 0) * areaOf(cutSize(part)), 0);
  const wastes = bought.flatMap((stock) =>
    problem.axes.map((axis) => {
      const { width, height } = usableRect(stock.sheet, job.rules);
      const [length, breadth] = axis === 0 ? [width, height] : [height, width];
      const strip = Math.max(0, length - leastLengthUsed(relaxation, stock, sheets, axis, scales));
      return sheets * areaOf(stock.sheet) - partArea - toUnits(strip) * toUnits(breadth);
    }),
  );
  return Math.max(0, Math.min(...wastes));
}

/** How far the parts reach along the last sheet, with the kerf after them. That sheet is not empty, or fewer would do. */
function leastLengthUsed(relaxation: Relaxation, stock: Stock, sheets: number, axis: Axis, scales: number): number {
  const across = otherAxis(axis);
  const size: Pair = [relaxation.sums[0].atMost(stock.size[0]), relaxation.sums[1].atMost(stock.size[1])];
  const lots = relaxation.kinds.map(({ poses, demand }) => ({
    demand,
    poses: poses.filter((pose) => fitsIn(pose.size, size)),
  }));
  if (lots.some(({ poses }) => poses.length === 0)) return Infinity;
  const shortest = lots.map(({ poses }) => Math.min(...poses.map((pose) => pose.size[axis])));
  let least = sheets === 1 ? Math.max(...shortest) : Math.min(...shortest);
  for (const scale of scalesFor(relaxation, across, scales)) {
    let length = 0;
    for (const { poses, demand } of lots) {
      length += demand * Math.min(...poses.map((pose) => pose.size[axis] * scale(pose.size[across], size[across])));
    }
    least = Math.max(least, length * (1 - MARGIN) - (sheets - 1) * size[axis]);
  }
  return relaxation.sums[axis].atLeast(least);
}
