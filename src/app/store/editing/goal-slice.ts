import type { Goal, Job } from "../../../core/job.ts";
import type { Preset } from "../../../core/presets.ts";
import type { DocumentSlice } from "../document-slice.ts";
import type { Slice } from "../slice.ts";
import { draftKey } from "./draft-keys.ts";
import type { SheetSlice } from "./sheet-slice.ts";

/** What the last change of goal did to quantities. */
export interface GoalChange {
  readonly jobId: string;
  /** The job that came of it. */
  readonly job: Job;
  /** The parts (for the least stock) or sheets (for the most value) that had no limit, and now have 1. */
  readonly limited: ReadonlySet<string>;
}

export interface GoalSlice {
  readonly goalChange: GoalChange | null;
  /** Gives 1 to each quantity that the goal needs. Switching back lifts those again, unless they were changed. */
  readonly changeGoal: (goal: Goal) => void;
  /** Its rules and its goal, as one undo step. */
  readonly applyPreset: (preset: Preset) => void;
}

interface Counted {
  readonly id: string;
  readonly quantity: number | null;
}

export const goalSlice: Slice<GoalSlice, DocumentSlice & SheetSlice> = (set, get) => {
  function aim(before: Job, goal: Goal, settles: readonly string[]): void {
    const { jobId, goalChange: last, drafts, tryEdit } = get();
    if (goal === before.goal) return void tryEdit(before, settles);
    const lifted = last?.jobId === jobId && last.job.goal === before.goal ? last.limited : undefined;
    const limit = <T extends Counted>(each: T): T => (each.quantity === null ? { ...each, quantity: 1 } : each);
    const lift = <T extends Counted>(each: T): T =>
      each.quantity === 1 && lifted?.has(each.id) ? { ...each, quantity: null } : each;

    const forOrder = goal === "least-stock";
    const parts = before.parts.map(forOrder ? limit : lift);
    const job = { ...before, goal, parts, sheets: before.sheets.map(forOrder ? lift : limit) };
    // A quantity that was left empty against the old goal is no fault under the new one.
    const emptied = Object.keys(drafts).filter((key) => key.endsWith(draftKey("quantity")) && !drafts[key].text);
    if (!tryEdit(job, [...settles, ...emptied])) return;
    const needing: readonly Counted[] = forOrder ? before.parts : before.sheets;
    const limited = new Set(needing.filter(({ quantity }) => quantity === null).map(({ id }) => id));
    set({ goalChange: { jobId, job: get().job, limited } });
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
