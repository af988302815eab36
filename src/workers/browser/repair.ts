import type { Repair, RepairRequest } from "../../core/repair.ts";
import { runTask } from "./task.ts";

export type RepairReply = { readonly repair: Repair } | { readonly failure: string | null };

/** Reports ever better repairs until there are no more or it is aborted. Rejects, saying why, if there is none. */
export type Repairer = (
  request: RepairRequest,
  onRepair: (repair: Repair) => void,
  signal: AbortSignal,
) => Promise<void>;

export const repairInWorker: Repairer = (request, onRepair, signal) => {
  const worker = new Worker(new URL("./repair-worker.ts", import.meta.url), { type: "module" });
  const hear = (reply: RepairReply, done: (result: void) => void): void => {
    if ("repair" in reply) onRepair(reply.repair);
    else if (reply.failure === null) done();
    else throw new Error(reply.failure);
  };
  return runTask(worker, request, hear, signal).catch((error) => (signal.aborted ? undefined : Promise.reject(error)));
};
