import { finishEdit } from "../../../core/edit/finish.ts";
import { joinLeftovers } from "../../../core/edit/knife.ts";
import { takeOut, turn } from "../../../core/edit/move.ts";
import { removeSheet } from "../../../core/edit/sheets.ts";
import type { NodeRef } from "../../../core/edit/types.ts";
import { msg, type Message } from "../../../core/message.ts";
import type { PlanNode } from "../../../core/plan.ts";
import { nodeAt, partsIn } from "../../../core/cut-tree/tree.ts";
import { pieceName, spot } from "../../tools/hand-words.ts";
import { leavesOf, parentOf, samePath } from "../../tools/leaves.ts";
import { isStale, shownLayout } from "../selectors.ts";
import type { PlannerStore, State } from "../state.ts";
import { makeEdit, selectedRef } from "./hand-edits.ts";

export interface Selection {
  readonly ref: NodeRef;
  readonly root: PlanNode;
  readonly node: PlanNode;
  readonly name: Message;
  readonly hasParts: boolean;
}

export function selectionOf(state: State): Selection | null {
  const [ref, root] = [selectedRef(state), shownLayout(state)?.root];
  const node = ref && root && nodeAt(root, ref.path);
  if (!ref || !root || !node) return null;
  return { ref, root, node, name: pieceName(state.job, node, ref.path.length), hasParts: partsIn(node).length > 0 };
}

export function turnSelection(store: PlannerStore): void {
  const chosen = selectionOf(store.getState());
  if (chosen) makeEdit(store, msg`${chosen.name} turned`, ({ job, layouts }) => turn(job, layouts, chosen.ref));
}

/** Parts go to the tray, a whole sheet goes back to stock, and a leftover loses the cuts that part it from others. */
export function removeSelection(store: PlannerStore): void {
  const chosen = selectionOf(store.getState());
  if (!chosen) return;
  const { ref, name, hasParts } = chosen;
  if (ref.path.length === 0)
    makeEdit(store, msg`Sheet removed`, ({ job, layouts }) => removeSheet(job, layouts, ref.layout));
  else if (hasParts)
    makeEdit(store, msg`${name} taken off to the tray`, ({ job, layouts }) => takeOut(job, layouts, ref));
  else makeEdit(store, msg`Leftovers joined`, ({ job, layouts }) => joinLeftovers(job, layouts, ref));
}

export function startEmpty(store: PlannerStore): void {
  const { job, solved, applyHandEdit } = store.getState();
  const plan = finishEdit(job, [], solved?.job === job ? solved.plan : null);
  applyHandEdit({ plan, said: msg`Every part is in the tray` });
}

function choose(store: PlannerStore, path: NodeRef["path"]): void {
  store.getState().select(path);
  const { job, say } = store.getState();
  const chosen = selectionOf(store.getState());
  if (chosen) say(msg`${spot(job, chosen.node, chosen.ref, path.length)} selected`);
}

export function selectParent(store: PlannerStore): void {
  const chosen = selectionOf(store.getState());
  const path = chosen && parentOf(chosen.root, chosen.ref.path);
  if (path) choose(store, path);
}

/** Goes through the sheet's parts and leftovers in cutting order. */
export function selectNext(store: PlannerStore, by: 1 | -1): void {
  const state = store.getState();
  const root = shownLayout(state)?.root;
  if (!root || isStale(state)) return;
  const leaves = leavesOf(root);
  const here = leaves.findIndex(({ path }) => samePath(path, state.selected));
  const next = leaves.at(here < 0 ? Math.min(by, 0) : (here + by) % leaves.length);
  if (next) choose(store, next.path);
}
