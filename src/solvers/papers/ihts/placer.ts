import type { Node } from "./node.ts";
import type { Limits, Plate, Shape, Flaw } from "./problem.ts";

/** The defects that one strip can reach, and what they allow. */
class Flaws {
  list: readonly Flaw[] = [];

  /** The first defect that an item here would cover. */
  under(x: number, y: number, right: number, top: number): Flaw | null {
    const { list } = this;
    for (let index = 0; index < list.length; index++) {
      const flaw = list[index];
      if (x < flaw.right && flaw.left < right && y < flaw.top && flaw.bottom < top) return flaw;
    }
    return null;
  }

  /** Moves a vertical cut to the right of a defect that it would cross between two heights. */
  pastVertical(x: number, bottom: number, top: number): number {
    const { list } = this;
    for (let index = 0; index < list.length; index++) {
      const flaw = list[index];
      if (flaw.left < x && x < flaw.right && flaw.whole && bottom < flaw.top && flaw.bottom < top) return flaw.right;
    }
    return x;
  }

  /** Moves a horizontal cut above a defect that it would cross before `right`. */
  pastHorizontal(y: number, right: number): number {
    const { list } = this;
    for (let index = 0; index < list.length; index++) {
      const flaw = list[index];
      if (flaw.bottom < y && y < flaw.top && flaw.whole && flaw.left < right) return flaw.top;
    }
    return y;
  }

  /** How high a vertical cut can run from `bottom`, up to `limit`. */
  reachUp(x: number, bottom: number, limit: number): number {
    const { list } = this;
    for (let index = 0; index < list.length; index++) {
      const flaw = list[index];
      if (flaw.left < x && x < flaw.right && flaw.whole && bottom < flaw.top) limit = Math.min(limit, flaw.bottom);
    }
    return limit;
  }

  /** How far a horizontal cut can run from the strip's left edge, up to `limit`. */
  reachRight(y: number, limit: number): number {
    const { list } = this;
    for (let index = 0; index < list.length; index++) {
      const flaw = list[index];
      if (flaw.bottom < y && y < flaw.top && flaw.whole) limit = Math.min(limit, flaw.left);
    }
    return limit;
  }
}

/** Where an item lies in its cell: at the bottom, against the top with waste below, or on another item. */
export type Seat = "bottom" | "raised" | "stacked";

/** Puts one item in a strip and repairs the cuts round it, so that every node is a valid strip as it stands. */
export class Placer {
  readonly flaws = new Flaws();
  width = 0;
  height = 0;
  readonly limits: Limits;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** Makes `root` the empty strip that starts at `left`. */
  openStrip(root: Node, plate: Plate, left: number): void {
    this.width = plate.width;
    this.height = plate.height;
    root.depth = root.itemArea = root.waste = root.c2cpb = root.c2cpu = root.c4cp = 0;
    root.c1cpl = root.c1cpr = root.c3cp = left;
    root.maxRight = Math.min(plate.width, left + this.limits.maxStrip);
    root.maxTop = plate.height;
    root.touchesRight = root.touchesTop = false;
    this.flaws.list = plate.flaws.filter((flaw) => flaw.right > left && flaw.left < root.maxRight);
  }

  /** Makes `row` the state after `node` with a 2-cut at `floor`, and nothing above it yet. */
  openRow(row: Node, node: Node, floor: number): void {
    row.follow(node);
    row.c2cpb = row.c2cpu = row.c4cp = floor;
    row.c3cp = node.c1cpl;
    row.maxRight = this.flaws.reachRight(floor, node.maxRight);
    row.maxTop = this.height;
    row.touchesRight = node.touchesRight || (node.depth > 0 && node.c3cp === node.c1cpr);
    row.touchesTop = false;
  }

  /** The first place to the right of `c3cp` where neither the item nor its 3-cuts meet a defect. */
  slipRight(from: Node, { width, height }: Shape): number {
    const { flaws } = this;
    const { minWaste } = this.limits;
    const { c2cpb, c3cp } = from;
    const top = Math.max(from.c2cpu, c2cpb + height, c2cpb + this.limits.minRow);
    let x = c3cp;
    for (let tried = -1; x !== tried && x + width <= from.maxRight;) {
      tried = x;
      const flaw = flaws.under(x, c2cpb, x + width, c2cpb + height);
      if (flaw) x = flaw.right;
      x = flaws.pastVertical(x + width, c2cpb, top) - width;
      if (x === c3cp) break;
      x = flaws.pastVertical(Math.max(x, c3cp + minWaste), c2cpb, top);
      if (x + width > this.width - minWaste) x = Math.max(x, this.width - width);
    }
    return x;
  }

  /** Fills in `child` with the item at `x`. False if no move of `c1cpr` and `c2cpu` makes that valid. */
  place(child: Node, from: Node, { width, height }: Shape, x: number, seat: Seat): boolean {
    const { flaws } = this;
    const { minWaste } = this.limits;
    const { c2cpb } = from;
    const right = x + width;
    const c1cpr = this.settleRight(from, right);
    if (c1cpr > from.maxRight) return false;

    const isStacked = seat === "stacked";
    const touchesTop = from.touchesTop || (!isStacked && from.c4cp === from.c2cpu && from.c2cpu > c2cpb);
    const maxTop = flaws.reachUp(right, c2cpb, flaws.reachUp(x, c2cpb, from.maxTop));
    let top = (isStacked ? from.c4cp : seat === "raised" ? c2cpb + minWaste : c2cpb) + height;
    let c2cpu = Math.max(from.c2cpu, top, c2cpb + this.limits.minRow);
    for (let tried = -1; c2cpu !== tried;) {
      if (c2cpu > maxTop) return false;
      tried = c2cpu;
      if (touchesTop) c2cpu = clearOf(c2cpu, from.c2cpu, minWaste);
      if (seat === "raised") {
        const flaw = flaws.under(x, c2cpu - height, right, c2cpu);
        top = c2cpu = flaw ? flaw.top + height : c2cpu;
      }
      c2cpu = clearOf(c2cpu, top, minWaste);
      if (c2cpu > this.height - minWaste) c2cpu = Math.max(c2cpu, this.height);
      c2cpu = flaws.pastHorizontal(c2cpu, c1cpr);
    }
    // A cell takes one 4-cut, and none that would leave waste too narrow.
    const isThin = width < minWaste;
    const isFixed = isThin || seat !== "bottom";
    if ((isFixed && top !== c2cpu) || (isThin && seat === "raised")) return false;

    child.follow(from);
    child.depth++;
    child.x = x;
    child.y = top - height;
    child.c1cpr = c1cpr;
    child.c2cpu = c2cpu;
    child.c3cp = right;
    child.c4cp = top;
    child.maxTop = isFixed ? c2cpu : maxTop;
    child.touchesRight = from.touchesRight && c1cpr === from.c1cpr;
    child.touchesTop = touchesTop && c2cpu === from.c2cpu;
    child.itemArea += width * height;
    child.waste = (c1cpr - from.c1cpl) * c2cpb + (right - from.c1cpl) * (c2cpu - c2cpb) - child.itemArea;
    return true;
  }

  private settleRight(from: Node, right: number): number {
    const { minWaste, minStrip } = this.limits;
    if (right === from.c1cpr || right + minWaste <= from.c1cpr) return from.c1cpr;
    let c1cpr = Math.max(from.c1cpr, right, from.c1cpl + minStrip);
    for (let tried = -1; c1cpr !== tried && c1cpr <= from.maxRight;) {
      tried = c1cpr;
      if (from.touchesRight) c1cpr = clearOf(c1cpr, from.c1cpr, minWaste);
      c1cpr = clearOf(c1cpr, right, minWaste);
      if (c1cpr > this.width - minWaste) c1cpr = Math.max(c1cpr, this.width);
      c1cpr = this.flaws.pastVertical(c1cpr, 0, this.height);
    }
    return c1cpr;
  }
}

/** Moves a cut on until it lies at an edge or leaves the least waste after it. */
export function clearOf(cut: number, edge: number, minWaste: number): number {
  return cut > edge && cut < edge + minWaste ? edge + minWaste : cut;
}
