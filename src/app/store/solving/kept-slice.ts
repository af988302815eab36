import { msg, t, type Message } from "../../../core/message.ts";
import { sameLayouts } from "../../../core/plan-difference.ts";
import type { Plan } from "../../../core/plan.ts";
import { MOST_KEPT_PLANS, type JobDocument, type KeptPlan, type Solved } from "../../storage/document.ts";
import type { NoticeSlice } from "../notice-slice.ts";
import type { Slice } from "../slice.ts";
import { shortfall } from "./worse-plan.ts";

/** Each is one undo step. */
export interface KeptSlice {
  /** Puts the plan in view by, if it is current and valid, under the first free name. */
  readonly keepPlan: () => void;
  /** Gives the reason where the name cannot be taken. */
  readonly renameKeptPlan: (index: number, name: string) => Message | null;
  readonly deleteKeptPlan: (index: number) => void;
  /** Shows a plan, and goes back to its job where that is not the open one. */
  readonly takeKeptPlan: (solved: Solved) => void;
  /** Shows a solve's plan in place of a better one, which is kept so that it outlasts a reload. */
  readonly takeWorsePlan: (plan: Plan) => void;
}

/** The kept plans with this one after them, under the first free name. Null if there is no room. */
function withKept(keptPlans: readonly KeptPlan[], { job, plan }: Solved): readonly KeptPlan[] | null {
  if (keptPlans.length >= MOST_KEPT_PLANS) return null;
  let number = keptPlans.length + 1;
  while (keptPlans.some(({ name }) => name === t`Plan ${number}`)) number++;
  return [...keptPlans, { name: t`Plan ${number}`, job, plan }];
}

/** The kept plans, with the plan in view among them. Null if there is no room. */
export function keptWithShown({ solved, keptPlans }: JobDocument): readonly KeptPlan[] | null {
  if (!solved || keptPlans.some(({ plan }) => sameLayouts(plan.layouts, solved.plan.layouts))) return keptPlans;
  return withKept(keptPlans, solved);
}

export const keptSlice: Slice<KeptSlice, NoticeSlice> = (_set, get, commit) => ({
  keepPlan() {
    const { job, solved, keptPlans, notify } = get();
    if (solved?.job !== job || solved.faults.length > 0) return;
    const more = withKept(keptPlans, solved);
    if (more) return commit("edit", { keptPlans: more });
    const detail = msg`A job keeps at most ${MOST_KEPT_PLANS} plans. Delete one of them first.`;
    notify({ topic: "edit", title: msg`The plan was not kept`, detail });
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

  takeWorsePlan(plan) {
    const { job, solved: better, notify, dismiss, takeKeptPlan } = get();
    if (better?.job !== job) return;
    const keptPlans = keptWithShown(get());
    commit("plan", { solved: { job, plan, faults: [] }, ...(keptPlans && { keptPlans }) });
    const name = keptPlans?.find((kept) => sameLayouts(kept.plan.layouts, better.plan.layouts))?.name;
    const lack = shortfall(job, plan, better.plan);
    function goBack(): void {
      takeKeptPlan(better!);
      dismiss("solve");
    }
    notify({
      topic: "solve",
      isCalm: true,
      title: msg`The plan before this one was better`,
      detail: name ? msg`${lack} The better one is kept as “${name}”.` : lack,
      action: { label: msg`Use the better plan`, run: goBack },
    });
  },
});
