// TEMPORARY: use takes(EXACT, job), or a record of features
import type { Job } from "../../core/job.ts";
import type { Message } from "../../core/message.ts";
import { EXACT } from "../engines/exact/features.ts";
import { obstacleTo } from "../model/features.ts";

export function singleSheetRefusal(job: Job): Message | null {
  return obstacleTo({ ...EXACT, pins: "keeps", grainGroups: "keeps" }, job)?.cause ?? null;
}
