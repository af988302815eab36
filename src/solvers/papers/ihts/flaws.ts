import type { Flaw } from "./problem.ts";

/** The defects that one strip can reach, and what they allow. */
export class Flaws {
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
