import type { Direction, Rect } from "../../../core/geometry.ts";
import { usableRect } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import type { PlacedPart } from "../../../core/trace/placed-part.ts";
import type { CutName, TracedSheet } from "../../../core/trace/strip-events.ts";
import type { Node } from "./node.ts";
import type { Plate, Problem } from "./problem.ts";
import type { Strip } from "./solution.ts";

/** Takes places on one plate back to the real sheet, with its kerf and trim, and the right way round. */
export class RealLengths {
  readonly plate: Plate;
  readonly direction: Direction;
  private readonly problem: Problem;
  /** The plate's corner, along and across the row of strips. */
  private readonly origin: readonly [Length, Length];

  constructor(problem: Problem, plate: Plate) {
    const { x, y } = usableRect(plate.sheet, problem.rules);
    this.problem = problem;
    this.plate = plate;
    this.direction = problem.axis === 0 ? "vertical" : "horizontal";
    this.origin = problem.axis === 0 ? [x, y] : [y, x];
  }

  start(left: number): Length {
    return this.origin[0] + left * this.problem.step;
  }

  rect(left: number, bottom: number, right: number, top: number): Rect {
    const { step, rules, axis } = this.problem;
    const [x, y] = [this.start(left), this.origin[1] + bottom * step];
    const [width, height] = [(right - left) * step - rules.kerf, (top - bottom) * step - rules.kerf];
    return axis === 0 ? { x, y, width, height } : { x: y, y: x, width: height, height: width };
  }

  cuts(node: Node): Record<CutName, Length> {
    const { step, rules } = this.problem;
    const up = (steps: number): Length => this.origin[1] + steps * step;
    return {
      c1cpl: this.start(node.c1cpl),
      c1cpr: this.start(node.c1cpr) - rules.kerf,
      c2cpb: up(node.c2cpb),
      c2cpu: up(node.c2cpu) - rules.kerf,
      c3cp: this.start(node.c3cp) - rules.kerf,
      c4cp: up(node.c4cp) - rules.kerf,
    };
  }

  sheet(number: number, strips: readonly Strip[]): TracedSheet {
    const parts = strips.flatMap(({ items }) =>
      items.map(({ stack, position, shape, x, y }): PlacedPart => {
        const { part, shapes } = this.problem.stacks[stack][position];
        return { part: part.id, ...this.rect(x, y, x + shapes[shape].width, y + shapes[shape].height) };
      }),
    );
    const rects = strips.map(({ left, right }) => this.rect(left, 0, right, this.plate.height));
    return { sheet: this.plate.sheet.id, number, strips: rects, parts };
  }
}
