import type { Job } from "../../../core/job.ts";
import { onGrid } from "../../model/grid.ts";
import { problemOf } from "../../model/problem.ts";
import * as F from "./front.ts";
import { Placer } from "./placer.ts";
import { packed, type BeamProblem } from "./problem.ts";
import * as tuning from "./tuning.ts";

const NO_FRONT = new Float64Array(F.FIELDS);

/** Which parts fit on which sheets when they are alone there. */
export class Fitting {
  private readonly problem: BeamProblem;
  private readonly placer: Placer;
  private readonly known: (boolean | undefined)[];

  constructor(problem: BeamProblem) {
    this.problem = problem;
    this.placer = new Placer(problem.limits);
    this.known = Array.from(problem.racks.copies, () => undefined);
  }

  /** From here on, finding out is left to the search, which counts its steps. */
  get isWornOut(): boolean {
    return this.placer.looks > tuning.MOST_LOOKS;
  }

  takes(sheet: number, part: number): boolean {
    const { frames, widths, heights } = this.problem;
    return [frames[2 * sheet], frames[2 * sheet + 1]].some((frame) => {
      const [across, up] = frame?.axis === 0 ? [widths, heights] : [heights, widths];
      return [2 * part, 2 * part + 1].some(
        (pick) =>
          frame &&
          across[pick] > 0 &&
          this.placer.place(NO_FRONT, 0, F.NEW_SHEET, frame, across[pick], up[pick], false) > 0,
      );
    });
  }

  takesAll(sheet: number): boolean {
    return this.known[sheet] ?? this.learnWhetherTakesAll(sheet);
  }

  private learnWhetherTakesAll(sheet: number): boolean {
    return (this.known[sheet] = this.problem.parts.every((_, part) => !this.isWornOut && this.takes(sheet, part)));
  }
}

/** The problem without the parts that fit on no sheet. */
export function compileFitting(job: Job): BeamProblem {
  const problem = packed(onGrid(problemOf(job)));
  const fitting = new Fitting(problem);
  const mayFit = (part: number): boolean =>
    problem.racks.copies.some((_, sheet) => fitting.isWornOut || fitting.takes(sheet, part));
  const misfits = new Set(problem.parts.filter((_, part) => !mayFit(part)));
  return misfits.size > 0 ? packed(problem.model, (part) => !misfits.has(part)) : problem;
}
