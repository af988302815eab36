import { whyUnsolvable } from "../../../core/job-problems.ts";
import { msg } from "../../../core/message.ts";
import { pinProblems } from "../../../core/pins/problems.ts";
import type { Plan } from "../../../core/plan.ts";
import { refusalOf, type MethodOptions } from "../../../workers/methods.ts";
import type { SolveOutcome, SolveProgress, SolveRequest, SolveWatcher } from "../../../workers/solve-request.ts";
import { draftText } from "../../storage/document.ts";
import { rebased, type DocumentSlice } from "../document-slice.ts";
import { messageOf } from "../error-text.ts";
import type { NoticeSlice } from "../notice-slice.ts";
import { isBroken, rememberMeasures } from "../selectors.ts";
import type { Slice } from "../slice.ts";
import { throttle } from "../throttle.ts";
import type { AlternativesSlice, FindAlternatives } from "./alternatives-slice.ts";
import { withPlan, type Progress } from "./progress.ts";

/** Each new plan is laid out and drawn on the main thread, so only a few a second get through. */
const PLAN_PAUSE_MS = 500;

export interface Solver {
  readonly threads: number;
  readonly makeRoomToDraw?: () => void;
  readonly solve: (request: SolveRequest, watcher: SolveWatcher) => Promise<SolveOutcome>;
  readonly findAlternatives?: FindAlternatives;
}

export interface SolveSettings {
  readonly seconds: number;
  readonly method: string;
  readonly seed: number;
  /** Each method's own, by its name. */
  readonly options?: Readonly<Partial<Record<string, MethodOptions>>>;
}

export interface Run {
  /** On the clock of `performance.now()`. */
  readonly startedAtMs: number;
  readonly seconds: number;
  /** Spent on the plan that this run improves. */
  readonly secondsBefore: number;
}

export interface SolveSlice {
  readonly settings: SolveSettings;
  readonly run: Run | null;
  readonly progress: Progress | null;
  readonly changeSettings: (changes: Partial<SolveSettings>) => void;
  readonly solve: () => Promise<void>;
  readonly keepImproving: () => Promise<void>;
  /** Ends the solve, and takes its last word. */
  readonly stop: () => void;
  /** Keeps the best plan heard of so far, and ignores the solve from here on: its job is about to change. */
  readonly leaveSolve: () => void;
}

export function solveSlice(solver: Solver): Slice<SolveSlice, AlternativesSlice & DocumentSlice & NoticeSlice> {
  return (set, get) => {
    let current: { readonly controller: AbortController; readonly flush: () => void } | null = null;
    let improvements = 0;

    function obstacle(): string | null {
      const { job, drafts, settings } = get();
      const [draft] = Object.values(drafts);
      if (draft) return draftText(draft);
      const misfit = pinProblems(job).at(0);
      return (
        whyUnsolvable(job) ??
        (misfit && msg`${misfit.message}. Unpin it, or undo the change.`) ??
        refusalOf(job, settings.method)
      );
    }

    async function search(start: Plan | undefined): Promise<void> {
      if (current) return;
      const { job, solved, settings, notify } = get();
      const detail = obstacle();
      if (detail) return notify({ topic: "solve", title: msg`This job cannot be solved yet`, detail });
      get().dismiss("solve");
      get().stopSeeking();
      // Starting afresh may end on a worse plan, so undo can bring this one back.
      if (!start && solved?.job === job) get().replacePlan(solved);
      improvements = start ? improvements + 1 : 0;

      const earlier = get().progress;
      let progress = start && earlier?.layouts === start.layouts ? earlier : null;
      const secondsBefore = progress?.seconds ?? 0;
      const show = (plan: Plan): void => {
        solver.makeRoomToDraw?.();
        set({ solved: rebased({ job, plan, faults: [] }, get().job), progress });
      };
      const plans = throttle(show, PLAN_PAUSE_MS);
      const mine = { controller: new AbortController(), flush: plans.flush };
      const { seconds, method } = settings;
      // The same seed would only repeat the search that found `start`.
      const seed = settings.seed + improvements;
      current = mine;
      set({ run: { startedAtMs: performance.now(), seconds, secondsBefore }, progress });

      const request = {
        job,
        method,
        options: settings.options?.[method],
        limit: { seconds },
        threads: solver.threads,
        seed,
      };
      let failure: string | null;
      try {
        const onProgress = ({ plan, measures }: SolveProgress): void => {
          if (current !== mine) return;
          rememberMeasures(job, plan.layouts, measures);
          progress = withPlan(progress, job, plan, secondsBefore + plan.summary.seconds);
          plans.push(plan);
        };
        const outcome = await solver.solve({ ...request, start }, { signal: mine.controller.signal, onProgress });
        onProgress(outcome);
        failure = outcome.failure;
      } catch (error) {
        failure = messageOf(error);
      }
      // Reading a large plan from a worker and drawing it would together make a long task.
      await new Promise((resume) => setTimeout(resume));
      if (current !== mine) return;
      finish();
      if (failure) notify({ topic: "solve", title: msg`The solver stopped early`, detail: failure });
      const best = get().solved?.plan;
      if (best && !failure && !mine.controller.signal.aborted) void get().seekAlternatives(request, best);
    }

    function finish(): void {
      current?.flush();
      current = null;
      set({ run: null });
    }

    return {
      settings: { seconds: 10, method: "auto", seed: 1 },
      run: null,
      progress: null,
      changeSettings: (changes) => set({ settings: { ...get().settings, ...changes } }),
      solve: () => search(undefined),
      keepImproving() {
        const { job, solved } = get();
        return search(solved?.job === job && !isBroken(get()) ? solved.plan : undefined);
      },
      stop: () => current?.controller.abort(),
      leaveSolve() {
        get().stopSeeking();
        if (!current) return;
        const { controller } = current;
        finish();
        controller.abort();
      },
    };
  };
}
