import type { Repair, RepairRequest } from "../../core/repair.ts";

export type RepairReply = { readonly repair: Repair } | { readonly failure: string | null };

/** Reports ever better repairs until there are no more or it is aborted. Rejects, saying why, if there is none. */
export type Repairer = (
  request: RepairRequest,
  onRepair: (repair: Repair) => void,
  signal: AbortSignal,
) => Promise<void>;

export const repairInWorker: Repairer = (request, onRepair, signal) => {
  const worker = new Worker(new URL("./repair-worker.ts", import.meta.url), { type: "module" });
  return new Promise<void>((resolve, reject) => {
    signal.addEventListener("abort", () => resolve());
    worker.addEventListener("error", ({ message }) => reject(new Error(message || "The solver could not be loaded.")));
    worker.addEventListener("message", ({ data }: MessageEvent<RepairReply>) => {
      if ("repair" in data) onRepair(data.repair);
      else if (data.failure === null) resolve();
      else reject(new Error(data.failure));
    });
    worker.postMessage(request);
  }).finally(() => worker.terminate());
};
