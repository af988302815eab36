import { checkLayouts } from "../../core/check.ts";
import type { Job } from "../../core/job.ts";
import { english } from "../../core/message.ts";
import { LaneBudget, type Limit } from "./budget.ts";
import type { Candidate, Pausable, Proof, Search } from "../method.ts";
import type { MethodOptions } from "../options.ts";
import { withEqualSheetsJoined } from "../shared/equal-sheets.ts";
import { contextFor } from "./context.ts";
import { Incumbent } from "./incumbent.ts";

export interface LaneSetup {
  readonly job: Job;
  readonly method: string;
  readonly options?: MethodOptions;
  readonly limit: Limit;
  readonly seed: number;
  readonly lane: number;
  readonly lanes: number;
}

/** What one lane has found since it last spoke. Plain data, so that it can pass between threads. */
export interface News {
  readonly candidate: Candidate | null;
  readonly proof: Proof | null;
  readonly notes: readonly unknown[];
}

export interface LaneReport extends News {
  readonly steps: number;
  readonly done: boolean;
}

export function hasNews({ candidate, proof, notes }: News): boolean {
  return candidate !== null || proof !== null || notes.length > 0;
}

/** Runs a search one slice at a time, and lets no plan out that the checker has not passed. */
export class Lane {
  readonly incumbent: Incumbent;
  private readonly budget: LaneBudget;
  private readonly search: Pausable;
  private readonly inbox: unknown[] = [];
  private readonly outbox: unknown[] = [];
  private candidate: Candidate | null = null;
  private proof: Proof | null = null;

  /** `onPlan` hears of each better plan at once, in the middle of a slice. */
  constructor(
    { job, method, limit, seed, lane, lanes }: LaneSetup,
    search: Search,
    elapsedMs: () => number,
    onPlan?: (report: LaneReport) => void,
  ) {
    this.budget = new LaneBudget(limit, elapsedMs);
    this.incumbent = new Incumbent(job);
    const onBetter = (candidate: Candidate): void => {
      const [fault] = checkLayouts(job, candidate.layouts);
      if (fault) throw new Error(`The method "${method}" made a plan that breaks a rule: ${english(fault.message)}`);
      this.candidate = candidate;
      onPlan?.({ candidate, proof: null, notes: [], steps: this.budget.steps, done: false });
    };
    const context = contextFor(
      this.incumbent,
      { seed, lane, lanes, budget: this.budget },
      {
        onBetter,
        onProof: (proof) => (this.proof = proof),
        share: (note) => void (lanes > 1 && this.outbox.push(note)),
        inbox: this.inbox,
      },
    );
    this.search = search({ ...context, offer: (layouts) => context.offer(withEqualSheetsJoined(job, layouts)) });
  }

  hear({ candidate, proof, notes }: News): void {
    if (candidate) this.incumbent.consider(candidate);
    if (proof) this.incumbent.tighten(proof);
    this.inbox.push(...notes);
  }

  advance(): LaneReport {
    this.budget.startSlice();
    const done = this.search.next().done === true || this.budget.isWorkSpent;
    const { candidate, proof } = this;
    this.candidate = this.proof = null;
    return { candidate, proof, notes: this.outbox.splice(0), steps: this.budget.steps, done };
  }
}
