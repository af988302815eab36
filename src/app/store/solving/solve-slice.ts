import { textOf } from "../../../core/input-error.ts";
import { whyUnsolvable } from "../../../core/job-problems.ts";
import { msg, type Message } from "../../../core/message.ts";
import { pinProblems } from "../../../core/pins/problems.ts";
import type { Layout, Plan } from "../../../core/plan.ts";
import { withProofOf } from "../../../core/proof.ts";
import type { LiveSolver } from "../../../workers/live.ts";
import { refusalOf, type MethodOptions } from "../../../workers/methods.ts";
import type { SolveOutcome, SolveProgress, SolveRequest, SolveWatcher } from "../../../workers/solve-request.ts";
import { draftText, type JobDocument } from "../../storage/document.ts";
import type { Cause } from "../causes.ts";
import { isLocked, type Lock } from "../practice/lock.ts";
import { cutsObstacle, whyNotOnCuts } from "../saw/keeping-cuts.ts";
import type { Repairer } from "../saw/repair-slice.ts";
import type { SawSlice } from "../saw/saw-slice.ts";
import { isBroken, measuresOf, rememberMeasures } from "../selectors.ts";
import type { Slice } from "../slice.ts";
import type { StockSlice } from "../stock/stock-slice.ts";
import { throttle } from "../throttle.ts";
import type { AlternativesSlice, FindAlternatives } from "./alternatives-slice.ts";
import { keptWithShown, type KeptSlice } from "./kept-slice.ts";
import { withPlan, type Progress } from "./progress.ts";
import { comparePlans, shortfall } from "./worse-plan.ts";

/** Each new plan is laid out and drawn on the main thread, and the workers may have to rest for that. */
const PLAN_PAUSE_MS = 1000;
/** The usual time within which systems take two clicks for one. */
const DOUBLE_PRESS_MS = 500;
const MORE_TIME = msg`Allow more time in the solve settings.`;

export interface Solver {
  readonly threads: number;
  readonly makeRoomToDraw?: (cuts: number) => void;
  readonly solve: (request: SolveRequest, watcher: SolveWatcher) => Promise<SolveOutcome>;
  readonly findAlternatives?: FindAlternatives;
  readonly repair?: Repairer;
  readonly live?: LiveSolver;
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
  /** Those of the plan that stays in view until this run finds a better one. */
  readonly toBeat?: readonly Layout[];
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
  /** For the one button that does both. The second press of a double-click does not take the first back. */
  readonly solveOrStop: () => void;
  /** Keeps the best plan heard of so far, and ignores the solve from here on: a commit does this where its cause says so. */
  readonly leaveSolve: () => void;
  /** Ends a running solve on the plan that is in sight: that is the one which the hand has reached for. */
  readonly holdStill: () => void;
}

type Live = { readonly stopReplanning: () => void; readonly timeSolve: () => Promise<void> };
type Needs = AlternativesSlice & KeptSlice & Live & Lock & SawSlice & StockSlice;
type Solvable = Pick<JobDocument, "job" | "drafts"> & Pick<SolveSlice, "settings">;

/** Why the job cannot be solved as it stands. */
export function obstacleTo({ job, drafts, settings }: Solvable): Message | null {
  const [draft] = Object.values(drafts);
  if (draft) return draftText(draft);
  const misfit = pinProblems(job).at(0);
  return (
    whyUnsolvable(job) ??
    (misfit && msg`${misfit.message}. Unpin it, or undo the change.`) ??
    refusalOf(job, settings.method)
  );
}

export function solveSlice(solver: Solver): Slice<SolveSlice, Needs> {
  return (set, get, commit) => {
    let current: { readonly controller: AbortController; readonly flush: () => void } | null = null;
    let improvements = 0;
    let lastPress = { atMs: -Infinity, stops: false };

    async function search(start: Plan | undefined): Promise<void> {
      if (current) return;
      const { job, solved, settings, notify } = get();
      const clash = cutsObstacle(get());
      if (clash) return notify(clash);
      const detail = obstacleTo(get());
      if (detail) return notify({ topic: "solve", title: msg`This job cannot be solved yet`, detail });
      get().dismiss("solve");
      get().stopSeeking();
      get().stopReplanning();
      improvements = start ? improvements + 1 : 0;
      const fresh = !start && solved?.job === job ? solved : null;
      /** The valid plan in view, until the solve has beaten it. */
      let held = fresh?.faults.length === 0 && !whyNotOnCuts(get(), fresh) ? fresh.plan : null;
      let cause: Cause = fresh ? "outdone" : "improved";

      const earlier = get().progress;
      let progress = start && earlier?.layouts === start.layouts ? earlier : null;
      const secondsBefore = progress?.seconds ?? 0;
      const show = (plan: Plan): void => {
        if (current !== mine) return;
        solver.makeRoomToDraw?.(measuresOf(job, plan.layouts).cuts);
        commit(cause, { solved: { job, plan, faults: [] }, progress });
        cause = "improved";
      };
      const plans = throttle(show, PLAN_PAUSE_MS);
      const mine = { controller: new AbortController(), flush: plans.flush };
      const { seconds, work, method } = settings;
      // The same seed would only repeat the search that found `start`.
      const seed = settings.seed + improvements;
      current = mine;
      set({ run: { startedAtMs: performance.now(), seconds, secondsBefore, toBeat: held?.layouts }, progress });

      let found = null as Plan | null;
      const onProgress = ({ plan, measures }: SolveProgress): void => {
        if (current !== mine) return;
        found = plan;
        rememberMeasures(job, plan.layouts, measures);
        progress = withPlan(progress, job, plan, secondsBefore + plan.summary.seconds);
        if (held && comparePlans(job, plan, held) < 0) held = null;
        if (!held) plans.push(plan);
      };
      const options = settings.options?.[method];
      const request = { job, method, options, limit: work ? { work } : { seconds }, threads: solver.threads, seed };
      let failure: Message | null;
      try {
        const outcome = await solver.solve({ ...request, start }, { signal: mine.controller.signal, onProgress });
        if (outcome.isAnswer) onProgress(outcome);
        failure = outcome.failure;
      } catch (error) {
        failure = textOf(error);
      }
      // Reading a large plan from a worker and drawing it would together make a long task.
      await new Promise((resume) => setTimeout(resume));
      if (current !== mine) return;
      const isWhole = !failure && !mine.controller.signal.aborted;
      if (isWhole && found && held && comparePlans(job, found, held) === 0) {
        held = null;
        plans.push(found);
      }
      plans.flush();
      finish();
      if (found && held) settleWorse(found, held, isWhole);
      if (failure) notify({ topic: "solve", title: msg`The solver stopped early`, detail: failure });
      if (!isWhole) return;
      void get().timeSolve();
      const title = held ? msg`No plan was found in time, so yours stays` : msg`No plan was found in time`;
      if (!found) notify({ topic: "solve", title, detail: MORE_TIME });
      else if (!held) void get().seekAlternatives(request, found);
    }

    /** Whoever picks another method than Auto wants to see what it makes. Anyone else is only offered that. */
    function settleWorse(found: Plan, held: Plan, isWhole: boolean): void {
      const { job, notify, takeWorsePlan } = get();
      const plan = withProofOf(job, held, found);
      if (plan !== held) commit("solved", { solved: { job, plan, faults: [] } });
      const isPicked = found.method !== "auto" && found.method !== held.method;
      if (isWhole && isPicked && keptWithShown(get())) return takeWorsePlan(found);
      if (comparePlans(job, found, held) === 0) return;
      notify({
        topic: "solve",
        isCalm: true,
        title: msg`No better plan was found, so yours stays`,
        detail: shortfall(job, found, held),
        action: { label: msg`Show the new plan`, run: () => takeWorsePlan(found) },
      });
    }

    function finish(): void {
      current = null;
      commit("solved", { run: null });
    }

    function holdStill(): void {
      get().stopReplanning();
      if (!current) return;
      const { controller } = current;
      finish();
      controller.abort();
    }

    return {
      settings: { seconds: 10, method: "auto", seed: 1 },
      run: null,
      progress: null,
      changeSettings(changes) {
        get().dismiss("solve");
        set({ settings: { ...get().settings, ...changes } });
      },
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
      solveOrStop() {
        const press = { atMs: performance.now(), stops: current !== null };
        if (press.stops !== lastPress.stops && press.atMs - lastPress.atMs < DOUBLE_PRESS_MS) return;
        lastPress = press;
        if (press.stops) get().stop();
        else void get().solve();
      },
      holdStill,
      leaveSolve() {
        get().stopSeeking();
        current?.flush();
        holdStill();
      },
    };
  };
}
