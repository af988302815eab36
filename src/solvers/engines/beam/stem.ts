import { NO_PICK } from "./candidates.ts";
import { keyOfOpening, passedOver, takePart, takeSheet } from "./cursors.ts";
import * as F from "./front.ts";
import { startsStrip } from "./layouts.ts";
import type { BeamProblem } from "./problem.ts";
import type { Step } from "./trail.ts";

/** Walks along a known plan. At the end of each strip it is a node that a pass can go on from. */
export class Stem {
  readonly steps: readonly Step[];
  readonly front = new Float64Array(F.FIELDS);
  readonly cursors: Int32Array;
  key = 0;
  /** How many steps it has taken, and the parts in them. */
  length = 0;
  pieces = 0;
  private readonly problem: BeamProblem;

  constructor(problem: BeamProblem, steps: readonly Step[]) {
    this.problem = problem;
    this.steps = steps;
    this.cursors = Int32Array.from([...problem.partChains.starts, ...problem.racks.starts]);
    this.front[F.FRAME] = -1;
  }

  get isOver(): boolean {
    return this.length === this.steps.length;
  }

  /** Walks on to so many parts. True if a strip ends there, and another follows. */
  reaches(pieces: number): boolean {
    while (this.pieces < pieces && !this.isOver) this.advance();
    return this.pieces === pieces && !this.isOver && startsStrip(this.steps[this.length], this.steps[this.length - 1]);
  }

  advance(): void {
    const { problem, front, cursors } = this;
    const { frames, widths, heights } = problem;
    const { pick, upperPick, frame, opensSheet, stripRight } = this.steps[this.length++];
    if (opensSheet) {
      const closing = frames[front[F.FRAME]];
      const passed = passedOver(problem, cursors, 0, frame >> 1);
      front[F.SPENT] += (closing ? closing.width * closing.height : 0) + passed.area;
      front[F.COST] += (frames[frame]?.cost ?? 0) + passed.cost;
      front[F.DEFECTS_PASSED] += closing?.countedDefects ?? 0;
      this.key = (this.key + keyOfOpening(front[F.FRAME], frame)) | 0;
      takeSheet(problem, cursors, 0, frame >> 1);
    }
    for (const placed of upperPick === NO_PICK ? [pick] : [pick, upperPick]) {
      takePart(problem, cursors, 0, placed);
      front[F.VALUE] += problem.values[placed >> 1];
      front[F.PLACED_AREA] += widths[placed] * heights[placed];
      this.key = (this.key + problem.keys[placed >> 1]) | 0;
      this.pieces++;
    }
    front[F.FRAME] = frame;
    // A strip with no room left in it.
    front[F.STRIP_LEFT] = front[F.STRIP_RIGHT] = front[F.ROW_END] = front[F.RIGHT_LIMIT] = stripRight;
  }
}
