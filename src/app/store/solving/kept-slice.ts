import { msg, t, type Message } from "../../../core/message.ts";
import { MOST_KEPT_PLANS, type Solved } from "../../storage/document.ts";
import type { NoticeSlice } from "../notice-slice.ts";
import type { Slice } from "../slice.ts";

/** Each is one undo step. */
export interface KeptSlice {
  /** Puts the plan in view by, if it is current and valid, under the first free name. */
  readonly keepPlan: () => void;
  /** Gives the reason where the name cannot be taken. */
  readonly renameKeptPlan: (index: number, name: string) => Message | null;
  readonly deleteKeptPlan: (index: number) => void;
  /** Shows a plan, and goes back to its job where that is not the open one. */
  readonly takeKeptPlan: (solved: Solved) => void;
}

export const keptSlice: Slice<KeptSlice, NoticeSlice> = (_set, get, commit) => ({
  keepPlan() {
    const { job, solved, keptPlans, notify } = get();
    if (solved?.job !== job || solved.faults.length > 0) return;
    if (keptPlans.length >= MOST_KEPT_PLANS) {
      const detail = msg`A job keeps at most ${MOST_KEPT_PLANS} plans. Delete one of them first.`;
      return notify({ topic: "edit", title: msg`The plan was not kept`, detail });
    }
    let number = keptPlans.length + 1;
    while (keptPlans.some(({ name }) => name === t`Plan ${number}`)) number++;
    commit("edit", { keptPlans: [...keptPlans, { name: t`Plan ${number}`, job, plan: solved.plan }] });
  },

  renameKeptPlan(index, typed) {
    const [{ keptPlans }, name] = [get(), typed.trim()];
    if (name === keptPlans[index].name) return null;
    if (name === "") return msg`Enter a name`;
    if (keptPlans.some((kept) => kept.name === name)) return msg`Another plan is called “${name}”`;
    commit("edit", { keptPlans: keptPlans.with(index, { ...keptPlans[index], name }) });
    return null;
  },

  deleteKeptPlan: (index) => commit("edit", { keptPlans: get().keptPlans.toSpliced(index, 1) }),

  takeKeptPlan(solved) {
    if (solved.job === get().job) return commit("plan", { solved });
    const job = { ...solved.job, name: get().job.name };
    commit("plan", { job, drafts: {}, solved: { ...solved, job } });
  },
});
