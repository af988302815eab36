// TEMPORARY: use inWorker("repair", [request, onRepair], signal)
import type { Repair, RepairRequest } from "../../core/repair.ts";
import { inWorker } from "./bridge.ts";

export type Repairer = (
  request: RepairRequest,
  onRepair: (repair: Repair) => void,
  signal: AbortSignal,
) => Promise<void>;

export const repairInWorker: Repairer = (request, onRepair, signal) =>
  inWorker("repair", [request, onRepair], signal).catch((error) =>
    signal.aborted ? undefined : Promise.reject(error),
  );
