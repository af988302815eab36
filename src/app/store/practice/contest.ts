import { createStore, type StoreApi } from "zustand";
import { finishEdit } from "../../../core/edit/finish.ts";
import { InputError, textOf } from "../../../core/input-error.ts";
import { whyUnsolvable } from "../../../core/job-problems.ts";
import type { Job } from "../../../core/job.ts";
import type { Message } from "../../../core/message.ts";
import type { Layout, Plan } from "../../../core/plan.ts";
import { asExercise } from "../../lessons/exercises.ts";
import { setOpenPractice } from "../../storage/open-practice.ts";
import { exerciseId, savedPractice, savePractice } from "../../storage/practice-record.ts";
import type { PlannerStore } from "../state.ts";
import { layOut } from "./lay-out.ts";

const SOLVER_SECONDS = 10;

export interface Exercise {
  readonly job: Job;
  /** Set when the layouts came in a student's link. */
  readonly answer: { readonly student: string; readonly layouts: readonly Layout[] } | null;
  /** Null until the solver has ended. It is never stored, and never taken from a link. */
  readonly solvers: Plan | null;
  readonly failure: Message | null;
}

export interface Start {
  /** An answer's, or else those to go on with where this browser has saved none. */
  readonly layouts?: readonly Layout[];
  /** Makes the layouts an answer to be marked. */
  readonly student?: string;
}

/** "Beat the solver". */
export interface Contest {
  readonly exercise: Exercise | null;
  /** Throws an `InputError` for a job that cannot be solved, and then changes nothing. */
  readonly open: (job: Job, start?: Start) => void;
  readonly close: () => void;
}

export function createContest(store: PlannerStore): StoreApi<Contest> {
  const { solver } = store;
  let solving = new AbortController();
  const contest = createStore<Contest>()((set, get) => ({
    exercise: null,

    open(given, { student, ...start } = {}) {
      const job = asExercise(given);
      const saved = student === undefined ? savedPractice(exerciseId(job)).at(0) : undefined;
      const layouts = saved?.layouts ?? start.layouts ?? [];
      const obstacle = whyUnsolvable(job);
      if (obstacle) throw new InputError(obstacle);
      const plan = finishEdit(job, layouts, null);
      get().close();
      layOut(store, job, plan);
      const exercise = {
        job,
        answer: student === undefined ? null : { student, layouts },
        solvers: null,
        failure: null,
      };
      set({ exercise });
      if (student === undefined) save();
      else setOpenPractice(null);

      const { signal } = (solving = new AbortController());
      const end = (news: Partial<Exercise>): void =>
        void (signal.aborted || set({ exercise: { ...exercise, ...news } }));
      const request = { job, method: "auto", limit: { seconds: SOLVER_SECONDS }, threads: solver.threads, seed: 1 };
      solver.solve(request, { signal }).then(
        ({ plan: solvers, failure }) => end(failure ? { failure } : { solvers }),
        (error: unknown) => end({ failure: textOf(error) }),
      );
    },

    close() {
      solving.abort();
      set({ exercise: null });
    },
  }));

  function save(): void {
    const [{ exercise }, { job, solved }] = [contest.getState(), store.getState()];
    if (exercise?.job !== job || exercise.answer || !solved) return;
    savePractice({ id: exerciseId(job), job, layouts: solved.plan.layouts });
    setOpenPractice(exerciseId(job));
  }
  store.onCommit(save);
  return contest;
}
