import { msg } from "../../../core/message.ts";
import { EXAMPLES } from "../../examples/examples.ts";
import type { JobDatabase } from "../../storage/database.ts";
import { newDocument } from "../../storage/document.ts";
import { tabsJob } from "../../storage/preferences.ts";
import { Shelf } from "../../storage/shelf.ts";
import { rememberSettings } from "../solving/remember-settings.ts";
import type { PlannerStore } from "../state.ts";
import { assignKeeper } from "./keeper-of.ts";
import { Keeper } from "./keeper.ts";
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
  open: () => Promise<JobDatabase>,
  { onSaved, openFirst }: Options = {},
): Promise<Keeper> {
  rememberSettings(store);
  const { notify, dismiss } = store.getState();
  const backUp = (): void => void import("./backups.ts").then(({ saveBackup }) => saveBackup(store));
  const shelf: Shelf = new Shelf(open, {
    onFailure: (error) => notify(unsaved(error, backUp)),
    onSaved() {
      if (!shelf.isBehind) dismiss("saving");
      onSaved?.();
    },
  });
  const keeper = new Keeper(store, shelf);
  assignKeeper(store, keeper);

  const lastOpen = await shelf.lastOpen();
  async function reopen(): Promise<boolean> {
    for (const jobId of [tabsJob(), lastOpen]) {
      const latest = jobId ? (await shelf.list(jobId)).at(0) : undefined;
      if (latest) return keeper.open(latest);
    }
    return false;
  }
  const giveUp = (error: unknown): false => {
    const detail = msg`${String(error)}. The stored copy is left as it is.`;
    notify({ topic: "restore", title: msg`Your saved job could not be opened`, detail });
    return false;
  };
  if (!(await openFirst?.()) && !(await reopen().catch(giveUp))) {
    keeper.show(newDocument(EXAMPLES[0].job), null, true);
    void store.getState().solve();
  }
  return keeper;
}
