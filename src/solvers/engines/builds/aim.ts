import type { PartType } from "../../model/problem.ts";
import type { Bin } from "./bins.ts";
import type { Build } from "./build.ts";
import type { CountPacking } from "./counts.ts";

/** What a goal asks of the builds for some bins. A build's loss is its area less its worth. */
export interface Aim {
  /** With finite copies. */
  readonly parts: readonly PartType[];
  readonly packing: CountPacking;
  readonly worths: readonly number[];
  readonly gains: readonly number[];
  readonly bins: readonly Bin[];
  /** Whether a plan may leave out a part that comes before another in a stack. */
  readonly mayPassOver: boolean;
  /** Whether a build's score is at least its loss for each unit of its worth. If not, it is at least its loss. */
  readonly isByShare: boolean;
  /** What a plan must gain to be worth having. It may rise during a pass. */
  leastGain(): number;
  /** No build of such a plan loses more, nor do all its bins together. */
  mostLoss(): number;
  /** A quick floor on the score, for aims that are not by share. */
  floor?(width: number, height: number, worth: number): number;
  /** Infinity for a build that no plan can hold which loses `mostLoss` or less. `bins` are those that it could lie in. */
  score(build: Build, bins: readonly Bin[], mostLoss: number): number;
  /** The aim for what is left of the bins, once this has its place. */
  after(first: Build, bins: readonly Bin[]): Aim;
}

export function partsAfter({ parts, packing }: Aim, { counts }: Build): PartType[] {
  return parts.map((part, type) => ({ ...part, copies: part.copies - packing.copiesIn(counts, type) }));
}

export const overCopies = (parts: readonly PartType[], figures: readonly number[]): number =>
  parts.reduce((sum, { copies }, type) => sum + copies * figures[type], 0);
