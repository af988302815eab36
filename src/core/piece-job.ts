import type { Region } from "./cut-tree/region.ts";
import { grafted } from "./cut-tree/tree.ts";
import { fitsIn, intersection, overlaps, type Direction, type Rect, type Size } from "./geometry.ts";
import { groupsWithin, withGroups } from "./grain.ts";
import { cutSize, SHEET_DEFAULTS, type Job, type Part, type Rules, type Sheet } from "./job.ts";
import { withoutOffcuts } from "./offcuts.ts";
import { withPins } from "./pins/match.ts";
import type { PlanNode } from "./plan.ts";
import { ruleBookOf, rulesWithin } from "./rules/rule-book.ts";
import { NO_TRIM } from "./sides.ts";

/** Some parts on some sheets under the job's rules: with no pins, and with the grain groups that the parts make up. */
export function subJob(job: Job, parts: readonly Part[], sheets: readonly Sheet[]): Job {
  return withGroups(withPins({ ...job, parts, sheets }, []), groupsWithin(job.grainGroups, parts));
}

/**
 * A region of a sheet as a job for the most value from these parts. Null if none of them fits. Its sheet is trimmed
 * down to the region, so defects and answers are in the sheet's own coordinates. Its first cuts run like those that
 * free the region, and join them at their level. Where levels do not count, it may also begin the other way.
 */
export function pieceJob(job: Job, sheet: Sheet, region: Region, offered: readonly Part[]): Job | null {
  const fits = (part: Part): boolean => fitsRegion(job.rules, region, part);
  // A part that does not fit still holds up its stack, or its grain group.
  const grouped = new Set(job.grainGroups?.flatMap(({ parts }) => parts));
  const parts = offered.filter(
    (part) => part.material === sheet.material && (fits(part) || part.stack !== null || grouped.has(part.id)),
  );
  if (!parts.some(fits)) return null;
  const { parent, path, rect } = region;
  const { x: left, y: bottom } = rect;
  const trim = { left, bottom, right: sheet.width - left - rect.width, top: sheet.height - bottom - rect.height };
  return {
    ...subJob(job, parts, [{ ...sheet, quantity: 1, trim }]),
    goal: "most-value",
    rules: parent ? rulesOfPiece(job.rules, path.length, parent.direction) : job.rules,
  };
}

function rulesOfPiece(rules: Rules, level: number, direction: Direction): Rules {
  const within = rulesWithin(rules, level, direction);
  const mayTurn = !ruleBookOf(within).countsLevels && within.offcuts !== "last-strip";
  return mayTurn ? { ...within, firstCut: "any" } : within;
}

/** The tree with an answer to `pieceJob`, or any piece of the region's outline, in its place. It is yet to be checked. */
export function withPiece(root: PlanNode, { path, nodes }: Region, piece: PlanNode): PlanNode {
  return grafted(root, path, [withoutOffcuts(piece)], nodes.length);
}

/** By its size and the levels of cuts that are left, whatever the defects. */
export function fitsRegion(rules: Rules, { path, rect }: Region, part: Part): boolean {
  const filling = ruleBookOf(rules).fillingAt(path.length);
  const fits = (size: Size): boolean => fitsIn(size, rect) && (filling === "cuts" || fitsIn(rect, size));
  const { width, height } = cutSize(part);
  return filling !== "nothing" && (fits({ width, height }) || (part.rotate && fits({ width: height, height: width })));
}

/**
 * A piece that has come off, as a sheet that costs nothing and whose levels start afresh. It lies as it did, so it
 * keeps the grain. No defect is late any more, since the next job knows them from its start.
 */
export function looseSheet(sheet: Sheet, piece: Rect, trim = NO_TRIM): Omit<Sheet, "id"> {
  const defects = sheet.defects
    .filter((defect) => overlaps(defect, piece))
    .map((defect) => {
      const { x, y, width, height } = intersection(defect, piece);
      return { x: x - piece.x, y: y - piece.y, width, height, late: false };
    });
  const { width, height } = piece;
  return { ...SHEET_DEFAULTS, material: sheet.material, width, height, trim, defects, cost: 0 };
}
