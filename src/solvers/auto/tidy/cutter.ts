import { endOf, extentOf, sliceOf, startOf, turned, type Direction, type Rect } from "../../../core/geometry.ts";
import type { Rules } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import type { PartNode, PlanNode } from "../../../core/plan.ts";
import { cutOf, wasteOf } from "../../../core/cut-tree/tree.ts";
import { ruleBookOf, type RuleBook } from "../../../core/rules/rule-book.ts";
import { depthOf, lengthOf, type Block } from "./blocks.ts";
import { keptCorners } from "./corners.ts";
import { compareScores, scoreOf, type Keeps } from "./score.ts";

/** The cuts that made a piece. More of the same direction belong to their level; others begin the next. */
interface Stage {
  readonly direction: Direction | null;
  readonly level: number;
}

/** What a box becomes, side by side at its stage. Null where the rules forbid it. */
type Pieces = readonly PlanNode[] | null;

const CORNERS_TRIED = 3;
/** Once this is spent, the rest is cut in the plain way. So the time stays in proportion to the parts. */
const EFFORT_PER_PART = 40;

/** Finds the cuts that free a block from the near corner of a sheet. It knows every rule but defects. */
export class Cutter {
  private readonly book: RuleBook;
  private readonly keeps: Keeps | null;
  private effort = 0;

  /** `keeps` is null where nothing is kept. */
  constructor(rules: Rules, keeps: Keeps | null) {
    this.book = ruleBookOf(rules);
    this.keeps = keeps;
  }

  cut(block: Block, sheet: Rect, parts: number): PlanNode | null {
    const firstCut = this.book.givenFirstCut;
    this.effort = EFFORT_PER_PART * (parts + 4);
    if (!firstCut) return this.free(block, sheet, { direction: null, level: 0 })?.[0] ?? null;
    const pieces = this.free(block, sheet, { direction: firstCut, level: 1 });
    const root = pieces && cutOf(sheet, firstCut, pieces);
    return root && this.book.allowsCutsOf(root, 1) ? root : null;
  }

  private free(block: Block, box: Rect, stage: Stage): Pieces {
    if (!block.part) return this.freeRow(block.members, block.direction, box, stage);
    const [isNarrower, isLower] = [block.width < box.width, block.height < box.height];
    if (!isNarrower && !isLower) return this.suits(box, stage) ? [placed(block.part, box)] : null;
    const trim = (direction: Direction): Pieces =>
      this.shorten(box, stage, direction, extentOf(block, direction), (rest, at) => this.free(block, rest, at));
    if (isNarrower !== isLower) return trim(isNarrower ? "vertical" : "horizontal");
    return this.better(trim("vertical"), trim("horizontal"), box, stage);
  }

  private freeRow(row: readonly Block[], direction: Direction, box: Rect, stage: Stage): Pieces {
    if (row.length === 1) return this.free(row[0], box, stage);
    this.effort -= row.length;
    let best: Pieces = null;
    if (this.keeps && this.effort > 0) {
      for (const { step } of keptCorners(row, direction, box, this.book.kerf, this.keeps).slice(0, CORNERS_TRIED)) {
        if (this.effort > 0) best = this.better(best, this.saveCorner(row, direction, step, box, stage), box, stage);
      }
    }
    if (best) return best;
    const plain = this.inRuns(row, direction, box, stage);
    const mayRip = stage.direction !== direction && depthOf(row, direction) < extentOf(box, turned(direction));
    if (!mayRip || this.effort <= 0) return plain;
    return this.better(plain, this.saveCorner(row, direction, 0, box, stage), box, stage);
  }

  /** Takes the rectangle beside the members from `step` on off in one piece. */
  private saveCorner(row: readonly Block[], direction: Direction, step: number, box: Rect, stage: Stage): Pieces {
    const whole = (rest: Rect, at: Stage): Pieces => this.freeRow(row, direction, rest, at);
    if (row.length === 1) return whole(box, stage);
    if (step === 0) return this.shorten(box, stage, turned(direction), depthOf(row, direction), whole);
    const [near, far] = [row.slice(0, step), row.slice(step)];
    const length = lengthOf(near, direction, this.book.kerf);
    if (far.length === 0) return this.shorten(box, stage, direction, length, whole);
    return this.divide(box, stage, direction, (at) => {
      const [start, end] = [startOf(box, direction), endOf(box, direction)];
      const first = this.freeRow(near, direction, sliceOf(box, direction, start, start + length), at);
      const rest = sliceOf(box, direction, start + length + this.book.kerf, end);
      const second = first && this.saveCorner(far, direction, 0, rest, at);
      return first && second && first.concat(second);
    });
  }

  /** One member after the other. Neighbours of one depth are trimmed by a single cut, where the stages allow it. */
  private inRuns(row: readonly Block[], direction: Direction, box: Rect, stage: Stage): Pieces {
    const { kerf } = this.book;
    const across = turned(direction);
    return this.shorten(box, stage, direction, lengthOf(row, direction, kerf), (_rest, at) => {
      const pieces: PlanNode[] = [];
      let start = startOf(box, direction);
      const take = (own: Pieces, length: Length): boolean => {
        if (!own) return false;
        for (const piece of own) pieces.push(piece);
        start += length + kerf;
        return true;
      };
      for (let first = 0, end = 0; first < row.length; first = end) {
        const depth = extentOf(row[first], across);
        while (end < row.length && extentOf(row[end], across) === depth) end++;
        if (end - first > 1 && depth < extentOf(box, across) && this.effort > 0) {
          const run = row.slice(first, end);
          const length = lengthOf(run, direction, kerf);
          if (take(this.saveCorner(run, direction, 0, sliceOf(box, direction, start, start + length), at), length))
            continue;
        }
        for (let index = first; index < end; index++) {
          const length = extentOf(row[index], direction);
          if (!take(this.free(row[index], sliceOf(box, direction, start, start + length), at), length)) return null;
        }
      }
      return pieces;
    });
  }

  /** Cuts the box down to `length`. What comes off is a leftover, or dust. */
  private shorten(
    box: Rect,
    stage: Stage,
    direction: Direction,
    length: Length,
    fill: (rest: Rect, at: Stage) => Pieces,
  ): Pieces {
    const { kerf, leastLeftover } = this.book;
    const [start, end] = [startOf(box, direction), endOf(box, direction)];
    const leftover = end - start - length - kerf;
    const isExact = start + length === end;
    if (!isExact && leastLeftover > 0 && Math.min(leftover, extentOf(box, turned(direction))) < leastLeftover)
      return null;
    return this.divide(box, stage, direction, (at) => {
      const pieces = fill(sliceOf(box, direction, start, start + length), at);
      if (!pieces || leftover <= 0) return pieces;
      return [...pieces, wasteOf(sliceOf(box, direction, end - leftover, end))];
    });
  }

  private divide(box: Rect, stage: Stage, direction: Direction, fill: (at: Stage) => Pieces): Pieces {
    if (direction === stage.direction) return fill(stage);
    const level = stage.level + 1;
    if (!this.suits(box, stage) || level > this.book.lastLevel) return null;
    const children = fill({ direction, level });
    const node = children && cutOf(box, direction, children);
    return node && this.book.allowsCutsOf(node, level) ? [node] : null;
  }

  /** Whether a piece that takes no more cuts of its stage may be of its size. */
  private suits(piece: Rect, { direction, level }: Stage): boolean {
    return direction === null || this.book.allowsExtent(extentOf(piece, direction), level);
  }

  private better(a: Pieces, b: Pieces, box: Rect, { direction }: Stage): Pieces {
    if (!a || !b) return a ?? b;
    const [first, second] = [a, b].map((pieces) =>
      scoreOf(direction ? cutOf(box, direction, pieces) : pieces[0], this.book.kerf, this.keeps ?? keepsNothing),
    );
    return compareScores(second, first) < 0 ? b : a;
  }
}

export function keepsNothing(): boolean {
  return false;
}

/** A square part lies the same either way, and is easier to read unturned. */
function placed({ part, rotated }: PartNode, { x, y, width, height }: Rect): PartNode {
  return { kind: "part", part, rotated: rotated && width !== height, x, y, width, height };
}
