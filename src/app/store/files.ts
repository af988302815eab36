import { InputError } from "../../core/input-error.ts";
import type { Job } from "../../core/job.ts";
import { LIMITS } from "../../core/limits.ts";
import { readJob, writeJob } from "../../formats/job-file.ts";
import { readPlan, writePlan } from "../../formats/plan-file.ts";
import { decodeText, refuseOversized } from "../../formats/text.ts";
import { download } from "../storage/download.ts";
import { examined } from "../storage/document.ts";
import type { State } from "./create-store.ts";
import { messageOf } from "./notice-slice.ts";

interface Opened {
  readonly name: string;
  readonly text: string;
}

function isPlan({ text }: Opened): boolean {
  return /"format"\s*:\s*"sheetwise-plan"/.test(text);
}

async function textOf(file: File): Promise<Opened> {
  naming(file.name, () => refuseOversized(file.size, LIMITS.planFileBytes));
  return { name: file.name, text: decodeText(new Uint8Array(await file.arrayBuffer())) };
}

function naming<Result>(subject: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new InputError(`${subject}: ${messageOf(error)}`);
  }
}

/** Takes a job, a plan for the open job, or a job with its plan. On any fault nothing changes. */
export async function openFiles(planner: () => State, files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  try {
    const opened = await Promise.all(files.map(textOf));
    const jobFiles = opened.filter((file) => !isPlan(file));
    const planFiles = opened.filter(isPlan);
    if (jobFiles.length > 1 || planFiles.length > 1) throw new InputError("Choose one job, one plan, or one of each.");

    const job = jobFiles.map(({ name, text }) => naming(name, () => readJob(text))).at(0);
    const solved = planFiles
      .map(({ name, text }) => {
        const plan = naming(name, () => readPlan(text));
        return examined(job ?? planner().job, plan);
      })
      .at(0);
    if (job) planner().openJob(job, solved);
    else if (solved) planner().replacePlan(solved);
    planner().dismiss("file");
  } catch (error) {
    planner().notify({ topic: "file", title: "Nothing was opened", detail: messageOf(error) });
  }
}

function baseName(job: Job): string {
  return job.name.trim() || "Untitled";
}

export function saveJob({ job, drafts, notify }: State): void {
  const [draft] = Object.values(drafts);
  // The file would hold a value other than the one on screen.
  if (draft) notify({ topic: "edit", title: "The job was not saved", detail: `${draft.label}: ${draft.reason}` });
  else download(`${baseName(job)}.job.json`, writeJob(job));
}

export function savePlan({ job, solved }: State): void {
  if (solved?.job === job) download(`${baseName(job)}.plan.json`, writePlan(solved.plan));
}
