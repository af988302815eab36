import type { Job } from "../../core/job.ts";
import { newDocument, type Drafts, type JobDocument, type Solved } from "../storage/document.ts";
import { untypedAfter, withoutDrafts } from "./editing/draft-keys.ts";
import { emptyJob } from "./editing/job-edits.ts";
import { isLocked, type Lock } from "./practice/lock.ts";
import { sameJob } from "./same-problem.ts";
import { markingNews, type RepairSlice } from "./saw/repair-slice.ts";
import type { Slice } from "./slice.ts";
import type { Place } from "./view/view-slice.ts";

export interface Edit {
  readonly job?: Job;
  /** Prefixes of the drafts that this edit settles. */
  readonly settles?: readonly string[];
  readonly drafts?: Drafts;
  readonly untyped?: readonly string[];
}

export interface DocumentSlice extends JobDocument {
  /** One call is one undo step, or none if it changes nothing. */
  readonly edit: (edit: Edit) => void;
  readonly openJob: (job: Job, solved?: Solved) => void;
  readonly replacePlan: (solved: Solved | null) => void;
}

export const documentSlice: Slice<DocumentSlice, Lock & Place & RepairSlice> = (_set, get, commit) => ({
  ...newDocument(emptyJob("mm")),

  edit({ job: edited, settles = [], drafts: added, untyped: filledIn }) {
    if (isLocked(get())) return;
    const job = edited && !sameJob(edited, get().job) ? edited : get().job;
    const kept = withoutDrafts(get().drafts, settles);
    const drafts = added ? { ...kept, ...added } : kept;
    const untyped = untypedAfter(get().untyped, settles, filledIn);
    commit("edit", (state) => ({ job, drafts, untyped, ...markingNews(state, job) }));
  },
  openJob: (job, solved) => commit("open", newDocument(job, solved)),
  replacePlan: (solved) => commit("plan", { solved }),
});
