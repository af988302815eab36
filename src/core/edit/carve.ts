import { areaOf, contains, endOf, extentOf, isSameRect, overlaps, sliceOf, startOf, turned } from "../geometry.ts";
import type { Direction, Rect } from "../geometry.ts";
import { mustStayWhole, type Defect, type Rules } from "../job.ts";
import type { Length } from "../length.ts";
import { isLeftover, type CutNode, type PlanNode } from "../plan.ts";
import { cutOf, wasteOf } from "../cut-tree/tree.ts";
import { ruleBookOf } from "../rules/rule-book.ts";
import type { Room } from "./rooms.ts";
import type { GhostCut } from "./types.ts";

/** One way to free a piece from a leftover. */
export interface Carving {
  /** What takes the leftover's place. */
  readonly nodes: readonly PlanNode[];
  readonly cuts: readonly GhostCut[];
  /** The area of the largest leftover that stays. */
  readonly largest: number;
}

/** A wide strip, a wide piece of it, and two trims. */
const MOST_LEVELS = 4;

/**
 * The cuts that free `piece`, which already lies where it should, from the room; null if the rules allow none.
 * `firstCut` is a wish for the direction of the first. Without it, levels are spared where they are limited,
 * and otherwise the larger leftover wins.
 */
export function carve(rules: Rules, room: Room, piece: PlanNode, firstCut?: Direction): Carving | null {
  if (piece.kind === "part" && room.defects.some((defect) => overlaps(defect, piece))) return null;
  return bestCarving(rules, room, piece, true, firstCut);
}

/** The plainest cuts, whatever the rules say, for the checker to tell what is wrong with them. */
export function carveAnyway(rules: Rules, room: Room, piece: PlanNode): Carving {
  return bestCarving(rules, room, piece, false)!;
}

function bestCarving(rules: Rules, room: Room, piece: PlanNode, heedsRules: boolean, wish?: Direction): Carving | null {
  const book = ruleBookOf(rules);
  const topLevel = Math.max(1, room.path.length);
  const { rect: whole, parent, path, defects } = room;
  if (!parent && piece.kind === "part" && isSameRect(whole, piece)) return { nodes: [piece], cuts: [], largest: 0 };
  const given = parent?.direction ?? book.givenFirstCut;
  const starting = (direction: Direction, passes: boolean): Carving | null => {
    const found = divide(whole, direction, topLevel, passes ? "must" : "never");
    return found && !parent ? { ...found, nodes: [cutOf(whole, direction, found.nodes)] } : found;
  };
  const cutting = (direction: Direction): Carving | null =>
    given === null || given === direction ? starting(direction, false) : starting(given, true);

  const first = wish ?? given ?? "vertical";
  const one = cutting(first);
  if (one && (wish || !heedsRules || (given && book.lastLevel < Infinity))) return one;
  const other = cutting(turned(first));
  if (one && other) return other.largest > one.largest ? other : one;
  return one ?? other ?? (given ? null : (starting("vertical", true) ?? starting("horizontal", true)));

  /** Cuts a band that holds the piece out of `rect`, and goes on in that band at the next level. */
  function divide(rect: Rect, direction: Direction, level: number, pass: "must" | "may" | "never"): Carving | null {
    if (level >= topLevel + MOST_LEVELS + 1) return null;
    const [low, high] = [startOf(rect, direction), endOf(rect, direction)];
    const ends = pass === "must" ? [high] : edges(rect, direction, level, 1);
    for (const start of pass === "must" ? [low] : edges(rect, direction, level, -1)) {
      for (const end of ends) {
        const band = sliceOf(rect, direction, start, end);
        const isPiece = isSameRect(band, piece);
        const passes = start === low && end === high;
        if (passes && pass === "never" && !(isPiece && level > topLevel)) continue;

        const before = start - rules.kerf > low ? [wasteOf(sliceOf(rect, direction, low, start - rules.kerf))] : [];
        const after = end + rules.kerf < high ? [wasteOf(sliceOf(rect, direction, end + rules.kerf, high))] : [];
        const isFlattened = isPiece && piece.kind === "cut" && piece.direction === direction;
        let inner = isFlattened ? piece.children : [isPiece ? piece : cutOf(band, turned(direction), [])];
        if (!allows(rect, direction, level, [...before, ...inner, ...after])) continue;

        let deeper: Carving | null = null;
        if (!isPiece) {
          deeper = divide(band, turned(direction), level + 1, passes ? "never" : "may");
          if (!deeper) continue;
          inner = [cutOf(band, turned(direction), deeper.nodes)];
        } else if (heedsRules && !inner.every((node) => allowsPiece(rules, node, level + 1, defects))) {
          continue;
        }
        const cuts: GhostCut[] = [];
        if (start > low)
          cuts.push({ direction, ...sliceOf(rect, direction, Math.max(low, start - rules.kerf), start) });
        if (end < high) cuts.push({ direction, ...sliceOf(rect, direction, end, Math.min(high, end + rules.kerf)) });
        if (deeper) cuts.push(...deeper.cuts);
        const largest = Math.max(deeper?.largest ?? 0, ...before.map(areaOf), ...after.map(areaOf));
        return { nodes: [...before, ...inner, ...after], cuts, largest };
      }
    }
    return null;
  }

  /** Where a band may end on one side, nearest first: at the piece, past a least size or a defect, or at the edge. */
  function edges(rect: Rect, direction: Direction, level: number, side: 1 | -1): Length[] {
    // Measured outwards, so that both sides read alike.
    const outer = (of: Rect): Length => (side > 0 ? endOf(of, direction) : -startOf(of, direction));
    const inner = (of: Rect): Length => (side > 0 ? startOf(of, direction) : -endOf(of, direction));
    const [tight, edge] = [outer(piece), outer(rect)];
    if (tight === edge) return [side * tight];

    const leastWide = tight + book.leastStep;
    let wide = Math.max(tight, inner(piece) + book.leastPiece(level));
    if (wide > tight) wide = Math.max(wide, leastWide);
    for (let isCrossing = true; isCrossing;) {
      isCrossing = false;
      for (const defect of defects) {
        if (inner(defect) >= wide + rules.kerf || outer(defect) <= wide) continue;
        if (!mustStayWhole(defect, rules) || !overlaps(defect, rect)) continue;
        wide = Math.max(outer(defect), leastWide);
        isCrossing = true;
      }
    }
    return wide > tight && wide < edge ? [side * tight, side * wide, side * edge] : [side * tight, side * edge];
  }

  function allows(rect: Rect, direction: Direction, level: number, nodes: readonly PlanNode[]): boolean {
    if (!heedsRules) return true;
    // Past the last stage, the cuts that the parent already has count too.
    const node =
      parent && level === topLevel && level > book.lastFreeLevel
        ? { ...parent, children: parent.children.toSpliced(path[path.length - 1], 1, ...nodes) }
        : cutOf(rect, direction, nodes);
    return allowsCuts(rules, node, level, defects);
  }
}

// A drag weighs thousands of small trees, and needs only a yes or no for each. The checker still sees the one chosen.

/** The rules on one piece's own cuts, whatever lies inside its children. */
function allowsCuts(rules: Rules, node: CutNode, level: number, defects: readonly Defect[]): boolean {
  const { direction, children } = node;
  const book = ruleBookOf(rules);
  const { kerf, widestSliver } = book;
  let reached = startOf(node, direction);
  for (const child of children) {
    if (startOf(child, direction) - reached > widestSliver) return false;
    if (!(isLeftover(child) ? book.allowsLeftover(child) : book.allowsExtent(extentOf(child, direction), level))) {
      return false;
    }
    reached = endOf(child, direction) + kerf;
  }
  if (endOf(node, direction) - reached + kerf > widestSliver || !book.allowsCutsOf(node, level)) return false;
  return defects.every(
    (defect) =>
      !mustStayWhole(defect, rules) || !overlaps(defect, node) || children.some((child) => contains(child, defect)),
  );
}

/** The rules inside a piece whose own cuts would be of this level. */
function allowsPiece(rules: Rules, node: PlanNode, level: number, defects: readonly Defect[]): boolean {
  if (node.kind === "part") return !defects.some((defect) => overlaps(defect, node));
  if (node.kind !== "cut") return true;
  return (
    allowsCuts(rules, node, level, defects) &&
    node.children.every((child) => allowsPiece(rules, child, level + 1, defects))
  );
}
