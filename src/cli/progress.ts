import type { Job } from "../core/job.ts";
import { yieldOf } from "../core/measures.ts";
import type { SolveProgress } from "../workers/solve-request.ts";

const REDRAW_MS = 100;

export interface ProgressLine {
  show(progress: SolveProgress): void;
  /** Leaves the last figures on the screen. */
  end(): void;
}

/** One line on standard error that is redrawn in place. Null unless that is a terminal. */
export function startProgressLine(job: Job): ProgressLine | null {
  const { stderr } = process;
  if (!stderr.isTTY) return null;
  const started = performance.now();
  let latest: SolveProgress | null = null;
  const draw = (): void => {
    const line = `${((performance.now() - started) / 1000).toFixed(1)} s  ${latest ? figures(job, latest) : "searching"}`;
    stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}`);
    stderr.clearLine(1);
  };
  const timer = setInterval(draw, REDRAW_MS);
  return {
    show: (progress) => void (latest = progress),
    end() {
      clearInterval(timer);
      if (!latest) return;
      draw();
      stderr.write("\n");
    },
  };
}

function figures(job: Job, { plan, measures }: SolveProgress): string {
  const name = job.goal === "most-value" ? "value" : "cost";
  const { bound, [name]: reached } = plan.summary;
  const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;
  const hasGap = plan.status === "feasible" && bound !== null && bound > 0;
  const standing = hasGap ? `gap ${percent(Math.abs(bound - reached) / Math.max(bound, reached))}` : plan.status;
  return `${name} ${Number(reached.toFixed(2))}  sheets ${measures.sheets}  yield ${percent(yieldOf(measures))}  ${standing}`;
}
