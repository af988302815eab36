import { textOf } from "../../../core/input-error.ts";
import { msg } from "../../../core/message.ts";
import { EXAMPLES } from "../../examples/examples.ts";
import type { JobDatabase } from "../../storage/database.ts";
import { newDocument } from "../../storage/document.ts";
import { tabsJob } from "../../storage/preferences.ts";
import { JobStorage } from "../../storage/job-storage.ts";
import { rememberSettings } from "../solving/remember-settings.ts";
import type { PlannerStore } from "../state.ts";
import { Autosave } from "./autosave.ts";
import { saveBackup } from "./make-backup.ts";
import { unsaved } from "./warnings.ts";

interface Options {
  /** Called when the stored jobs have changed. */
  readonly onSaved?: () => void;
  /** Opens a job that comes before the last one, such as a link's. Says whether it did. */
  readonly openFirst?: () => Promise<boolean>;
}

/** Opens the last job, or else the first example, and from then on saves each change. */
export async function resumeWork(
  store: PlannerStore,
  open: () => JobDatabase,
  { onSaved, openFirst }: Options = {},
): Promise<Autosave> {
  rememberSettings(store);
  const { notify, dismiss } = store.getState();
  const storage = new JobStorage(open(), (error) => notify(unsaved(error, () => void saveBackup(store))));
  storage.onSaved(() => {
    if (!storage.isBehind) dismiss("saving");
    onSaved?.();
  });
  const autosave = new Autosave(store, storage);

  const lastOpen = await storage.lastOpen();
  async function reopen(): Promise<boolean> {
    for (const jobId of [tabsJob(), lastOpen]) {
      const latest = jobId ? (await storage.list(jobId, "strictly")).at(0) : undefined;
      if (latest) return autosave.open(latest);
    }
    return false;
  }
  const giveUp = (error: unknown): false => {
    const detail = msg`${textOf(error)}\nThe stored copy is left as it is.`;
    notify({ topic: "restore", title: msg`Your saved job could not be opened`, detail });
    return false;
  };
  if (!(await openFirst?.()) && !(await reopen().catch(giveUp))) {
    autosave.show(newDocument(EXAMPLES[0].job), null, true);
    void store.getState().solve();
  }
  return autosave;
}
