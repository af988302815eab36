import type { Budget } from "../runtime/budget.ts";
import type { Pausable } from "../method.ts";

export interface Column {
  readonly cost: number;
  readonly rows: readonly number[];
  readonly entries: readonly number[];
}

export const TOLERANCE = 1e-8;
const LEAST_PIVOT = 1e-7;

/**
 * The revised primal simplex method with a dense inverse, for: least cost, each row at least its need.
 * A row may fall short at a price, so the first basis is at hand. Costs should be near 1.
 * Rounding errors are not repaired: no plan or bound relies on the result being exact.
 */
export class Simplex {
  readonly duals: Float64Array;
  /** Two for each row come first: its shortfall and its surplus. */
  private readonly columns: Column[] = [];
  private readonly size: number;
  /** By column. */
  private readonly inverse: readonly Float64Array[];
  private readonly basis: Int32Array;
  private readonly levels: Float64Array;
  private readonly direction: Float64Array;
  private nextPriced = 0;

  constructor(needs: readonly number[], shortfallPrices: readonly number[]) {
    const size = (this.size = needs.length);
    const padded = 4 * Math.ceil(size / 4);
    const entries = new Float64Array(size * padded);
    this.inverse = needs.map((_, row) => entries.subarray(row * padded, (row + 1) * padded));
    this.basis = new Int32Array(size);
    this.levels = new Float64Array(size);
    this.duals = new Float64Array(size);
    this.direction = new Float64Array(padded);
    needs.forEach((need, row) => {
      this.columns.push(
        { cost: shortfallPrices[row], rows: [row], entries: [1] },
        { cost: 0, rows: [row], entries: [-1] },
      );
      // Uneven needs break the ties that would make the method cycle.
      const eased = need - 1e-7 * (1 + ((row * 0.6180339887) % 1));
      const isShort = eased > 0;
      this.basis[row] = 2 * row + (isShort ? 0 : 1);
      this.inverse[row][row] = isShort ? 1 : -1;
      this.levels[row] = Math.abs(eased);
      this.duals[row] = isShort ? shortfallPrices[row] : 0;
    });
  }

  add(column: Column): void {
    this.columns.push(column);
  }

  get objective(): number {
    return this.levels.reduce((sum, level, row) => sum + level * this.columns[this.basis[row]].cost, 0);
  }

  /** The added columns that are in use, numbered from 0 as they came. */
  solution(): { column: number; level: number }[] {
    return Array.from(this.basis, (column, row) => ({
      column: column - 2 * this.size,
      level: this.levels[row],
    })).filter(({ column, level }) => column >= 0 && level > 1e-4);
  }

  reducedCost({ cost, rows, entries }: Column): number {
    let reduced = cost;
    for (let at = 0; at < rows.length; at++) reduced -= this.duals[rows[at]] * entries[at];
    return reduced;
  }

  *solve(budget: Budget): Pausable {
    for (let pivots = 0; pivots < 100 + 50 * this.size; pivots++) {
      const entering = this.entering(budget);
      if (entering < 0 || !this.pivot(entering, budget)) return;
      if (budget.spend(10)) yield;
    }
  }

  /** The best column of the next stretch that holds a good one. */
  private entering(budget: Budget): number {
    const { columns } = this;
    const stretch = 200 + 4 * this.size;
    let [best, least, seen] = [-1, -TOLERANCE, 0];
    for (; seen < columns.length && (best < 0 || seen < stretch); seen++) {
      if (++this.nextPriced >= columns.length) this.nextPriced = 0;
      const reduced = this.reducedCost(columns[this.nextPriced]);
      if (reduced >= least) continue;
      best = this.nextPriced;
      least = reduced;
    }
    budget.spend(2 * seen);
    return best;
  }

  private pivot(entering: number, budget: Budget): boolean {
    const { size, inverse, direction, levels, duals } = this;
    const column = this.columns[entering];
    const { rows, entries } = column;
    direction.fill(0);
    for (let at = 0; at < rows.length; at++) addTimes(direction, inverse[rows[at]], entries[at]);
    let leaving = -1;
    let step = Infinity;
    for (let row = 0; row < size; row++) {
      const rate = direction[row];
      if (rate < LEAST_PIVOT || levels[row] >= step * rate) continue;
      leaving = row;
      step = levels[row] / rate;
    }
    if (leaving < 0) return false;

    const reduced = this.reducedCost(column);
    let updated = rows.length;
    for (let row = 0; row < size; row++) {
      levels[row] = Math.max(0, levels[row] - direction[row] * step);
      if (Math.abs(inverse[row][leaving]) < 1e-13) continue;
      const factor = inverse[row][leaving] / direction[leaving];
      addTimes(inverse[row], direction, -factor);
      inverse[row][leaving] = factor;
      duals[row] += reduced * factor;
      updated++;
    }
    levels[leaving] = step;
    this.basis[leaving] = entering;
    budget.spend(2 * size + ((updated * size) >> 3));
    return true;
  }
}

/** Most of the method's time is spent here, so the loop takes four entries at once. Lengths are multiples of four. */
function addTimes(sum: Float64Array, vector: Float64Array, factor: number): void {
  for (let at = 0, end = sum.length; at < end; at += 4) {
    sum[at] += factor * vector[at];
    sum[at + 1] += factor * vector[at + 1];
    sum[at + 2] += factor * vector[at + 2];
    sum[at + 3] += factor * vector[at + 3];
  }
}
