// TEMPORARY: use inWorker("modelSize" or "modelLp", [request], signal)
import type { ModelRequest, ModelSize } from "../model.ts";
import { inWorker } from "./bridge.ts";

export async function askModel(
  { request, wantsLp }: { request: ModelRequest; wantsLp: boolean },
  signal?: AbortSignal,
): Promise<{ size: ModelSize; lp?: string }> {
  return {
    size: (await inWorker("modelSize", [request], signal))!,
    lp: wantsLp ? await inWorker("modelLp", [request], signal) : undefined,
  };
}
