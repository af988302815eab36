import type { Analysis, JobFigures } from "../../core/analysis.ts";
import type { Job } from "../../core/job.ts";

/** Each reply adds to the last. */
export interface AnalysisReply {
  readonly figures?: JobFigures;
  readonly analysis?: Analysis;
  readonly failure?: string;
}

/** Replies with the figures at once, and then with the bounds or a failure. Returns a function that stops it. */
export function analyzeInWorker(job: Job, onReply: (reply: AnalysisReply) => void): () => void {
  const worker = new Worker(new URL("./analysis-worker.ts", import.meta.url), { type: "module" });
  worker.addEventListener("error", ({ message }) => onReply({ failure: message || "Its code could not be loaded." }));
  worker.addEventListener("message", ({ data }: MessageEvent<AnalysisReply>) => {
    if (!data.figures) worker.terminate();
    onReply(data);
  });
  worker.postMessage(job);
  return () => worker.terminate();
}
