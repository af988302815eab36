import type { Axis } from "../model/kerfless.ts";
import type { Pattern } from "./pattern.ts";
import type { CleanTable } from "./clean-table.ts";

interface Filled {
  readonly pattern: Pattern;
  readonly area: number;
  readonly parts: number;
}

const EMPTY: Filled = { pattern: null, area: 0, parts: 0 };
const TIES_TO_TRY = 1500;

/** Reads patterns back from the table. Of those that tie in value it tries a few, for less waste and fewer parts. */
export class CleanPatterns {
  private readonly table: CleanTable;
  private readonly known = new Map<number, Filled>();
  private tiesLeft = TIES_TO_TRY;

  constructor(table: CleanTable) {
    this.table = table;
  }

  of(width: number, height: number): Pattern {
    const { rulers } = this.table;
    return this.fill(rulers[0].floor[width], rulers[1].floor[height]).pattern;
  }

  private fill(i: number, j: number): Filled {
    const { values, stride } = this.table;
    const cell = i * stride + j;
    if (values[cell] === 0) return EMPTY;
    let best = this.known.get(cell);
    if (best) return best;
    for (const tie of this.waysToFill(i, j)) {
      if (!best || (tie.area - best.area || best.parts - tie.parts) > 0) best = tie;
      if (this.tiesLeft-- <= 0) break;
    }
    if (!best) throw new Error("The table holds a value that no pattern gives.");
    this.known.set(cell, best);
    return best;
  }

  /** Even splits come first, which keeps the recursion shallow. */
  private *waysToFill(i: number, j: number): Generator<Filled> {
    const { values, stride, rulers, itemAt } = this.table;
    const value = values[i * stride + j];
    const item = itemAt.get(i * stride + j);
    if (item?.value === value) yield { pattern: item, area: item.size[0] * item.size[1], parts: 1 };
    for (const axis of [0, 1] satisfies Axis[]) {
      const { marks, floor } = rulers[axis];
      const length = marks[axis === 0 ? i : j];
      const valueAt = (k: number): number => values[axis === 0 ? k * stride + j : i * stride + k];
      const fillAt = (k: number): Filled => (axis === 0 ? this.fill(k, j) : this.fill(i, k));
      for (let near = floor[length >> 1]; near > 0 && valueAt(near) > 0; near--) {
        const far = floor[length - marks[near]];
        if (valueAt(near) + valueAt(far) !== value) continue;
        const [first, second] = [fillAt(near), fillAt(far)];
        const pattern = { axis, first: first.pattern, second: second.pattern };
        yield { pattern, area: first.area + second.area, parts: first.parts + second.parts };
      }
    }
    let [narrow, low] = [i, j];
    while (values[(narrow - 1) * stride + j] === value) narrow--;
    if (narrow < i) yield this.fill(narrow, j);
    while (values[i * stride + low - 1] === value) low--;
    if (low < j) yield this.fill(i, low);
  }
}
