import { checkPlan, faultText } from "../../../core/check.ts";
import type { Job } from "../../../core/job.ts";
import type { Message } from "../../../core/message.ts";
import { withPinsFollowing } from "../../../core/pins/follow.ts";
import type { NodePath, Plan } from "../../../core/plan.ts";
import { whyNotOnCuts } from "../saw/keeping-cuts.ts";
import { isStale, planFaults } from "../selectors.ts";
import type { Slice } from "../slice.ts";
import type { PlayerSlice } from "../view/player-slice.ts";
import { AT_REST, NOTHING_CHOSEN, placeOfLayout, type ViewSlice } from "../view/view-slice.ts";

export interface HandEdit {
  readonly plan: Plan;
  /** Where the edit changes the job too, as a pin does. */
  readonly job?: Job;
  /** The layout to turn to, and the piece to select in it. */
  readonly show?: { readonly layout: number; readonly path: NodePath | null };
  /** What was done, for screen readers. */
  readonly said?: Message;
}

/** The latest word on work by hand. A refusal is shown over the canvas, and the rest is only read out. */
export interface Remark {
  readonly text: Message;
  readonly isRefusal: boolean;
}

export interface HandSlice {
  readonly remark: Remark | null;
  /** One undo step, which ends a running solve. A plan with a new fault, or that alters what is cut, changes nothing, and gives false. */
  readonly applyHandEdit: (edit: HandEdit) => boolean;
  readonly say: (text: Message) => void;
  readonly refuse: (reason: Message) => void;
}

export const handSlice: Slice<HandSlice, PlayerSlice & ViewSlice> = (set, get, commit) => ({
  remark: null,

  applyHandEdit({ plan, job: edited, show, said }) {
    const job = edited ?? withPinsFollowing(get().job, get().solved?.plan.layouts ?? [], plan.layouts);
    const faults = checkPlan(job, plan);
    const known = isStale(get()) ? [] : planFaults(get());
    const fault = faults.find(({ rule }) => !known.some((old) => old.rule === rule));
    if (fault || faults.length > known.length) {
      get().refuse(faultText(fault ?? faults[0]));
      return false;
    }
    const clash = whyNotOnCuts(get(), { job, plan, faults });
    if (clash) {
      get().refuse(clash);
      return false;
    }
    const remark = said ? { text: said, isRefusal: false } : null;
    commit("plan", { job, solved: { job, plan, faults }, remark });
    // A new plan clears the selection, so this comes second.
    if (show && plan.layouts[show.layout]) {
      set({ ...placeOfLayout(get(), show.layout), ...NOTHING_CHOSEN, ...AT_REST, selected: show.path });
    }
    return true;
  },

  say: (text) => set({ remark: { text, isRefusal: false } }),
  refuse: (text) => set({ remark: { text, isRefusal: true } }),
});
