import type { Job } from "../../core/job.ts";
import type { Plan } from "../../core/plan.ts";
import type { FileContent, FileRequest } from "../../report/plan-files.ts";

export type FileTask = readonly [Job, Plan, FileRequest];
export type FileReply = { readonly content: FileContent } | { readonly failure: string };

/** Writes a drawing or a list in a worker of its own, so that a large plan does not freeze the page. */
export function makePlanFile(task: FileTask, signal: AbortSignal): Promise<FileContent> {
  const worker = new Worker(new URL("./plan-files-worker.ts", import.meta.url), { type: "module" });
  return new Promise<FileContent>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.addEventListener("error", ({ message }) => reject(new Error(message || "Its writer could not be loaded")));
    worker.addEventListener("message", ({ data }: MessageEvent<FileReply>) =>
      "failure" in data ? reject(new Error(data.failure)) : resolve(data.content),
    );
    worker.postMessage(task);
  }).finally(() => worker.terminate());
}
