import type { JobDocument, Sawing } from "../storage/document.ts";

const MOST_STEPS = 200;

/** What undo restores. It names the plan that was at the saw, but holds no cut. */
export interface Step extends Omit<JobDocument, "sawing"> {
  readonly planAtSaw: Omit<Sawing, "progress"> | null;
}

/** The nearest step of each is its last. */
export interface History {
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

export const NO_HISTORY: History = { past: [], future: [] };

function stepOf({ jobId, job, drafts, solved, keptPlans, sawing }: JobDocument): Step {
  return { jobId, job, drafts, solved, keptPlans, planAtSaw: sawing && { job: sawing.job, plan: sawing.plan } };
}

export function withStep(state: History & JobDocument): History {
  return { past: [...state.past.slice(1 - MOST_STEPS), stepOf(state)], future: [] };
}

/** The history once its nearest step on that side is the open document. */
export function travelled(state: History & JobDocument, side: keyof History): History {
  const moved = (each: keyof History): Step[] =>
    each === side ? state[each].slice(0, -1) : [...state[each], stepOf(state)];
  return { past: moved("past"), future: moved("future") };
}

export function withJobId({ past, future }: History, from: string, jobId: string): History {
  const moved = (step: Step): Step => (step.jobId === from ? { ...step, jobId } : step);
  return { past: past.map(moved), future: future.map(moved) };
}
