import type { Job } from "../../../core/job.ts";
import { onGrid, partStep } from "../../model/grid.ts";
import type { Pair, Way } from "../../model/kerfless.ts";
import { problemOf, type Problem, type Stock } from "../../model/problem.ts";
import * as tuning from "./tuning.ts";

export interface Kind {
  readonly ways: readonly Way[];
  /** Upright. */
  readonly size: Pair;
  readonly mayTurn: boolean;
  readonly area: number;
  readonly value: number;
  readonly copies: number;
}

/** Free parts on the sheets that can be reached. */
export interface RuinProblem extends Problem {
  /** Only those that fit on some sheet. */
  readonly kinds: readonly Kind[];
  /** The deepest level at which a part is put. */
  readonly depth: number;
  /** Parts at that level must fill their piece, as no cut is left to trim them. */
  readonly mustFill: boolean;
}

export function ruinProblemOf(job: Job): RuinProblem {
  const exact = problemOf(job);
  const problem = exact.stock.some(({ blockers }) => blockers.length > 0)
    ? onGrid(exact)
    : onGrid(exact, partStep(exact));
  const stock = problem.stock.filter(({ isReachable }) => isReachable);
  const room = stock.reduce((sum, { area, copies }) => sum + (area && area * copies), 0);
  const kinds = problem.parts
    .map(({ ways, value, copies: wanted }): Kind => {
      const [{ size }] = ways;
      const area = size[0] * size[1];
      const copies = wanted < Infinity ? wanted : Math.ceil(room / area);
      return { ways, size, area, mayTurn: ways.length > 1, value, copies };
    })
    .filter((kind) => kind.copies > 0 && stock.some((each) => fitsOn(kind, each)));
  const { stages, extraCut } = problem.limits;
  const depth = Math.min(stages, tuning.DEEPEST) | 0;
  return { ...problem, stock, kinds, depth, mustFill: depth === stages && extraCut === "none" };
}

export function fitsOn({ size, mayTurn }: Kind, { size: room }: Stock): boolean {
  return (size[0] <= room[0] && size[1] <= room[1]) || (mayTurn && size[1] <= room[0] && size[0] <= room[1]);
}
