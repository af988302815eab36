import { createStore, type StoreApi } from "zustand";
import type { Job } from "../../../core/job.ts";
import { refusalOf } from "../../../workers/methods.ts";
import type { Solver, SolveSettings } from "../solving/solve-slice.ts";
import { throttle } from "../throttle.ts";
import { textOf } from "../../../core/input-error.ts";
import type { Message } from "../../../core/message.ts";
import type { SolveProgress, SolveRequest } from "../../../workers/solve-request.ts";
import { withPlan, type Progress, type ProgressPoint } from "../solving/progress.ts";

interface Turn {
  readonly method: string;
  readonly seed: number;
}

/** One run of one method, as far as it has come. */
export interface Trial extends Turn {
  readonly state: "running" | "done" | "stopped";
  /** Null until it has a plan. */
  readonly found: SolveProgress | null;
  readonly points: readonly ProgressPoint[];
  readonly seconds: number;
  readonly work: number;
  readonly failure: Message | null;
}

interface TrialSettings {
  readonly methods: readonly string[];
  /** For each run. */
  readonly seconds: number;
  readonly seeds: number;
}

/** Every method has a seed before any has the next, so that a comparison that is stopped is still even. */
function turnsOf({ methods, seeds }: TrialSettings, firstSeed: number): Turn[] {
  return Array.from({ length: seeds }, (_, at) => methods.map((method) => ({ method, seed: firstSeed + at }))).flat();
}

interface Request extends Turn, Pick<SolveRequest, "options"> {
  readonly job: Job;
  readonly seconds: number;
}

/** Runs on one thread, as some methods can use no more. Tells of its start, each better plan, and its end. */
async function runTrial(
  solve: Solver["solve"],
  { job, method, options, seed, seconds }: Request,
  signal: AbortSignal,
  onChange: (trial: Trial) => void,
): Promise<void> {
  let trial: Trial = { method, seed, state: "running", found: null, points: [], seconds: 0, work: 0, failure: null };
  let progress: Progress | null = null;
  function change(changes: Partial<Trial>): void {
    trial = { ...trial, ...changes };
    onChange(trial);
  }
  function hear(news: SolveProgress): Partial<Trial> {
    const { plan, work } = news;
    // A solve that finds nothing answers with the plan that cuts nothing.
    const isFound = plan.layouts.length > 0 || plan.status === "optimal";
    progress = withPlan(progress, job, plan, plan.summary.seconds);
    return { found: isFound ? news : null, points: progress.points, seconds: progress.seconds, work };
  }

  onChange(trial);
  try {
    const request = { job, method, options, seed, limit: { seconds }, threads: 1 };
    const outcome = await solve(request, { signal, onProgress: (news) => change(hear(news)) });
    change({ ...hear(outcome), state: signal.aborted ? "stopped" : "done", failure: outcome.failure });
  } catch (error) {
    change({ state: "done", failure: textOf(error) });
  }
}

/** The page shares the cores with the run that it shows. */
const REDRAW_MS = 250;

export interface Comparison {
  readonly job: Job;
  readonly seconds: number;
  readonly turns: readonly Turn[];
  /** One for each turn that has begun. */
  readonly trials: readonly Trial[];
}

export interface TrialState {
  readonly settings: TrialSettings;
  /** The last one. It outlives its view, so that a plan can be looked at and another taken. */
  readonly comparison: Comparison | null;
  readonly isRunning: boolean;
  readonly changeSettings: (changes: Partial<TrialSettings>) => void;
  /** Runs those of the chosen methods that take the job, one after another. */
  readonly compare: (job: Job, from: Pick<SolveSettings, "seed" | "options">) => Promise<void>;
  readonly stop: () => void;
}

export interface TrialSolver extends Pick<Solver, "solve"> {
  /** Awaited before each run, off its clock. */
  readonly prepare?: () => Promise<void>;
}

export function createTrialStore(solver: TrialSolver, methods: readonly string[]): StoreApi<TrialState> {
  let controller = new AbortController();
  return createStore<TrialState>((set, get) => ({
    settings: { methods, seconds: 5, seeds: 1 },
    comparison: null,
    isRunning: false,
    changeSettings: (changes) => set({ settings: { ...get().settings, ...changes } }),
    stop: () => controller.abort(),

    async compare(job, { seed, options }) {
      const { settings, isRunning } = get();
      if (isRunning) return;
      const { seconds } = settings;
      const taking = methods.filter((name) => settings.methods.includes(name) && refusalOf(job, name) === null);
      const turns = turnsOf({ ...settings, methods: taking }, seed);
      const trials: Trial[] = [];
      const show = (): void => set({ comparison: { job, seconds, turns, trials: [...trials] } });
      const redraws = throttle(show, REDRAW_MS);
      controller = new AbortController();
      set({ isRunning: true });
      show();
      for (const [index, turn] of turns.entries()) {
        await solver.prepare?.();
        if (controller.signal.aborted) break;
        const request = { ...turn, job, seconds, options: options?.[turn.method] };
        await runTrial(solver.solve, request, controller.signal, (trial) => {
          trials[index] = trial;
          redraws.push(trial);
        });
        redraws.flush();
      }
      set({ isRunning: false });
    },
  }));
}
