import { checkLayouts } from "../../../core/check.ts";
import { nodeAt, wasteOf } from "../../../core/cut-tree/tree.ts";
import { finishEdit } from "../../../core/edit/finish.ts";
import { trayOf } from "../../../core/edit/tray.ts";
import { refuse, type EditResult, type NodeRef, type Refusal, type Target } from "../../../core/edit/types.ts";
import { contains, type Rect } from "../../../core/geometry.ts";
import { usableDefects, usableRect, type Job } from "../../../core/job.ts";
import { msg, type Message } from "../../../core/message.ts";
import type { Layout, Plan } from "../../../core/plan.ts";
import { isHit, partsCut, sawPlan } from "../../../core/saw/saw-plan.ts";
import type { Surroundings } from "../../tools/knife-stops.ts";
import { sameProblem } from "../same-problem.ts";
import { isStale, shownLayout, shownSheet } from "../selectors.ts";
import type { PlannerStore, State } from "../state.ts";

/** What work by hand starts from. */
export interface EditBase {
  readonly ok: true;
  readonly job: Job;
  readonly layouts: readonly Layout[];
  /** The plan whose bound still holds. */
  readonly plan: Plan | null;
}

const NO_LAYOUTS: readonly Layout[] = [];

/** A plan for an earlier form of the job can be worked on as long as it can still be cut, as after adding a part. */
export function editBaseOf({ job, solved }: Pick<State, "job" | "solved">): EditBase | Refusal {
  const layouts = solved?.plan.layouts ?? NO_LAYOUTS;
  if (!solved || solved.job === job) return { ok: true, job, layouts, plan: solved?.plan ?? null };
  // Checking the largest plan again would stall the page at each rename.
  const isChecked = solved.faults.length === 0 && solved.job.pins === job.pins && sameProblem(solved.job, job);
  if (isChecked || checkLayouts(job, layouts).length === 0) return { ok: true, job, layouts, plan: null };
  return refuse("selection", msg`This plan no longer fits the job. Solve again, or start from empty sheets`);
}

/** Enters an edit as one undo step, or says why it cannot be made. */
export function makeEdit(store: PlannerStore, said: Message, edit: (base: EditBase) => EditResult): boolean {
  const state = store.getState();
  const base = editBaseOf(state);
  const result = base.ok ? edit(base) : base;
  if (!result.ok) state.refuse(result.message);
  if (!result.ok || !base.ok) return false;
  const plan = finishEdit(base.job, result.layouts, base.plan);
  return state.applyHandEdit({ plan, said, show: result.at ?? undefined });
}

/** Whether the piece has a sound part that has come off every copy of its sheet. */
export function isCutAlready({ sawing, solved }: State, { layout, path }: NodeRef): boolean {
  if (!sawing || sawing.plan !== solved?.plan) return false;
  const plan = sawPlan(sawing.job, sawing.plan.layouts);
  const { root, count } = plan.layouts[layout];
  const piece = nodeAt(root, path)!;
  const isGiven = (part: Rect): boolean => contains(piece, part) && !isHit(plan, layout, part);
  return sawing.progress.filter((copy) => copy.layout === layout && partsCut(plan, copy).some(isGiven)).length >= count;
}

export function targetInView(state: State): Target | null {
  if (state.activeLayout !== null && shownLayout(state)) return { layout: state.activeLayout };
  const sheet = shownSheet(state);
  return sheet && { sheet: sheet.id };
}

export function showTarget(store: PlannerStore, target: Target): void {
  const { job, showLayout, showFreshSheet } = store.getState();
  if ("layout" in target) return showLayout(target.layout);
  const activeSheet = job.sheets.findIndex(({ id }) => id === target.sheet);
  if (activeSheet >= 0) showFreshSheet(activeSheet);
}

export function selectedRef(state: State): NodeRef | null {
  const { activeLayout: layout, selected: path } = state;
  return layout !== null && path && !isStale(state) ? { layout, path } : null;
}

export function surroundingsOf(state: State): Surroundings | null {
  const [base, sheet] = [editBaseOf(state), shownSheet(state)];
  if (!base.ok || !sheet) return null;
  const { rules } = base.job;
  const parts = trayOf(base.job, base.layouts).map(({ part }) => part);
  const own = [...new Set([...parts, ...base.job.parts])].filter(({ material }) => material === sheet.material);
  const root = shownLayout(state)?.root ?? wasteOf(usableRect(sheet, rules));
  return { root, kerf: rules.kerf, defects: usableDefects(sheet, rules), parts: own };
}
