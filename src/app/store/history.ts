import type { Cutting } from "../../core/saw/cutting.ts";
import { documentOf, type JobDocument } from "../storage/document.ts";

const MOST_STEPS = 200;

/** What undo restores. It holds no cut. */
export type Step = Omit<JobDocument, keyof Cutting>;

/** The nearest step of each is its last. */
export interface History {
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

/** What one undo step did, for a button that offers to take back just that. */
export interface Change {
  readonly before: Step;
  readonly after: Step;
}

export const NO_HISTORY: History = { past: [], future: [] };

export function stepOf(document: JobDocument): Step {
  const { cuts: _cuts, sawing: _sawing, ...step } = documentOf(document);
  return step;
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

export function fieldsChanged({ before, after }: Change): (keyof Step)[] {
  return (Object.keys(after) as (keyof Step)[]).filter((field) => before[field] !== after[field]);
}

/** Whether all that it changed is still as it left it. */
export function canTakeBack(state: JobDocument, change: Change): boolean {
  const { after } = change;
  return state.jobId === after.jobId && fieldsChanged(change).every((field) => state[field] === after[field]);
}
