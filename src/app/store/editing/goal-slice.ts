import type { Goal, Job } from "../../../core/job.ts";
import type { Preset } from "../../../core/presets.ts";
import type { DocumentSlice } from "../document-slice.ts";
import type { Slice } from "../slice.ts";
import { draftKey } from "./draft-keys.ts";
import { withGoal } from "./quantities.ts";
import type { SheetSlice } from "./sheet-slice.ts";

/** What the last change of goal did to quantities. */
export interface GoalChange {
  /** The job that came of it. */
  readonly job: Job;
  /** How many parts (for the least stock) or sheets (for the most value) had no limit, and got 1. */
  readonly limited: number;
}

export interface GoalSlice {
  readonly goalChange: GoalChange | null;
  /** Gives 1 to each quantity that the goal needs. Of the others, those that were never typed lose their limit. */
  readonly changeGoal: (goal: Goal) => void;
  /** Its rules and its goal, as one undo step. */
  readonly applyPreset: (preset: Preset) => void;
}

export const goalSlice: Slice<GoalSlice, DocumentSlice & SheetSlice> = (set, get) => {
  function aim(before: Job, goal: Goal, settles: readonly string[]): void {
    const { drafts, untyped, tryEdit } = get();
    if (goal === before.goal) return void tryEdit(before, settles);
    const { job, limited } = withGoal(before, goal, untyped);
    // A quantity that was left empty against the old goal is no fault under the new one.
    const emptied = Object.keys(drafts).filter((key) => key.endsWith(draftKey("quantity")) && !drafts[key].text);
    if (tryEdit(job, [...settles, ...emptied], limited))
      set({ goalChange: { job: get().job, limited: limited.length } });
  }

  return {
    goalChange: null,
    changeGoal: (goal) => aim(get().job, goal, []),
    applyPreset(preset) {
      const { job } = get();
      aim({ ...job, rules: preset.rules(job.unit) }, preset.goal, [draftKey("rules")]);
    },
  };
};
