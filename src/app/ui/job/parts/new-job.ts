import { newJob } from "../../../store/editing/job-edits.ts";
import type { State } from "../../../store/state.ts";

const listeners = new Set<() => void>();

export function onCallForParts(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Opens a new job with the cursor in its list of parts. */
export function openNewJob({ job, openJob, showPane }: State): void {
  openJob(newJob(job.unit));
  showPane("job");
  // The rest of the page takes no focus until the menu that called has gone.
  requestAnimationFrame(() => listeners.forEach((listener) => listener()));
}
