import { cutOf, passesLevel, wasteOf } from "./cut-tree/tree.ts";
import { endOf, extentOf, overlaps, sliceOf, startOf, type Direction, type Rect } from "./geometry.ts";
import { indexOf } from "./job-index.ts";
import { usableRect, type Job } from "./job.ts";
import { converters, type Converters } from "./length-text.ts";
import { resized, type Length } from "./length.ts";
import { isLeftover, type CutNode, type Layout, type PartNode, type PlanNode } from "./plan.ts";

/** A defect in both units. */
type Flaw = readonly [old: Rect, converted: Rect];

const DIRECTIONS = ["vertical", "horizontal"] as const;

/** `to` is `from` in another unit. The layouts are not yet checked: rounding can leave no way to keep a rule. */
export function convertLayouts(from: Job, layouts: readonly Layout[], to: Job): Layout[] {
  const converter = new TreeConverter(from, to);
  return layouts.map((layout) => ({ ...layout, root: converter.onSheet(layout.sheet, layout.root) }));
}

/**
 * Rounding each length by itself would upset the kerfs, so a tree is laid out afresh: parts and kerfs take their new
 * sizes, and leftovers take up the difference. Where a fit was exact and has none, a `HAIR` is left, which is not cut.
 */
export class TreeConverter {
  /** What each node has become. A leftover may have shrunk to nothing. */
  readonly made = new Map<PlanNode, PlanNode>();
  private readonly from: Job;
  private readonly to: Job;
  private readonly by: Converters;

  constructor(from: Job, to: Job) {
    this.from = from;
    this.to = to;
    this.by = converters(from.unit, to.unit);
  }

  onSheet(id: string, root: PlanNode): PlanNode {
    const [old, sheet] = [this.from, this.to].map((job) => indexOf(job).sheets.get(id)?.sheet);
    if (!old || !sheet) return this.alone(root);
    const flaws = old.defects.map((defect, index): Flaw => [defect, sheet.defects[index]]);
    return this.laidOut(root, usableRect(sheet, this.to.rules), flaws);
  }

  /** A piece whose neighbours are not known. */
  alone(piece: PlanNode): PlanNode {
    const size = resized(piece, this.by.down);
    const [width, height] = DIRECTIONS.map((way) =>
      this.isElastic(piece, way) ? extentOf(size, way) : this.least(piece, way),
    );
    return this.laidOut(piece, { x: this.by.up(piece.x), y: this.by.up(piece.y), width, height }, []);
  }

  private gapBefore({ children, direction, ...node }: CutNode, index: number): Length {
    const start = startOf(children[index], direction);
    if (index === 0) return this.by.down(start - startOf(node, direction));
    return this.to.rules.kerf + this.by.down(start - endOf(children[index - 1], direction) - this.from.rules.kerf);
  }

  /** The extent that its parts and kerfs take. */
  private least(node: PlanNode, way: Direction): Length {
    if (node.kind === "part") {
      const size = indexOf(this.to).parts.get(node.part)?.size;
      if (!size) return this.by.down(extentOf(node, way));
      return node.rotated === (way === "vertical") ? size.height : size.width;
    }
    if (node.kind !== "cut") return 0;
    return node.direction === way
      ? node.children.reduce((sum, child, index) => sum + this.gapBefore(node, index) + this.least(child, way), 0)
      : node.children.reduce((most, child) => Math.max(most, this.least(child, way)), 0);
  }

  private isElastic(node: PlanNode, way: Direction): boolean {
    if (node.kind !== "cut") return isLeftover(node);
    const gives = (child: PlanNode): boolean => this.isElastic(child, way);
    return node.direction === way ? !isFilled(node) || node.children.some(gives) : node.children.every(gives);
  }

  private laidOut(node: PlanNode, rect: Rect, flaws: readonly Flaw[]): PlanNode {
    if (node.kind === "part") return this.freed(node, rect);
    const made = node.kind === "cut" ? this.cutAgain(node, rect, flaws) : { ...node, ...rect };
    this.made.set(node, made);
    return made;
  }

  private cutAgain(node: CutNode, rect: Rect, flaws: readonly Flaw[]): PlanNode {
    const { direction, children } = node;
    const stretched = isFilled(node) ? children.findLastIndex((child) => this.isElastic(child, direction)) : -1;
    const pieces: PlanNode[] = [];
    let reached = startOf(rect, direction);
    let needed = this.least(node, direction);
    children.forEach((child, index) => {
      const [gap, least] = [this.gapBefore(node, index), this.least(child, direction)];
      const own = child.kind === "part" ? [] : flaws.filter(([old]) => overlaps(old, child));
      const pastDust = index > 0 ? this.startsPastDust(child, direction, own) : [];
      const start = Math.max(reached + gap, ...endsInKerf(node, index, flaws), ...pastDust);
      needed -= gap + least;
      const wanted = index === stretched ? Infinity : this.wantedEnd(child, direction, own);
      reached = Math.max(start + least, Math.min(wanted, endOf(rect, direction) - needed));
      if (reached > start) pieces.push(this.laidOut(child, sliceOf(rect, direction, start, reached), own));
    });
    const cut = this.closed(rect, direction, pieces);
    return passesLevel(cut) && !passesLevel(node) && pieces[0].kind !== "cut" ? pieces[0] : cut;
  }

  /** Where a piece must start for the slivers at its near edge to go on holding the defects that end in them. */
  private startsPastDust(node: PlanNode, way: Direction, flaws: readonly Flaw[]): Length[] {
    if (node.kind !== "cut" || flaws.length === 0) return [];
    if (node.direction !== way) return node.children.flatMap((child) => this.startsPastDust(child, way, flaws));
    const [first] = node.children;
    const inDust = flaws.filter(([old]) => overlaps(old, node) && endOf(old, way) <= startOf(first, way));
    const ends = isLeftover(first) ? [] : inDust.map(([, converted]) => endOf(converted, way));
    return [...ends, ...this.startsPastDust(first, way, flaws)].map((end) => end - this.gapBefore(node, 0));
  }

  /** Where it ended, if it can give way, and past the defects that it kept from its neighbour. */
  private wantedEnd(node: PlanNode, way: Direction, flaws: readonly Flaw[]): Length {
    const end = endOf(node, way);
    let wanted = this.isElastic(node, way) ? this.by.up(end) : -Infinity;
    for (const [old, converted] of flaws) {
      const past = endOf(old, way) - end;
      if (past > this.from.rules.kerf) continue;
      wanted = Math.max(wanted, endOf(converted, way) - (past > 0 ? this.to.rules.kerf : 0));
    }
    return wanted;
  }

  private freed(part: PartNode, rect: Rect): PlanNode {
    const way = DIRECTIONS.find((each) => extentOf(rect, each) > this.least(part, each));
    if (way) {
      const start = startOf(rect, way);
      return this.closed(rect, way, [this.freed(part, sliceOf(rect, way, start, start + this.least(part, way)))]);
    }
    const made = { ...part, ...rect };
    this.made.set(part, made);
    return made;
  }

  /** With waste after the pieces, if they leave more than dust. */
  private closed(rect: Rect, direction: Direction, pieces: readonly PlanNode[]): CutNode {
    const last = pieces.at(-1);
    const start = last ? endOf(last, direction) + this.to.rules.kerf : startOf(rect, direction);
    const end = endOf(rect, direction);
    return cutOf(rect, direction, end > start ? [...pieces, wasteOf(sliceOf(rect, direction, start, end))] : pieces);
  }
}

/** Where the defects end that only the kerf before a piece keeps from it. */
function endsInKerf({ children, direction }: CutNode, index: number, flaws: readonly Flaw[]): Length[] {
  if (index === 0 || isLeftover(children[index])) return [];
  const [from, to] = [endOf(children[index - 1], direction), startOf(children[index], direction)];
  return flaws.flatMap(([old, converted]) =>
    endOf(old, direction) > from && endOf(old, direction) <= to ? endOf(converted, direction) : [],
  );
}

function isFilled(node: CutNode): boolean {
  const last = node.children.at(-1);
  return last !== undefined && endOf(last, node.direction) === endOf(node, node.direction);
}
