// TEMPORARY: use inWorker("planFile", [job, plan, request], signal)
import type { FileContent, writePlanFile } from "../../report/plan-files.ts";
import { inWorker } from "./bridge.ts";

export const makePlanFile = (task: Parameters<typeof writePlanFile>, signal: AbortSignal): Promise<FileContent> =>
  inWorker("planFile", task, signal);
