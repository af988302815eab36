import type { Box } from "../label-fit.ts";
import { meet } from "./page.ts";

const CELL = 16;

/** Boxes on a page, filed by place so that a test looks only at its neighbours. */
export class BoxGrid {
  private readonly cells = new Map<number, Box[]>();

  add(box: Box): void {
    for (const cell of cellsOf(box)) {
      const known = this.cells.get(cell);
      if (known) known.push(box);
      else this.cells.set(cell, [box]);
    }
  }

  meets(box: Box): boolean {
    return cellsOf(box).some((cell) => this.cells.get(cell)?.some((other) => meet(box, other)));
  }
}

function cellsOf({ left, top, right, bottom }: Box): number[] {
  const cells: number[] = [];
  for (let row = Math.floor(top / CELL); row * CELL <= bottom; row++) {
    for (let column = Math.floor(left / CELL); column * CELL <= right; column++) cells.push(row * 1000 + column);
  }
  return cells;
}
