import type { ModelRequest, ModelSize } from "../model.ts";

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
  return new Promise<ModelAnswer>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.addEventListener("error", ({ message }) => reject(new Error(message || "The model could not be loaded")));
    worker.addEventListener("message", ({ data }: MessageEvent<ModelReply>) =>
      "failure" in data ? reject(new Error(data.failure)) : resolve(data),
    );
    worker.postMessage(task);
  }).finally(() => worker.terminate());
}
