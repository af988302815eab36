import { InputError, textOf } from "../../../core/input-error.ts";
import { msg } from "../../../core/message.ts";
import { withoutPrices } from "../../../core/prices.ts";
import { unproven } from "../../../core/proof.ts";
import { readBundle, writeBundle } from "../../../formats/bundle-file.ts";
import { errorIn, naming } from "../../../formats/field-errors.ts";
import { jobToJson } from "../../../formats/job-file.ts";
import { isObject } from "../../../formats/json.ts";
import { readLink, writeLink, type Linked } from "../../../formats/link/job-link.ts";
import { planToRecord, withoutProofs } from "../../../formats/plan-file.ts";
import type { Listed } from "../../storage/database.ts";
import { digest } from "../../storage/digest.ts";
import { examined, newDocument, type JobDocument } from "../../storage/document.ts";
import { download } from "../../storage/download.ts";
import { keptFromJson, keptToJson } from "../../storage/kept-record.ts";
import { randomId } from "../../storage/random-id.ts";
import { inEnglish } from "../../storage/record.ts";
import { cuttingFromJson, sawingToJson } from "../../storage/sawing-record.ts";
import { rememberLink, sourcesOfLink } from "../../storage/shared-links.ts";
import type { OpenedFile } from "../files/opened-file.ts";
import { openTheRest } from "../saw/open-the-rest.ts";
import type { PlannerStore } from "../state.ts";
import { autosaveOf } from "./autosave.ts";
import { restoreBackup } from "./backups.ts";
import { nameOf } from "./stored-job.ts";

/** A plan that is out of date stays behind. */
function sharedOf({ job, solved }: Pick<JobDocument, "job" | "solved">): Linked {
  return { job, plan: solved?.job === job ? solved.plan : null };
}

/** Null if the job is too large for a link. */
export async function linkTo(
  document: Pick<JobDocument, "jobId" | "job" | "solved">,
  includesPrices = false,
): Promise<string | null> {
  const { job, plan } = sharedOf(document);
  const fragment = await writeLink(includesPrices ? { job, plan } : withoutPrices(job, plan));
  if (fragment) rememberLink(fragment, document.jobId);
  return fragment;
}

export function bundleText(document: JobDocument): string {
  const shared = sharedOf(document);
  const sawing = sawingToJson(shared.plan ? document : { ...document, solved: null });
  return writeBundle({ ...shared, sawing, ...keptToJson(document) });
}

export function saveBundle(document: JobDocument): void {
  download(`${nameOf(document.job)}.sheetwise.json`, bundleText(document));
}

function documentFrom({ job, plan }: Linked, jobId: string): JobDocument {
  return { ...newDocument(job, plan && examined(job, unproven(plan))), jobId };
}

/** Opens a job with its plan, or restores a backup. Throws an `InputError` that names the file. */
export async function openBundleOrBackup(
  store: PlannerStore,
  { name, text }: OpenedFile,
  fileCount: number,
): Promise<void> {
  if (fileCount > 1) throw new InputError(msg`${name} is complete in itself. Open it without the other files.`);
  store.getState().dismiss("file");
  if (/"format"\s*:\s*"sheetwise-backup"/.test(text)) {
    return restoreBackup(store, text).catch((error: unknown) => {
      throw errorIn(name, textOf(error));
    });
  }
  const document = naming(name, () => {
    const bundle = readBundle(text);
    const opened = documentFrom(bundle, randomId());
    const keptPlans = keptFromJson(withoutProofs(bundle.keptPlans), opened.job);
    // The same file names the same real sheets, however often it is opened.
    return {
      ...opened,
      ...cuttingFromJson(withoutProofs(bundle.sawing), { ...opened, jobId: digest(text) }),
      keptPlans,
    };
  });
  store.commit("open", document);
}

/**
 * Opens a link's job, and says whether it did. A link that was opened before leads to the same entry if cutting has
 * begun there, whatever was repaired or planned since, and otherwise only if the job and its plan are unchanged. One
 * that was made here leads to its own job once cutting has begun; until then it shows what the receiver gets.
 */
export async function openLink(store: PlannerStore, fragment: string): Promise<boolean> {
  const autosave = autosaveOf(store);
  try {
    const linked = await readLink(fragment);
    const content = { job: jobToJson(linked.job), plan: linked.plan && planToRecord(linked.plan) };
    const stem = `link-${digest(inEnglish([content.job, content.plan]))}`;
    autosave.saveNow();
    store.getState().dismiss("file");
    const sources = sourcesOfLink(fragment);
    const earlier = (await autosave.storage.list()).filter(
      ({ key: [jobId], card }) => jobId.startsWith(stem) || (card?.isAtSaw && sources.includes(jobId)),
    );
    const isBegun = ({ card }: Listed): number => Number(card?.isAtSaw ?? false);
    for (const listed of earlier.toSorted((a, b) => isBegun(b) - isBegun(a))) {
      const isIt = isBegun(listed) || contentOf(await autosave.storage.read(listed.key)) === contentOf(content);
      if (!isIt || !(await autosave.open(listed))) continue;
      await openTheRest(store);
      return true;
    }
    autosave.show(documentFrom(linked, `${stem}-${randomId()}`), null, false);
    return true;
  } catch (error) {
    store.getState().notify({ topic: "file", title: msg`The link was not opened`, detail: textOf(error) });
    return false;
  }
}

function contentOf(record: unknown): string {
  return isObject(record) ? inEnglish([record.job, withoutProofs(record.plan)]) : "";
}

/** Whether an address leads each device to itself. */
export function isLoopback(hostname: string): boolean {
  return /^(localhost\.?|.+\.localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/i.test(hostname);
}
