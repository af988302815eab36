import type { Analysis, JobFigures } from "../../core/analysis.ts";
import type { Job } from "../../core/job.ts";
import { failureOf } from "../failure.ts";
import { runTask } from "./task.ts";

/** Each reply adds to the last. */
export interface AnalysisReply {
  readonly figures?: JobFigures;
  readonly analysis?: Analysis;
  readonly failure?: string;
}

/** Replies with the figures at once, and then with the bounds or a failure. Returns a function that stops it. */
export function analyzeInWorker(job: Job, onReply: (reply: AnalysisReply) => void): () => void {
  const worker = new Worker(new URL("./analysis-worker.ts", import.meta.url), { type: "module" });
  const leaving = new AbortController();
  const hear = (reply: AnalysisReply, done: (result: void) => void): void => {
    onReply(reply);
    if (!reply.figures) done();
  };
  runTask(worker, job, hear, leaving.signal).catch(
    (error: unknown) => leaving.signal.aborted || onReply({ failure: failureOf(error) }),
  );
  return () => leaving.abort();
}
