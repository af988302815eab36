import { newJob } from "../../../store/editing/job-edits.ts";
import type { State } from "../../../store/state.ts";
import { askOfParts } from "../job-tabs.ts";

/** Opens a new job with the cursor in its list of parts. */
export function openNewJob({ job, openJob, showPane }: State): void {
  openJob(newJob(job.unit));
  showPane("job");
  askOfParts("add");
}
