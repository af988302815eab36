import { textOf } from "../../../core/input-error.ts";
import { whyUnsolvable } from "../../../core/job-problems.ts";
import { msg, type Message } from "../../../core/message.ts";
import { pinProblems } from "../../../core/pins/problems.ts";
import type { Plan } from "../../../core/plan.ts";
import { refusalOf, type MethodOptions } from "../../../workers/methods.ts";
import type { SolveOutcome, SolveProgress, SolveRequest, SolveWatcher } from "../../../workers/solve-request.ts";
import { draftText } from "../../storage/document.ts";
import { isLocked, type Lock } from "../practice/lock.ts";
import type { Repairer } from "../saw/repair-slice.ts";
import { isBroken, rememberMeasures } from "../selectors.ts";
import type { Slice } from "../slice.ts";
import type { StockSlice } from "../stock/stock-slice.ts";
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
  readonly repair?: Repairer;
}

export interface SolveSettings {
  readonly seconds: number;
  /** In place of the time limit, so that a solve repeats exactly. No control sets it. */
  readonly work?: number;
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
  /** Keeps the best plan heard of so far, and ignores the solve from here on: a commit does this where its cause says so. */
  readonly leaveSolve: () => void;
  /** Ends a running solve on the plan that is in sight: that is the one which the hand has reached for. */
  readonly holdStill: () => void;
}

type Needs = AlternativesSlice & Lock & StockSlice;

export function solveSlice(solver: Solver): Slice<SolveSlice, Needs> {
  return (set, get, commit) => {
    let current: { readonly controller: AbortController; readonly flush: () => void } | null = null;
    let improvements = 0;

    function obstacle(): Message | null {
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
      if (!start && solved?.job === job) commit("plan", { solved });
      improvements = start ? improvements + 1 : 0;

      const earlier = get().progress;
      let progress = start && earlier?.layouts === start.layouts ? earlier : null;
      const secondsBefore = progress?.seconds ?? 0;
      const show = (plan: Plan): void => {
        if (current !== mine) return;
        solver.makeRoomToDraw?.();
        commit("improved", { solved: { job, plan, faults: [] }, progress });
      };
      const plans = throttle(show, PLAN_PAUSE_MS);
      const mine = { controller: new AbortController(), flush: plans.flush };
      const { seconds, work, method } = settings;
      // The same seed would only repeat the search that found `start`.
      const seed = settings.seed + improvements;
      current = mine;
      set({ run: { startedAtMs: performance.now(), seconds, secondsBefore }, progress });

      const options = settings.options?.[method];
      const request = { job, method, options, limit: work ? { work } : { seconds }, threads: solver.threads, seed };
      let failure: Message | null;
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
        failure = textOf(error);
      }
      // Reading a large plan from a worker and drawing it would together make a long task.
      await new Promise((resume) => setTimeout(resume));
      if (current !== mine) return;
      plans.flush();
      finish();
      if (failure) notify({ topic: "solve", title: msg`The solver stopped early`, detail: failure });
      const best = get().solved?.plan;
      if (best && !failure && !mine.controller.signal.aborted) void get().seekAlternatives(request, best);
    }

    function finish(): void {
      current = null;
      commit("solved", { run: null });
    }

    function holdStill(): void {
      if (!current) return;
      const { controller } = current;
      finish();
      controller.abort();
    }

    return {
      settings: { seconds: 10, method: "auto", seed: 1 },
      run: null,
      progress: null,
      changeSettings: (changes) => set({ settings: { ...get().settings, ...changes } }),
      async solve() {
        if (isLocked(get())) return;
        get().takeStock();
        await search(undefined);
      },
      async keepImproving() {
        const { job, solved } = get();
        if (!isLocked(get())) await search(solved?.job === job && !isBroken(get()) ? solved.plan : undefined);
      },
      stop: () => current?.controller.abort(),
      holdStill,
      leaveSolve() {
        get().stopSeeking();
        current?.flush();
        holdStill();
      },
    };
  };
}
