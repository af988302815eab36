import { cutAround } from "../../core/cut-tree/normal-form.ts";
import { contains, endOf, overlaps, sliceOf, startOf, turned } from "../../core/geometry.ts";
import type { Direction, Rect } from "../../core/geometry.ts";
import { isLeftover, type PartNode, type PlanNode } from "../../core/plan.ts";
import type { RuleBook } from "../../core/rules/rule-book.ts";

/** A strip, a piece of that, and two trims. A row takes one more. */
const MOST_LEVELS = 4;

/**
 * The cuts that free one part, or one row of parts edge to edge, where they lie on an otherwise empty sheet.
 * No cut crosses one of `whole`. Null if the rules allow none.
 */
export function treeAlone(
  row: readonly PartNode[],
  room: Rect,
  book: RuleBook,
  whole: readonly Rect[] = [],
): PlanNode | null {
  const lastLevel = Math.min(book.lastLevel, MOST_LEVELS + Number(row.length > 1));

  function free(parts: readonly PartNode[], piece: Rect, direction: Direction, level: number): PlanNode | null {
    if (contains(parts[0], piece)) return parts[0];
    if (level > lastLevel) return null;
    const [start, end] = [startOf(parts[0], direction), endOf(parts.at(-1)!, direction)];
    const [near, far] = [startOf(piece, direction), endOf(piece, direction)];
    const isAlong = startOf(parts.at(-1)!, direction) > start;
    for (const runs of isAlong ? [parts.map((part) => [part]), [parts]] : [[parts]]) {
      const wide = Math.max(startOf(runs.at(-1)![0], direction) + book.leastPiece(level), end + book.leastStep);
      for (const from of new Set([start, near])) {
        for (const to of new Set([end, Math.min(wide, far), far])) {
          const pieces = runs.flatMap((run, at) => {
            const low = at === 0 ? from : startOf(run[0], direction);
            const high = at === runs.length - 1 ? to : endOf(run[0], direction);
            if (!book.allowsExtent(high - low, level)) return [];
            return free(run, sliceOf(piece, direction, low, high), turned(direction), level + 1) ?? [];
          });
          if (pieces.length < runs.length || !isStep(from - near) || !isStep(far - to)) continue;
          const cut = cutAround(piece, direction, pieces, book.kerf);
          const keeps = (defect: Rect): boolean =>
            !overlaps(defect, piece) || cut.children.some((child) => contains(child, defect));
          const leftovers = cut.children.filter(isLeftover);
          if (
            book.allowsCutsOf(cut, level) &&
            whole.every(keeps) &&
            leftovers.every((each) => book.allowsLeftover(each))
          )
            return cut;
        }
      }
    }
    return null;
  }

  const isStep = (length: number): boolean => length === 0 || length >= book.leastStep;
  if (!row.every((part) => contains(room, part))) return null;
  return book.firstCuts.reduce<PlanNode | null>((tree, first) => tree ?? free(row, room, first, 1), null);
}
