/** Wall-clock seconds, or units of work for a run that repeats exactly. */
export type Limit = { readonly seconds: number } | { readonly work: number };

/** A unit of work is 1,000 steps, and a step is roughly ten nanoseconds of any search. */
export const STEPS_PER_WORK = 1000;

const STEPS_PER_SECOND = 1e8;
export const WORK_PER_SECOND = STEPS_PER_SECOND / STEPS_PER_WORK;
const STEPS_BETWEEN_CLOCK_READS = 20_000;
const SLICE_MS = 15;
const SLICE_STEPS = 5_000_000;

/** What a search sees of its limit. */
export interface Budget {
  readonly steps: number;
  /** Adds steps. True means that the search must yield now, and stays true until it has. */
  spend(steps: number): boolean;
  /** For pacing a search. Under a work limit these are nominal seconds, counted in steps. */
  readonly secondsUsed: number;
  readonly secondsAllowed: number;
  readonly secondsLeft: number;
  /** True if those are the clock's seconds, so that a search may hand them to code that reads the clock itself. */
  readonly isTimed?: boolean;
}

/** Counts a lane's steps and tells it when to pause. Under a work limit it never reads the clock. */
export class LaneBudget implements Budget {
  steps = 0;
  private nextLook = 0;
  private sliceEnd = 0;
  private readonly limit: Limit;
  private readonly elapsedMs: () => number;

  constructor(limit: Limit, elapsedMs: () => number) {
    this.limit = limit;
    this.elapsedMs = elapsedMs;
  }

  spend(steps: number): boolean {
    this.steps += steps;
    return this.steps >= this.nextLook && this.isSliceOver();
  }

  startSlice(): void {
    if ("work" in this.limit) {
      this.nextLook = Math.min(this.steps + SLICE_STEPS, this.limit.work * STEPS_PER_WORK);
    } else {
      this.nextLook = this.steps + STEPS_BETWEEN_CLOCK_READS;
      this.sliceEnd = this.elapsedMs() + SLICE_MS;
    }
  }

  get isTimed(): boolean {
    return "seconds" in this.limit;
  }

  get isWorkSpent(): boolean {
    return "work" in this.limit && this.steps >= this.limit.work * STEPS_PER_WORK;
  }

  get secondsUsed(): number {
    return "work" in this.limit ? this.steps / STEPS_PER_SECOND : this.elapsedMs() / 1000;
  }

  get secondsAllowed(): number {
    return "work" in this.limit ? (this.limit.work * STEPS_PER_WORK) / STEPS_PER_SECOND : this.limit.seconds;
  }

  get secondsLeft(): number {
    return Math.max(0, this.secondsAllowed - this.secondsUsed);
  }

  private isSliceOver(): boolean {
    if ("work" in this.limit || this.elapsedMs() >= this.sliceEnd) return true;
    this.nextLook = this.steps + STEPS_BETWEEN_CLOCK_READS;
    return false;
  }
}
