import { areaOf, endOf, isSameRect, overlaps, sliceOf, startOf, turned } from "../geometry.ts";
import type { Direction, Rect } from "../geometry.ts";
import { mustStayWhole, type Rules } from "../job.ts";
import type { Length } from "../length.ts";
import type { PlanNode } from "../plan.ts";
import { cutOf, wasteOf } from "../cut-tree/tree.ts";
import { ruleBookOf, type RuleBook } from "../rules/rule-book.ts";
import { allowsCuts, allowsPiece } from "./quick-check.ts";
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
  return new Carver(rules, room, piece, true).best(firstCut);
}

/** The plainest cuts, whatever the rules say, for the checker to tell what is wrong with them. */
export function carveAnyway(rules: Rules, room: Room, piece: PlanNode): Carving {
  return new Carver(rules, room, piece, false).best()!;
}

class Carver {
  private readonly rules: Rules;
  private readonly book: RuleBook;
  private readonly room: Room;
  private readonly piece: PlanNode;
  private readonly heedsRules: boolean;
  private readonly topLevel: number;

  constructor(rules: Rules, room: Room, piece: PlanNode, heedsRules: boolean) {
    this.rules = rules;
    this.book = ruleBookOf(rules);
    this.room = room;
    this.piece = piece;
    this.heedsRules = heedsRules;
    this.topLevel = Math.max(1, room.path.length);
  }

  best(wish?: Direction): Carving | null {
    const { book, piece } = this;
    const { rect, parent } = this.room;
    if (!parent && piece.kind === "part" && isSameRect(rect, piece)) return { nodes: [piece], cuts: [], largest: 0 };
    const given = parent?.direction ?? book.givenFirstCut;
    const starting = (direction: Direction, passes: boolean): Carving | null => {
      const found = this.divide(rect, direction, this.topLevel, passes ? "must" : "never");
      return found && !parent ? { ...found, nodes: [cutOf(rect, direction, found.nodes)] } : found;
    };
    const cutting = (direction: Direction): Carving | null =>
      given === null || given === direction ? starting(direction, false) : starting(given, true);

    const first = wish ?? given ?? "vertical";
    const one = cutting(first);
    if (one && (wish || !this.heedsRules || (given && book.lastLevel < Infinity))) return one;
    const other = cutting(turned(first));
    if (one && other) return other.largest > one.largest ? other : one;
    return one ?? other ?? (given ? null : (starting("vertical", true) ?? starting("horizontal", true)));
  }

  /** Cuts a band that holds the piece out of `rect`, and goes on in that band at the next level. */
  private divide(rect: Rect, direction: Direction, level: number, pass: "must" | "may" | "never"): Carving | null {
    const { piece, rules } = this;
    if (level >= this.topLevel + MOST_LEVELS + 1) return null;
    const [low, high] = [startOf(rect, direction), endOf(rect, direction)];
    const ends = pass === "must" ? [high] : this.edges(rect, direction, level, 1);
    for (const start of pass === "must" ? [low] : this.edges(rect, direction, level, -1)) {
      for (const end of ends) {
        const band = sliceOf(rect, direction, start, end);
        const isPiece = isSameRect(band, piece);
        const passes = start === low && end === high;
        if (passes && pass === "never" && !(isPiece && level > this.topLevel)) continue;

        const before = start - rules.kerf > low ? [wasteOf(sliceOf(rect, direction, low, start - rules.kerf))] : [];
        const after = end + rules.kerf < high ? [wasteOf(sliceOf(rect, direction, end + rules.kerf, high))] : [];
        const isFlattened = isPiece && piece.kind === "cut" && piece.direction === direction;
        let inner = isFlattened ? piece.children : [isPiece ? piece : cutOf(band, turned(direction), [])];
        if (!this.allows(rect, direction, level, [...before, ...inner, ...after])) continue;

        let deeper: Carving | null = null;
        if (!isPiece) {
          deeper = this.divide(band, turned(direction), level + 1, passes ? "never" : "may");
          if (!deeper) continue;
          inner = [cutOf(band, turned(direction), deeper.nodes)];
        } else if (this.heedsRules && !inner.every((node) => allowsPiece(rules, node, level + 1, this.room.defects))) {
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
  private edges(rect: Rect, direction: Direction, level: number, side: 1 | -1): Length[] {
    const { piece, rules } = this;
    // Measured outwards, so that both sides read alike.
    const outer = (of: Rect): Length => (side > 0 ? endOf(of, direction) : -startOf(of, direction));
    const inner = (of: Rect): Length => (side > 0 ? startOf(of, direction) : -endOf(of, direction));
    const [tight, edge] = [outer(piece), outer(rect)];
    if (tight === edge) return [side * tight];

    const leastWide = tight + this.book.leastStep;
    let wide = Math.max(tight, inner(piece) + this.book.leastPiece(level));
    if (wide > tight) wide = Math.max(wide, leastWide);
    for (let isCrossing = true; isCrossing;) {
      isCrossing = false;
      for (const defect of this.room.defects) {
        if (inner(defect) >= wide + rules.kerf || outer(defect) <= wide) continue;
        if (!mustStayWhole(defect, rules) || !overlaps(defect, rect)) continue;
        wide = Math.max(outer(defect), leastWide);
        isCrossing = true;
      }
    }
    return wide > tight && wide < edge ? [side * tight, side * wide, side * edge] : [side * tight, side * edge];
  }

  private allows(rect: Rect, direction: Direction, level: number, nodes: readonly PlanNode[]): boolean {
    if (!this.heedsRules) return true;
    const { parent, path, defects } = this.room;
    // Past the last stage, the cuts that the parent already has count too.
    const node =
      parent && level === this.topLevel && level > this.book.lastFreeLevel
        ? { ...parent, children: parent.children.toSpliced(path[path.length - 1], 1, ...nodes) }
        : cutOf(rect, direction, nodes);
    return allowsCuts(this.rules, node, level, defects);
  }
}
