import { compareFigures } from "../../../core/measures.ts";
import * as F from "./front.ts";
import type { BeamProblem } from "./problem.ts";
import { Stem } from "./stem.ts";
import type { Step } from "./trail.ts";

/** What a whole plan has to beat. `used` is the area up to the end of its last strip. */
export interface Target {
  readonly cost: number;
  readonly used: number;
}

interface Totals extends Target {
  readonly value: number;
}

/** A plan of the search, whole or not. */
export interface Outcome extends Totals {
  readonly steps: readonly Step[];
  readonly pieces: number;
}

export function usedBy({ frames }: BeamProblem, fronts: Float64Array, at: number): number {
  const frame = fronts[at + F.FRAME] < 0 ? null : frames[fronts[at + F.FRAME]];
  return fronts[at + F.SPENT] + fronts[at + F.STRIP_RIGHT] * (frame?.height ?? 0);
}

export function totalsOf(problem: BeamProblem, fronts: Float64Array, at: number): Totals {
  return { value: fronts[at + F.VALUE], cost: fronts[at + F.COST], used: usedBy(problem, fronts, at) };
}

export function outcomeOf(problem: BeamProblem, steps: readonly Step[]): Outcome {
  const stem = new Stem(problem, steps);
  while (!stem.isOver) stem.advance();
  return { ...totalsOf(problem, stem.front, 0), steps, pieces: stem.pieces };
}

export function beats(outcome: Outcome, other: Outcome | null): boolean {
  if (!other) return true;
  const order =
    compareFigures(other.value, outcome.value) ||
    other.pieces - outcome.pieces ||
    compareFigures(outcome.cost, other.cost) ||
    outcome.used - other.used;
  return order < 0;
}
