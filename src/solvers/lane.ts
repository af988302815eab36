import { checkLayouts } from "../core/check.ts";
import type { Job } from "../core/job.ts";
import { measure } from "../core/measures.ts";
import { markOffcuts } from "../core/offcuts.ts";
import { LaneMeter, type Limit } from "./meter.ts";
import type { Candidate, Pausable, Proof, Search } from "./method.ts";
import type { MethodOptions } from "./options.ts";
import { Standing } from "./standing.ts";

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
  private readonly meter: LaneMeter;
  private readonly standing: Standing;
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
    this.meter = new LaneMeter(limit, elapsedMs);
    this.standing = new Standing(job);
    this.search = search({
      ...{ job, seed, lane, lanes, meter: this.meter },
      best: () => this.standing.best,
      offer: (offered) => {
        const layouts = markOffcuts(job, offered);
        const measures = measure(job, layouts);
        if (!this.standing.isBeatenBy(measures)) return;
        const [fault] = checkLayouts(job, layouts);
        if (fault) throw new Error(`The method "${method}" made a plan that breaks a rule: ${fault.message}`);
        this.candidate = { layouts, measures };
        this.standing.consider(this.candidate);
        onPlan?.({ candidate: this.candidate, proof: null, notes: [], steps: this.meter.steps, done: false });
      },
      prove: (proof) => {
        if (this.standing.tighten(proof)) this.proof = proof;
      },
      isOptimal: () => this.standing.isOptimal,
      share: (note) => void (lanes > 1 && this.outbox.push(note)),
      received: () => this.inbox.splice(0),
    });
  }

  hear({ candidate, proof, notes }: News): void {
    if (candidate) this.standing.consider(candidate);
    if (proof) this.standing.tighten(proof);
    this.inbox.push(...notes);
  }

  advance(): LaneReport {
    this.meter.startSlice();
    const done = this.search.next().done === true || this.meter.isWorkSpent;
    const { candidate, proof } = this;
    this.candidate = this.proof = null;
    return { candidate, proof, notes: this.outbox.splice(0), steps: this.meter.steps, done };
  }
}
