import type { Budget } from "../runtime/budget.ts";
import type { Pausable } from "../method.ts";
import type { Kinds, Pose } from "../model/kinds.ts";
import { Simplex, TOLERANCE, type Column } from "./simplex.ts";

/** What one sheet yields: `counts[k]` parts of `kinds[k]`. */
export interface Yield {
  readonly stock: number;
  readonly kinds: readonly number[];
  readonly counts: readonly number[];
}

export function yieldOf(stock: number, poses: readonly Pose[]): Yield {
  const tally = new Map<number, number>();
  for (const { kind } of poses) tally.set(kind, (tally.get(kind) ?? 0) + 1);
  return { stock, kinds: [...tally.keys()], counts: [...tally.values()] };
}

export function worthOf({ kinds, counts }: Yield, worthOfKind: (kind: number) => number): number {
  return kinds.reduce((sum, kind, index) => sum + counts[index] * worthOfKind(kind), 0);
}

/** One scale for both goals: a plan's loss is the cost of its sheets plus a fine for each part left out. */
export interface Tariff {
  readonly costs: readonly number[];
  readonly fines: readonly number[];
}

/** What is still wanted, and what is still in stock. */
export interface Rest {
  readonly demands: Float64Array;
  readonly copies: Float64Array;
}

export function tariffOf({ problem, kinds, stocks }: Kinds): Tariff {
  const topValue = Math.max(...kinds.map(({ value }) => value)) || 1;
  const topCost = Math.max(...stocks.map(({ cost }) => cost)) || 1;
  return problem.goal === "most-value"
    ? { costs: stocks.map(() => 0), fines: kinds.map(({ value }) => value / topValue) }
    : { costs: stocks.map(({ cost }) => cost / topCost), fines: kinds.map(({ value }) => 4 + (60 * value) / topValue) };
}

interface Options {
  /** The plan is to take just so many sheets. */
  readonly sheets?: number | null;
  /** Whether a pattern counts for more of a kind than is wanted, as it must where pricing knows no caps. */
  readonly countsSurplus?: boolean;
}

const SHEET_COUNT_FINE = 2;
const NO_ROW = -1;

/** The linear programme of Gilmore and Gomory (1961): how often to cut each known pattern. */
export class Master<Known extends Yield> {
  private readonly known: { pattern: Known; column: Column }[] = [];
  private readonly seen = new Set<number>();
  private readonly tariff: Tariff;
  private readonly rest: Rest;
  private readonly simplex: Simplex;
  private readonly kindRows: Int32Array;
  private readonly stockRows: Int32Array;
  private readonly countRows: readonly number[];
  private readonly countsSurplus: boolean;

  constructor(tariff: Tariff, rest: Rest, { sheets = null, countsSurplus = false }: Options = {}) {
    const needs: number[] = [];
    const fines: number[] = [];
    const addRow = (need: number, fine: number): number => (fines.push(fine), needs.push(need) - 1);
    const pieces = rest.demands.reduce((sum, demand) => sum + demand, 0);
    this.tariff = tariff;
    this.rest = rest;
    this.countsSurplus = countsSurplus;
    this.kindRows = Int32Array.from(rest.demands, (demand, kind) =>
      demand > 0 ? addRow(demand, tariff.fines[kind]) : NO_ROW,
    );
    this.stockRows = Int32Array.from(rest.copies, (copies) =>
      copies > 0 && copies < pieces ? addRow(-copies, 1e9) : NO_ROW,
    );
    this.countRows = sheets === null ? [] : [addRow(sheets, SHEET_COUNT_FINE), addRow(-sheets, SHEET_COUNT_FINE)];
    this.simplex = new Simplex(needs, fines);
  }

  get loss(): number {
    return this.simplex.objective;
  }

  /** What one more part of each kind would add to the loss. */
  prices(): Float64Array {
    return Float64Array.from(this.kindRows, (row) => (row === NO_ROW ? 0 : Math.max(0, this.simplex.duals[row])));
  }

  add(pattern: Known): void {
    this.enter(pattern, Infinity);
  }

  /** Adds the pattern if it would lower the loss. */
  addIfUseful(pattern: Known): boolean {
    return this.enter(pattern, -10 * TOLERANCE);
  }

  solve(budget: Budget): Pausable {
    return this.simplex.solve(budget);
  }

  solution(): { pattern: Known; level: number }[] {
    return this.simplex.solution().map(({ column, level }) => ({ pattern: this.known[column].pattern, level }));
  }

  /** The patterns that are in use or nearest to it. */
  mostPromising(count: number): Known[] {
    return this.known
      .map(({ pattern, column }) => ({ pattern, reduced: this.simplex.reducedCost(column) }))
      .sort((a, b) => a.reduced - b.reduced)
      .slice(0, count)
      .map(({ pattern }) => pattern);
  }

  private enter(pattern: Known, mostReducedCost: number): boolean {
    const { stock, kinds, counts } = pattern;
    if (this.rest.copies[stock] <= 0) return false;
    const rows: number[] = [];
    const entries: number[] = [];
    let hash = scramble(stock);
    for (let at = 0; at < kinds.length; at++) {
      const demand = this.rest.demands[kinds[at]];
      if (demand <= 0) continue;
      const count = this.countsSurplus ? counts[at] : Math.min(counts[at], demand);
      rows.push(this.kindRows[kinds[at]]);
      entries.push(count);
      hash = (hash + scramble(scramble(~kinds[at]) + count)) | 0;
    }
    // Should two patterns share a hash, one is merely missed.
    if (rows.length === 0 || this.seen.has(hash >> 1)) return false;
    if (this.stockRows[stock] !== NO_ROW) {
      rows.push(this.stockRows[stock]);
      entries.push(-1);
    }
    if (this.countRows.length > 0) {
      rows.push(...this.countRows);
      entries.push(1, -1);
    }
    const column = { cost: this.tariff.costs[stock], rows, entries };
    if (this.simplex.reducedCost(column) >= mostReducedCost) return false;
    this.seen.add(hash >> 1);
    this.known.push({ pattern, column });
    this.simplex.add(column);
    return true;
  }
}

function scramble(whole: number): number {
  const mixed = Math.imul(whole ^ (whole >>> 15), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0x9e3779b1);
}
