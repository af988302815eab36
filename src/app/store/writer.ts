import type { StoreApi } from "zustand";
import { withGroups, withGroupsKept } from "../../core/grain.ts";
import type { Job } from "../../core/job.ts";
import { msg, plural } from "../../core/message.ts";
import { NOTHING_CUT, type Cutting } from "../../core/saw/cutting.ts";
import { sameDocument, withCutsFollowing } from "../storage/document.ts";
import { rebased } from "./carried-plan.ts";
import { CAUSES, type Cause } from "./causes.ts";
import { canTakeBack, fieldsChanged, NO_HISTORY, stepOf, travelled, withJobId, withStep } from "./history.ts";
import type { Change, History } from "./history.ts";
import type { Notice } from "./notice-slice.ts";
import { sameProblem } from "./same-problem.ts";
import { whyNotOnCuts } from "./saw/keeping-cuts.ts";
import { isStaleNotice } from "./stale-notices.ts";
import type { CommitListener, HistorySlice, State, Writer } from "./state.ts";
import { viewRepairs } from "./view/keep-view.ts";

/** A grain group goes with its last front but one, which whoever deletes or replaces parts may not expect. */
function lostGroupsNotice(before: Job, after: Job): Notice | null {
  if (!before.grainGroups || before.parts === after.parts) return null;
  const spared = withGroupsKept(before, withGroups(after, before.grainGroups));
  const remaining = new Set([spared, after].flatMap(({ grainGroups = [] }) => grainGroups.map(({ id }) => id)));
  const lost = before.grainGroups.filter(({ id }) => !remaining.has(id));
  if (lost.length === 0) return null;
  const isOne = lost.length === 1;
  const title = isOne
    ? msg`The grain group “${lost[0].id}” was removed`
    : plural(lost.length, "# grain group was removed", "# grain groups were removed");
  const detail = isOne
    ? msg`A group needs two fronts or more. Undo brings it back.`
    : msg`A group needs two fronts or more. Undo brings them back.`;
  return { topic: "edit", isCalm: true, title, detail };
}

function endsSolve(cause: Cause, { job: before }: State, job = before): boolean {
  const when = CAUSES[cause].endsSolve;
  return when === "if-outdated" ? job.pins !== before.pins || !sameProblem(job, before) : when === "always";
}

/** Why the job's plan cannot change so, with the cuts that are made. */
function refusalOf(cause: Cause, before: State, { jobId, solved }: State): Notice | null {
  const isOtherPlan = jobId === before.jobId && solved?.plan.layouts !== before.solved?.plan.layouts;
  const reason = "keepsCuts" in CAUSES[cause] && isOtherPlan && whyNotOnCuts(before, solved);
  if (!reason) return null;
  const detail = msg`${reason}. If the cuts were not made, untick them at the saw.`;
  return { topic: "edit", title: msg`The plan stays as it is`, detail };
}

/** The one way to change the document, the record of what was cut, and the stock. */
export function createWriter({ getState, setState }: StoreApi<State>): Writer & { readonly history: HistorySlice } {
  const listeners: CommitListener[] = [];
  /** What was cut, by job. It stands outside the history, so no undo can take a cut back. */
  const cuttings = new Map<string, Cutting>();
  let group: { hasStep: boolean } | null = null;

  function historyAfter(cause: Cause, before: State): History | null {
    const { history } = CAUSES[cause];
    if (history === "clear") cuttings.clear();
    if (history !== "step") return history === "clear" ? NO_HISTORY : null;
    if (group?.hasStep) return null;
    if (group) group.hasStep = true;
    return withStep(before);
  }

  const commit: Writer["commit"] = (cause, given) => {
    const changesTo = typeof given === "function" ? given : () => given;
    const shown = getState();
    let changes = changesTo(shown);
    if (endsSolve(cause, shown, changes.job)) shown.leaveSolve();
    const before = getState();
    if (before.solved !== shown.solved) changes = changesTo(before);
    let next = { ...before, ...changes };
    if (cause === "edit" && sameDocument(next, before)) return;

    if (changes.job || changes.solved) next.solved = rebased(next.solved, next.job);
    const refusal = refusalOf(cause, before, next);
    if (refusal) return before.notify(refusal);
    if (next.solved !== before.solved) next = withCutsFollowing(next);
    if (cause === "open" || cause === "load") next.practice = null;
    next = { ...next, ...historyAfter(cause, before), ...viewRepairs(next, before) };
    cuttings.set(next.jobId, { cuts: next.cuts, sawing: next.sawing });
    setState(next);
    renewNotices(next, before, cause);
    for (const listener of listeners) listener(cause, before);
  };

  function travel(side: keyof History): void {
    const step = getState()[side].at(-1);
    if (!step) return;
    const cutting = (): Cutting => cuttings.get(step.jobId) ?? NOTHING_CUT;
    commit("undo", (state) => ({ ...step, ...cutting(), ...travelled(state, side) }));
  }

  function takeBack(change: Change): void {
    const state = getState();
    if (!canTakeBack(state, change)) return;
    const [{ before, after }, fields] = [change, fieldsChanged(change)];
    const isLast = state.past.at(-1) === before && fieldsChanged({ before: after, after: stepOf(state) }).length === 0;
    if (isLast) return travel("past");
    commit(fields.includes("solved") ? "plan" : "edit", Object.fromEntries(fields.map((each) => [each, before[each]])));
  }

  return {
    commit,
    onCommit: (listener) => void listeners.push(listener),
    fork(jobId, copy) {
      const state = getState();
      cuttings.set(copy.jobId, { cuts: copy.cuts, sawing: copy.sawing });
      commit("fork", { ...(state.jobId === jobId && copy), ...withJobId(state, jobId, copy.jobId) });
    },
    history: {
      ...NO_HISTORY,
      undo: () => travel("past"),
      redo: () => travel("future"),
      lastChange: () => ({ before: getState().past.at(-1)!, after: stepOf(getState()) }),
      takeBack,
      asOneStep(run, joinsLast = false) {
        const outer = group;
        group ??= { hasStep: joinsLast && getState().future.length === 0 };
        try {
          run();
        } finally {
          group = outer;
        }
      },
    },
  };
}

function renewNotices(now: State, before: State, cause: Cause): void {
  for (const notice of before.notices) if (isStaleNotice(notice, now, before, cause)) now.dismiss(notice.topic);
  const lost = now.jobId === before.jobId && lostGroupsNotice(before.job, now.job);
  if (lost) now.notify(lost);
}
