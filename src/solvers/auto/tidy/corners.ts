import { areaOf, endOf, extentOf, sliceOf, startOf, turned } from "../../../core/geometry.ts";
import type { Direction, Rect } from "../../../core/geometry.ts";
import type { Length } from "../../../core/length.ts";
import { lengthOf, type Block } from "./blocks.ts";
import type { Keeps } from "./score.ts";

/*
 * A row leaves a staircase of free room, and each step offers a rectangle in the far corner of the box.
 *
 *   +-----+-------------+
 *   |     |    step 1   |
 *   |  0  +---+ . . . . |
 *   |     | 1 +---+     |
 *   |     |   | 2 |     |      Step 3 is the end of the box, at its full depth.
 *   +-----+---+---+-----+
 */
export interface Corner {
  /** The first member beside the rectangle. */
  readonly step: number;
  readonly area: number;
}

/** The corners that would be kept as offcuts, largest first. The last member's own corners count as its step. */
export function keptCorners(
  row: readonly Block[],
  direction: Direction,
  box: Rect,
  kerf: Length,
  keeps: Keeps,
): Corner[] {
  const across = turned(direction);
  const [farEdge, farSide] = [endOf(box, direction), endOf(box, across)];
  const corners: Corner[] = [];
  let start = startOf(box, direction) + lengthOf(row, direction, kerf) + kerf;
  let depth = -kerf;
  for (let step = row.length; step >= 0; step--) {
    const member = row.at(step);
    if (member) {
      start -= extentOf(member, direction) + kerf;
      depth = Math.max(depth, extentOf(member, across));
    }
    // A member that is no deeper lets the rectangle reach further for nothing.
    if (step > 0 && extentOf(row[step - 1], across) <= depth) continue;
    const rest = sliceOf(box, direction, start, farEdge);
    let area: number;
    if (member && !member.part && step === row.length - 1) {
      area = keptCorners(member.members, member.direction, rest, kerf, keeps)[0]?.area ?? 0;
    } else {
      const corner = sliceOf(rest, across, startOf(box, across) + depth + kerf, farSide);
      area = corner.width > 0 && corner.height > 0 && keeps(corner) ? areaOf(corner) : 0;
    }
    if (area > 0) corners.push({ step, area });
  }
  return corners.sort((a, b) => b.area - a.area);
}
