import { textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { msg, t } from "../../../core/message.ts";
import { writeJob } from "../../../formats/job-file.ts";
import { writePlan } from "../../../formats/plan-file.ts";
import { draftText } from "../../storage/document.ts";
import { download } from "../../storage/download.ts";
import type { PlannerStore, State } from "../state.ts";

/** Takes a job, a plan for the open job, a job with its plan, tables, or the challenge's files. On any fault nothing changes. */
export async function openFiles(store: PlannerStore, files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  try {
    await (await import("./open-files.ts")).openByKind(store, files);
  } catch (error) {
    store.getState().notify({ topic: "file", title: msg`Nothing was opened`, detail: textOf(error) });
  }
}

export function baseName(job: Job): string {
  return job.name.trim() || t`Untitled`;
}

export function saveJob({ job, drafts, notify }: State): void {
  const [draft] = Object.values(drafts);
  // The file would hold a value other than the one on screen.
  if (draft) notify({ topic: "edit", title: msg`The job was not saved`, detail: draftText(draft) });
  else download(`${baseName(job)}.job.json`, writeJob(job));
}

export function savePlan({ job, solved }: State): void {
  if (solved?.job === job) download(`${baseName(job)}.plan.json`, writePlan(solved.plan));
}

export async function saveChallengeSolution({ job, solved, notify }: State): Promise<void> {
  if (solved?.job !== job) return;
  try {
    const { writeRoadefSolution } = await import("../../../formats/roadef/index.ts");
    download(`${baseName(job)}_solution.csv`, writeRoadefSolution(job, solved.plan), "text/csv");
  } catch (error) {
    notify({ topic: "file", title: msg`The solution was not saved`, detail: textOf(error) });
  }
}
