import { useState } from "react";
import { progressOf, type CopyProgress, type SawProgress } from "../../../core/saw/progress.ts";
import { placeToWork, withDone, type SawPlan } from "../../../core/saw/saw-plan.ts";
import { endOfStep, stepsOf, type Step } from "../../../core/saw/steps.ts";
import { usePlannerNow } from "../store-context.ts";

/** A plan at the saw, and how far it is cut. */
export interface Work {
  readonly plan: SawPlan;
  readonly progress: SawProgress;
}

export interface Shown {
  readonly place: number;
  readonly copy: CopyProgress;
  readonly step: Step;
  readonly standing: "done" | "due" | "ahead";
}

/** Looking back and ahead ticks nothing off. */
export interface Cursor {
  /** Null once all is cut, unless one looks back. */
  readonly shown: Shown | null;
  readonly back: (() => void) | null;
  readonly forward: (() => void) | null;
  readonly showSheet: (place: number) => void;
  /** Returns to the step that is due. */
  readonly resume: () => void;
  /** Sets how many passes of the sheet in view are done. */
  readonly tick: (done: number) => void;
}

interface Spot {
  readonly place: number;
  /** The index of a pass. */
  readonly pass: number;
}

export function useCursor(plan: SawPlan, progress: SawProgress): Cursor {
  const planner = usePlannerNow();
  const [looking, look] = useState<(Spot & { readonly plan: SawPlan }) | null>(null);
  const goTo = (spot: Spot) => (): void => look({ ...spot, plan });
  const resume = (): void => look(null);
  const lastOf = (place: number): Spot => ({ place, pass: plan.passesOf(plan.copyAt(place).layout).length - 1 });
  const dueOn = (place: number): Spot => {
    const { done } = progressOf(progress, plan.copyAt(place));
    return { place, pass: done > lastOf(place).pass ? 0 : done };
  };
  const showSheet = (place: number): void => goTo(dueOn(Math.max(0, Math.min(place, plan.sheetCount - 1))))();

  const working = placeToWork(plan, progress);
  const spot = looking?.plan === plan ? looking : working === null ? null : dueOn(working);
  if (!spot) {
    return { shown: null, back: goTo(lastOf(plan.sheetCount - 1)), forward: null, showSheet, resume, tick: resume };
  }

  const { place } = spot;
  const copy = progressOf(progress, plan.copyAt(place));
  const step = stepsOf(plan.passesOf(copy.layout)).findLast(({ start }) => start <= spot.pass)!;
  const end = endOfStep(step);
  const before = step.start > 0 ? { place, pass: step.start - 1 } : place > 0 && lastOf(place - 1);
  const after =
    end <= lastOf(place).pass ? { place, pass: end } : place + 1 < plan.sheetCount && { place: place + 1, pass: 0 };
  return {
    shown: { place, copy, step, standing: copy.done >= end ? "done" : copy.done >= step.start ? "due" : "ahead" },
    back: before ? goTo(before) : null,
    forward: after ? goTo(after) : working === null ? resume : null,
    showSheet,
    resume,
    tick(done) {
      planner().setSawProgress(withDone(plan, progress, copy, done));
      // A sheet with no tick left is no longer the one last worked on.
      look(done === 0 ? { place, pass: 0, plan } : null);
    },
  };
}
