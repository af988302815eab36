import { checkLayouts } from "../../core/check.ts";
import type { Job } from "../../core/job.ts";
import { compareFigures, compareMeasures, measure, nearlyEqual, orderedParts } from "../../core/measures.ts";
import { markOffcuts } from "../../core/offcuts.ts";
import type { Layout } from "../../core/plan.ts";
import type { Candidate, Proof } from "../method.ts";

/** The best plan and the tightest proof so far. */
export class Incumbent {
  best: Candidate | null = null;
  proof: Proof = {};
  readonly job: Job;

  constructor(job: Job) {
    this.job = job;
  }

  /** True if the candidate is the new best. */
  consider(candidate: Candidate): boolean {
    const isBetter = !this.best || compareMeasures(this.job.goal, candidate.measures, this.best.measures) < 0;
    if (isBetter) this.best = candidate;
    return isBetter;
  }

  /** The same for layouts as a search offers them, whose offcuts are yet to be marked. It does not check them. */
  considerOffer(offered: readonly Layout[]): boolean {
    const layouts = markOffcuts(this.job, offered);
    return this.consider({ layouts, measures: measure(this.job, layouts) });
  }

  /** True if the proof says more than was known. */
  tighten(proof: Proof): boolean {
    const { bound, leastWaste = 0 } = this.proof;
    if (proof.bound === undefined) return false;
    const lessHeld = compareFigures(mostValueBy(this.proof), mostValueBy(proof));
    const isTighter =
      lessHeld > 0 ||
      (lessHeld === 0 &&
        (bound === undefined ||
          (nearlyEqual(proof.bound, bound)
            ? (proof.leastWaste ?? 0) > leastWaste
            : proof.bound < bound === (this.job.goal === "most-value"))));
    if (isTighter) this.proof = proof;
    return isTighter;
  }

  /** The best plan's value or cost, whichever the goal is about. */
  get figure(): number {
    return this.best?.measures[this.job.goal === "most-value" ? "value" : "cost"] ?? 0;
  }

  get isPartial(): boolean {
    const { goal, parts } = this.job;
    const ordered = goal === "least-stock" ? parts.reduce((sum, part) => sum + (part.quantity ?? 0), 0) : 0;
    return (this.best ? orderedParts(this.best.measures) : 0) < ordered;
  }

  get meetsBound(): boolean {
    const { bound, fullest } = this.proof;
    const [value, parts] = this.best ? [this.best.measures.orderedValue, orderedParts(this.best.measures)] : [0, 0];
    const isFull = fullest ? nearlyEqual(value, fullest.value) && parts >= fullest.parts : !this.isPartial;
    return bound !== undefined && isFull && nearlyEqual(this.figure, bound);
  }

  get isOptimal(): boolean {
    if (!this.best || !this.meetsBound) return false;
    if (this.job.rules.offcuts !== "last-strip") return true;
    const { waste, sheetArea } = this.best.measures;
    return nearlyEqual(waste, this.proof.leastWaste ?? 0, sheetArea);
  }
}

const mostValueBy = ({ fullest }: Proof): number => fullest?.value ?? Number.MAX_VALUE;

/** Whether a lane would pass these layouts, as a search offers them: with their offcuts yet to be marked. */
export function isValidOffer(job: Job, layouts: readonly Layout[]): boolean {
  return checkLayouts(job, markOffcuts(job, layouts)).length === 0;
}
