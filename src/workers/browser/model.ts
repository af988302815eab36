import type { ModelRequest, ModelSize } from "../model.ts";
import { runTask } from "./task.ts";

export interface ModelTask {
  readonly request: ModelRequest;
  readonly wantsLp: boolean;
}

export interface ModelAnswer {
  readonly size: ModelSize;
  readonly lp: string | null;
}

export type ModelReply = ModelAnswer | { readonly failure: string };

/** Counts or writes a model in a worker of its own, so that a large one does not freeze the page. */
export function askModel(task: ModelTask, signal?: AbortSignal): Promise<ModelAnswer> {
  const worker = new Worker(new URL("./model-worker.ts", import.meta.url), { type: "module" });
  const hear = (reply: ModelReply, done: (result: ModelAnswer) => void): void => {
    if ("failure" in reply) throw new Error(reply.failure);
    done(reply);
  };
  return runTask(worker, task, hear, signal);
}
