import { pinFaults } from "../../../core/check/pins.ts";
import { textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { nearlyEqual } from "../../../core/measures.ts";
import { msg } from "../../../core/message.ts";
import { onceFor } from "../../../core/once-for.ts";
import type { Plan } from "../../../core/plan.ts";
import type { Alternative } from "../../../workers/alternatives.ts";
import type { SolveRequest } from "../../../workers/solve-request.ts";
import type { JobDocument } from "../../storage/document.ts";
import type { NoticeSlice } from "../notice-slice.ts";
import { cutCount, isStale } from "../selectors.ts";
import type { Slice } from "../slice.ts";

export type FindAlternatives = (
  request: SolveRequest,
  best: Plan,
  signal: AbortSignal,
) => Promise<readonly Alternative[]>;

export interface Offered {
  /** "first" is the solve's own plan, where the search for others has beaten it. */
  readonly aim: Alternative["aim"] | "first";
  readonly plan: Plan;
}

export interface AlternativesSlice {
  /** What the last search found. See `offeredPlans` for those that suit the plan in view. */
  readonly alternatives: readonly Offered[];
  readonly isSeeking: boolean;
  readonly seekAlternatives: (request: SolveRequest, best: Plan) => Promise<void>;
  readonly stopSeeking: () => void;
  /** One undo step. */
  readonly takeAlternative: (index: number) => void;
}

const NONE: readonly Offered[] = [];
/** Other plans are tidied and checked on the page's thread, which with more cuts than this would stall. */
const MOST_CUTS = 10_000;

/** The plan in view never changes unasked. It stays first, unless another has more value or a lower cost. */
function including(best: Plan, [top, ...others]: readonly Offered[]): readonly Offered[] {
  if (!top) return NONE;
  const ties = (["value", "cost"] as const).every((key) => nearlyEqual(top.plan.summary[key], best.summary[key]));
  return ties ? [{ aim: top.aim, plan: best }, ...others] : [top, ...others, { aim: "first", plan: best }];
}

/** A pin dates no plan, but one set since the search rules out those that have its piece elsewhere. */
const keepingPins = onceFor((all: readonly Offered[]) =>
  onceFor((job: Job) => all.filter(({ plan }) => pinFaults(job, plan.layouts).length === 0)),
);

/** The plan in view among its alternatives, or none. They hold for as long as it does, also across undo. */
export function offeredPlans(state: JobDocument & AlternativesSlice): readonly Offered[] {
  if (isStale(state)) return NONE;
  const plans = state.job.pins ? keepingPins(state.alternatives)(state.job) : state.alternatives;
  const isAmong = plans.some(({ plan }) => plan.layouts === state.solved?.plan.layouts);
  return isAmong && plans.length > 1 ? plans : NONE;
}

export function alternativesSlice(find?: FindAlternatives): Slice<AlternativesSlice, NoticeSlice> {
  return (set, get, commit) => {
    let current: AbortController | null = null;
    return {
      alternatives: NONE,
      isSeeking: false,
      async seekAlternatives(request, best) {
        if (!find || best.layouts.length === 0 || cutCount(get()) > MOST_CUTS) return;
        const mine = (current = new AbortController());
        set({ alternatives: NONE, isSeeking: true });
        try {
          const alternatives = await find(request, best, mine.signal);
          if (current === mine) set({ alternatives: including(best, alternatives) });
        } catch (error) {
          const detail = textOf(error);
          if (current === mine) get().notify({ topic: "solve", title: msg`No other plans could be sought`, detail });
        }
        if (current === mine) get().stopSeeking();
      },
      stopSeeking() {
        if (!current) return;
        current.abort();
        current = null;
        set({ isSeeking: false });
      },
      takeAlternative(index) {
        const { job, solved } = get();
        const plan = offeredPlans(get())[index]?.plan;
        if (plan && plan.layouts !== solved?.plan.layouts) commit("plan", { solved: { job, plan, faults: [] } });
      },
    };
  };
}
