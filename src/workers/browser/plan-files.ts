import type { Job } from "../../core/job.ts";
import type { Plan } from "../../core/plan.ts";
import type { FileContent, FileRequest } from "../../report/plan-files.ts";
import { runTask } from "./task.ts";

export type FileTask = readonly [Job, Plan, FileRequest];
export type FileReply = { readonly content: FileContent } | { readonly failure: string };

/** Writes a drawing or a list in a worker of its own, so that a large plan does not freeze the page. */
export function makePlanFile(task: FileTask, signal: AbortSignal): Promise<FileContent> {
  const worker = new Worker(new URL("./plan-files-worker.ts", import.meta.url), { type: "module" });
  const hear = (reply: FileReply, done: (result: FileContent) => void): void => {
    if ("failure" in reply) throw new Error(reply.failure);
    done(reply.content);
  };
  return runTask(worker, task, hear, signal);
}
