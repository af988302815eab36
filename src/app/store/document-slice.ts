import type { Job } from "../../core/job.ts";
import { newDocument, type Drafts, type JobDocument, type Solved } from "../storage/document.ts";
import { withoutDrafts } from "./editing/draft-keys.ts";
import { emptyJob } from "./editing/job-edits.ts";
import { sameJob, sameProblem } from "./same-problem.ts";
import type { Slice } from "./slice.ts";

export interface Edit {
  readonly job?: Job;
  /** Prefixes of the drafts that this edit settles. */
  readonly settles?: readonly string[];
  readonly drafts?: Drafts;
}

export interface DocumentSlice extends JobDocument {
  /** Rises when a plan is replaced on purpose. A solver's own updates make no undo step. */
  readonly planRevision: number;
  /** One call is one undo step, or none if it changes nothing. */
  readonly edit: (edit: Edit) => void;
  readonly openJob: (job: Job, solved?: Solved) => void;
  readonly replacePlan: (solved: Solved | null) => void;
}

/** Ties a plan to `job` if it holds for it, as after a rename or when an old value is typed back. */
export function rebased(solved: Solved | null, job: Job): Solved | null {
  return solved && solved.job !== job && sameProblem(solved.job, job) ? { ...solved, job } : solved;
}

export const documentSlice: Slice<DocumentSlice, { readonly leaveSolve: () => void }> = (set, get) => ({
  ...newDocument(emptyJob("mm")),
  planRevision: 0,

  edit({ job: edited, settles = [], drafts: added }) {
    const before = get().job;
    const job = edited && !sameJob(edited, before) ? edited : before;
    if (!sameProblem(job, before)) get().leaveSolve();
    const kept = withoutDrafts(get().drafts, settles);
    set({ job, drafts: added ? { ...kept, ...added } : kept, solved: rebased(get().solved, job) });
  },

  openJob(job, solved) {
    get().leaveSolve();
    set(newDocument(job, solved));
  },

  replacePlan(solved) {
    get().leaveSolve();
    set({ solved, planRevision: get().planRevision + 1 });
  },
});
