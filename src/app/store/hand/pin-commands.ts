import { textOf } from "../../../core/input-error.ts";
import { msg, plural } from "../../../core/message.ts";
import { fillingJob, withFilling } from "../../../core/pins/fill.ts";
import { isPinned, togglePin } from "../../../core/pins/toggle.ts";
import { nodeAt, partsIn } from "../../../core/cut-tree/tree.ts";
import { pieceName } from "../../tools/hand-words.ts";
import type { PlannerStore, State } from "../state.ts";
import { makeEdit, selectedRef } from "./hand-edits.ts";

const FILL_SECONDS = 2;

export function isSelectionPinned(state: State): boolean {
  const at = selectedRef(state);
  return at !== null && isPinned(state.job, state.solved?.plan.layouts ?? [], at);
}

export function togglePinOnSelection(store: PlannerStore): void {
  store.getState().holdStill();
  const state = store.getState();
  const [at, plan] = [selectedRef(state), state.solved?.plan];
  if (!at || !plan) return;
  const toggled = togglePin(state.job, plan.layouts, at);
  if (!toggled.ok) return state.refuse(toggled.message);
  const { job, layouts } = toggled;
  const name = pieceName(job, nodeAt(plan.layouts[at.layout].root, at.path)!, at.path.length);
  const done = isPinned(job, layouts, toggled.at) ? msg`${name} pinned` : msg`${name} unpinned`;
  const said = layouts.length > plan.layouts.length ? msg`${done}, on a sheet split off from its equals` : done;
  state.applyHandEdit({ job, plan: { ...plan, layouts }, show: toggled.at, said });
}

export async function fillSelection(
  store: PlannerStore,
  offerStop: (stop: (() => void) | null) => void,
): Promise<void> {
  store.getState().holdStill();
  const state = store.getState();
  const { job, solved, settings, refuse } = state;
  const at = selectedRef(state);
  if (!at || !solved || state.stopFilling) return;
  const { layouts } = solved.plan;
  const piece = fillingJob(job, layouts, at);
  if (!piece.ok) return refuse(piece.message);

  const controller = new AbortController();
  const stopFilling = (): void => controller.abort();
  const isWanted = (): boolean => {
    const now = store.getState();
    return now.job === job && now.solved?.plan.layouts === layouts && !now.run;
  };
  state.stopSeeking();
  state.say(msg`Filling the leftover`);
  offerStop(stopFilling);
  const unsubscribe = store.subscribe(() => isWanted() || stopFilling());
  try {
    const request = { job: piece.job, method: "auto", limit: { seconds: FILL_SECONDS }, seed: settings.seed };
    const { plan, failure } = await store.solver.solve({ ...request, threads: 1 }, { signal: controller.signal });
    const count = plan.layouts.flatMap(({ root }) => partsIn(root)).length;
    if (!isWanted() || (count === 0 && controller.signal.aborted)) return;
    if (count === 0 && failure) return refuse(failure);
    const said = msg`Leftover filled with ${plural(count, "# part", "# parts")}`;
    makeEdit(store, said, () => withFilling(job, layouts, at, plan));
    if (failure)
      state.notify({ topic: "solve", title: msg`The filling stopped early, with its best so far`, detail: failure });
  } catch (error) {
    if (isWanted()) refuse(textOf(error));
  } finally {
    unsubscribe();
    offerStop(null);
  }
}
