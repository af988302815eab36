import { InputError, textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { LIMITS } from "../../../core/limits.ts";
import { msg, t } from "../../../core/message.ts";
import { naming } from "../../../formats/field-errors.ts";
import { readJob, writeJob } from "../../../formats/job-file.ts";
import { readPlan, writePlan } from "../../../formats/plan-file.ts";
import { decodeText, refuseOversized } from "../../../formats/text.ts";
import { draftText } from "../../storage/document.ts";
import { download } from "../../storage/download.ts";
import type { PlannerStore, State } from "../state.ts";
import { openedPlan, showOpened, type OpenedFile } from "./opened-file.ts";

function isPlan({ text }: OpenedFile): boolean {
  return /"format"\s*:\s*"sheetwise-plan"/.test(text);
}

function isTable({ name, text }: OpenedFile): boolean {
  return !/^\s*[[{]/.test(text) && !/\.json$/i.test(name);
}

async function contentOf(file: File): Promise<OpenedFile & { readonly bytes: Uint8Array }> {
  naming(file.name, () => refuseOversized(file.size, LIMITS.planFileBytes));
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { name: file.name, bytes, text: await decodeText(bytes) };
}

/** Takes a job, a plan for the open job, a job with its plan, tables, or the challenge's files. On any fault nothing changes. */
export async function openFiles(store: PlannerStore, files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  try {
    const opened = await Promise.all(files.map(contentOf));
    const kept = opened.find(({ text }) => /"format"\s*:\s*"sheetwise-(bundle|backup)"/.test(text));
    if (kept) return await (await import("../saving/sharing.ts")).openBundleOrBackup(store, kept, files.length);
    const tables = opened.filter(isTable);
    const jobFiles = opened.filter((file) => !isTable(file) && !isPlan(file));
    const planFiles = opened.filter(isPlan);
    if (jobFiles.length > 1 || planFiles.length > 1)
      throw new InputError(msg`Choose one job, one plan, or one of each.`);

    const job = jobFiles.map(({ name, text }) => naming(name, () => readJob(text))).at(0);
    const lists = tables.length > 0 ? await (await import("./table-files.ts")).ordinaryTables(tables) : [];
    if (lists.length > 0) {
      if (lists.length < opened.length)
        throw new InputError(msg`Open tables apart from jobs, plans and the challenge’s files.`);
      store.getState().offerTables(lists);
    } else if (tables.length > 0) {
      const { openChallengeFiles } = await import("./challenge-files.ts");
      openChallengeFiles(store, tables, { job, planFile: planFiles.at(0) });
    } else {
      const planFile = planFiles.at(0);
      showOpened(store.getState(), job, planFile && openedPlan(job ?? store.getState().job, planFile, readPlan));
    }
    store.getState().dismiss("file");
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
