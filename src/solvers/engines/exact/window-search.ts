import type { Budget } from "../../runtime/budget.ts";
import { AXES, meets, otherAxis, type Axis, type Blocker, type Box } from "../../model/kerfless.ts";
import type { Random } from "../../shared/random.ts";
import type { CleanTable, Lists } from "../../single-sheet/clean-table.ts";
import { LineGrid, MOST_LINES } from "./line-grid.ts";
import { halves, joined, type Partition } from "./partition.ts";
import * as tuning from "./tuning.ts";

const STEPS_PER_WINDOW = 3000;

/**
 * Improves a partition where a proof is out of reach. It takes one piece as a window, adds likely
 * lines to those that its cuts lie on, and finds the best partition on all of them.
 */
export class WindowSearch {
  private readonly table: CleanTable;
  private readonly primes: readonly [Lists, Lists];
  private readonly grid: LineGrid;
  private readonly random: Random;
  private readonly budget: Budget;

  constructor(table: CleanTable, primes: readonly [Lists, Lists], random: Random, budget: Budget) {
    this.table = table;
    this.primes = primes;
    this.grid = new LineGrid(table);
    this.random = random;
    this.budget = budget;
  }

  /** A partition that cuts only along the defects' edges. */
  start(box: Box, around: readonly Blocker[] = this.table.problem.blockers): Partition {
    const blockers = around.filter((blocker) => meets(blocker, box));
    if (blockers.length > tuning.DEFECTS_PER_WINDOW) {
      const axes = box.high[0] - box.low[0] > box.high[1] - box.low[1] ? AXES : AXES.toReversed();
      for (const axis of axes) {
        const free = edgesIn(box, axis, blockers).filter(
          (at) => !blockers.some((b) => b.whole && b.low[axis] < at && at < b.high[axis]),
        );
        if (free.length === 0) continue;
        const [first, second] = halves(box, axis, free.sort((a, b) => a - b)[free.length >> 1]);
        return joined(axis, this.start(first, blockers), this.start(second, blockers));
      }
    }
    const linesOn = (axis: Axis): Set<number> =>
      new Set([box.low[axis], box.high[axis], ...edgesIn(box, axis, blockers).slice(0, 2 * tuning.DEFECTS_PER_WINDOW)]);
    return this.solve([linesOn(0), linesOn(1)], blockers, []);
  }

  /** Never worse, unless `forgets`: then it drops some of the window's lines, to leave a local optimum. */
  improve(partition: Partition, forgets = false): Partition {
    const { cut } = partition;
    if (!cut || this.random.fraction() < 0.25) return this.solveAgain(partition, forgets);
    const [firstLoss, secondLoss] = [this.lossOf(cut.first), this.lossOf(cut.second)];
    if (firstLoss + secondLoss === 0) return this.solveAgain(partition, forgets);
    return this.random.fraction() * (firstLoss + secondLoss) < firstLoss
      ? joined(cut.axis, this.improve(cut.first, forgets), cut.second)
      : joined(cut.axis, cut.first, this.improve(cut.second, forgets));
  }

  private lossOf({ low, high, value }: Partition): number {
    return this.table.valueOf(high[0] - low[0], high[1] - low[1]) - value;
  }

  private solveAgain(window: Partition, forgets: boolean): Partition {
    const { random } = this;
    const blockers = this.table.problem.blockers.filter((blocker) => meets(blocker, window));
    const lines = AXES.map((axis) => new Set([window.low[axis], window.high[axis]]));
    const most = 10 + Math.floor(random.fraction() ** 2 * (MOST_LINES - 10));
    const kept: Partition[] = [];
    for (const open = [window]; open.length > 0;) {
      const [piece] = open.splice(random.below(open.length), 1);
      if (!piece.cut) continue;
      const { axis, first, second } = piece.cut;
      if (lines[axis].size >= most - 5) {
        if (!forgets) kept.push(piece);
        continue;
      }
      if (!forgets || random.fraction() < 0.5) lines[axis].add(second.low[axis]);
      open.push(first, second);
    }
    for (const axis of AXES) {
      const edges = edgesIn(window, axis, blockers);
      for (let tries = 0; tries < 2 * most && lines[axis].size < most; tries++) {
        const at = edges.length > 0 && random.fraction() < 0.3 ? random.pick(edges) : this.likelyLine(axis, lines);
        if (at > window.low[axis] && at < window.high[axis]) lines[axis].add(at);
      }
    }
    return this.solve(lines, blockers, kept);
  }

  /** A line that leaves a prime strip beside a line already there. */
  private likelyLine(axis: Axis, lines: readonly Set<number>[]): number {
    const { random } = this;
    // The first two lines are the window's edges, and most strips run from one of them.
    const anyLine = (among: Set<number>): number => [...among][random.below(random.fraction() < 0.4 ? 2 : among.size)];
    const across = otherAxis(axis);
    const span = Math.abs(anyLine(lines[across]) - anyLine(lines[across]));
    const { starts, entries } = this.primes[axis];
    const list = this.table.rulers[across].floor[span];
    const count = starts[list + 1] - starts[list];
    if (count === 0) return -1;
    const strip = entries[starts[list] + Math.floor(random.fraction() ** 2 * count)];
    return anyLine(lines[axis]) + (random.fraction() < 0.5 ? strip : -strip);
  }

  private solve(lines: readonly Set<number>[], blockers: readonly Blocker[], kept: readonly Partition[]): Partition {
    const [xs, ys] = lines.map((set) => [...set].sort((a, b) => a - b));
    const best = this.grid.solve([xs, ys], blockers, kept);
    this.budget.spend(STEPS_PER_WINDOW + (this.grid.sums >> 3));
    return best;
  }
}

function edgesIn(box: Box, axis: Axis, blockers: readonly Blocker[]): number[] {
  return blockers
    .flatMap(({ low, high }) => [low[axis], high[axis]])
    .filter((at) => at > box.low[axis] && at < box.high[axis]);
}
