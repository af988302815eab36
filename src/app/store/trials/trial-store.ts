import { createStore, type StoreApi } from "zustand";
import type { Job } from "../../../core/job.ts";
import { refusalOf } from "../../../workers/methods.ts";
import type { Solver, SolveSettings } from "../solving/solve-slice.ts";
import { throttle } from "../throttle.ts";
import { runTrial, turnsOf, type Trial, type TrialSettings, type Turn } from "./trials.ts";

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
