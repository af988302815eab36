import { EXAMPLES } from "../examples/examples.ts";
import type { JobDatabase } from "../storage/database.ts";
import { newJobId } from "../storage/document.ts";
import { download } from "../storage/download.ts";
import { fromRecord, toRecord } from "../storage/record.ts";
import type { PlannerStore } from "./create-store.ts";
import { messageOf } from "./notice-slice.ts";
import { rememberSettings } from "./remember-settings.ts";
import { throttle } from "./throttle.ts";

const SOLVING_SAVE_PAUSE_MS = 2000;

/**
 * Opens the last job, or else the first example, and from then on saves each change.
 * Resolves with a function that saves at once whatever is still waiting.
 */
export async function resumeWork(store: PlannerStore, open: () => Promise<JobDatabase>): Promise<() => void> {
  rememberSettings(store);
  let database: JobDatabase | null = null;
  let record: unknown;
  try {
    database = await open();
    record = await database.lastOpen();
  } catch (error) {
    warnUnsaved(store, error);
  }
  const restored = record !== undefined && restore(store, record);
  const flush = database ? saveChanges(store, database) : (): void => {};
  if (!restored) store.getState().openJob(EXAMPLES[0].job);
  store.temporal.getState().clear();
  if (!restored) void store.getState().solve();
  return flush;
}

/** Whatever cannot be read stays under its id, and work goes on under a new one. */
function restore(store: PlannerStore, record: unknown): boolean {
  const warn = (title: string, cause: string): void =>
    store.getState().notify({
      topic: "restore",
      title,
      detail: `${cause.replace(/\.$/, "")}. The stored copy is left as it is.`,
      action: { label: "Download it", run: () => download("sheetwise-record.json", JSON.stringify(record)) },
    });
  try {
    const { document, planFault } = fromRecord(record);
    store.setState(planFault ? { ...document, jobId: newJobId() } : document);
    if (planFault) warn("Your saved plan could not be used", planFault);
    return true;
  } catch (error) {
    warn("Your saved job could not be opened", messageOf(error));
    return false;
  }
}

function saveChanges(store: PlannerStore, database: JobDatabase): () => void {
  async function save(): Promise<void> {
    try {
      await database.save(toRecord(store.getState()));
      store.getState().dismiss("saving");
    } catch (error) {
      warnUnsaved(store, error);
    }
  }

  const saves = throttle<void>(save, SOLVING_SAVE_PAUSE_MS);
  store.subscribe((state, before) => {
    const edited = state.job !== before.job || state.drafts !== before.drafts || state.jobId !== before.jobId;
    const newPlan = state.solved !== before.solved;
    if (edited || state.sawing !== before.sawing) void save();
    else if (newPlan && state.run) saves.push();
    // The timer keeps the copying of a large plan out of the task that draws it.
    else if (!state.run && (newPlan || before.run)) setTimeout(save);
  });
  return () => {
    if (store.getState().run) void save();
  };
}

function warnUnsaved(store: PlannerStore, error: unknown): void {
  store.getState().notify({
    topic: "saving",
    title: "This browser is not saving your work",
    detail: `Use File › Save job to keep it. The browser says: ${messageOf(error)}`,
  });
}
