import { finishEdit } from "../../../core/edit/finish.ts";
import { reorder } from "../../../core/edit/reorder.ts";
import { moveSheet } from "../../../core/edit/sheets.ts";
import { refuse, type EditResult, type NodeRef } from "../../../core/edit/types.ts";
import { parentAt } from "../../../core/cut-tree/tree.ts";
import { msg } from "../../../core/message.ts";
import { whyNotOnCuts } from "../saw/keeping-cuts.ts";
import type { State } from "../state.ts";

/** What it would give to make a piece the `to`-th of its siblings, or a whole sheet the `to`-th layout. */
export function reordered(state: State, ref: NodeRef, to: number): EditResult {
  const result = movedInOrder(state, ref, to);
  if (!result.ok) return result;
  const solved = state.solved!;
  const clash = whyNotOnCuts(state, { ...solved, plan: { ...solved.plan, layouts: result.layouts } });
  return clash ? refuse("selection", clash) : result;
}

function movedInOrder({ job, solved }: State, ref: NodeRef, to: number): EditResult {
  if (solved?.job !== job)
    return refuse("selection", msg`The job has changed since this plan was made. Solve it again`);
  const { layouts } = solved.plan;
  if (ref.path.length > 0) return reorder(job, layouts, ref, to);
  return layouts[to]
    ? moveSheet(job, layouts, ref.layout, to)
    : refuse("selection", to < 0 ? msg`This sheet is already cut first` : msg`This sheet is already cut last`);
}

export function applyReorder(state: State, ref: NodeRef, to: number): void {
  const result = reordered(state, ref, to);
  if (!result.ok) return state.refuse(result.message);
  const { plan } = state.solved!;
  const siblings = parentAt(plan.layouts[ref.layout].root, ref.path)?.children ?? plan.layouts;
  state.applyHandEdit({
    plan: finishEdit(state.job, result.layouts, plan),
    show: result.at ?? undefined,
    said: msg`Moved to place ${to + 1} of ${siblings.length} in the order of cutting`,
  });
}

/** Moves the selected piece one place earlier or later. */
export function stepSelection(state: State, by: 1 | -1): void {
  const { activeLayout: layout, selected, solved } = state;
  if (layout === null || !selected || !solved) return;
  let path = selected;
  while (parentAt(solved.plan.layouts[layout]?.root, path)?.children.length === 1) path = path.slice(0, -1);
  applyReorder(state, { layout, path }, (path.at(-1) ?? layout) + by);
}
