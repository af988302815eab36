import { InputError } from "../../../core/input-error.ts";
import { LIMITS } from "../../../core/limits.ts";
import { msg } from "../../../core/message.ts";
import { naming } from "../../../formats/field-errors.ts";
import { readJob } from "../../../formats/job-file.ts";
import { readPlan } from "../../../formats/plan-file.ts";
import { decodeText, refuseOversized } from "../../../formats/text.ts";
import type { PlannerStore } from "../state.ts";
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

/** Tells the files apart, and opens each as what it is. Throws an `InputError` that names the faulty one. */
export async function openByKind(store: PlannerStore, files: readonly File[]): Promise<void> {
  const opened = await Promise.all(files.map(contentOf));
  const kept = opened.find(({ text }) => /"format"\s*:\s*"sheetwise-(bundle|backup)"/.test(text));
  if (kept) return await (await import("../saving/sharing.ts")).openBundleOrBackup(store, kept, files.length);
  const tables = opened.filter(isTable);
  const jobFiles = opened.filter((file) => !isTable(file) && !isPlan(file));
  const planFiles = opened.filter(isPlan);
  if (jobFiles.length > 1 || planFiles.length > 1) throw new InputError(msg`Choose one job, one plan, or one of each.`);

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
}
