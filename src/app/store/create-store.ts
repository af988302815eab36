import { createStore } from "zustand";
import { documentSlice } from "./document-slice.ts";
import { goalSlice } from "./editing/goal-slice.ts";
import { sheetSlice } from "./editing/sheet-slice.ts";
import { importSlice } from "./files/import-slice.ts";
import { handSlice } from "./hand/hand-slice.ts";
import { pinSlice } from "./hand/pin-slice.ts";
import { noticeSlice } from "./notice-slice.ts";
import { isLocked } from "./practice/lock.ts";
import { practiceSlice } from "./practice/practice-slice.ts";
import { repairSlice } from "./saw/repair-slice.ts";
import { sawSlice } from "./saw/saw-slice.ts";
import { keepingCuts } from "./saw/solving-uncut.ts";
import { alternativesSlice } from "./solving/alternatives-slice.ts";
import { keptSlice } from "./solving/kept-slice.ts";
import { liveSlice } from "./solving/live-slice.ts";
import { solveSlice, type Solver } from "./solving/solve-slice.ts";
import type { PlannerStore, State, Writer } from "./state.ts";
import { stockSlice } from "./stock/stock-slice.ts";
import { frameSlice } from "./view/frame-slice.ts";
import { playerSlice } from "./view/player-slice.ts";
import { viewSlice } from "./view/view-slice.ts";
import { createWriter } from "./writer.ts";

/** What belongs to the page and not to a job, and so is the same in a lesson. */
function sharedBy(state: State): Partial<State> {
  const { theme, presenting, notices, settings, stock } = state;
  const { setTheme, setPresenting, notify, dismiss, changeSettings, changeStock } = state;
  const actions = { setTheme, setPresenting, notify, dismiss, changeSettings, changeStock };
  return { theme, presenting, notices, settings, stock, ...actions };
}

/** With `own`, the store is for lessons and exercises. A job that is opened in it opens in `own`. */
export function createPlannerStore(solver: Solver, own?: PlannerStore): PlannerStore {
  const api = createStore(() => ({}) as State);
  const { getState: get, setState, subscribe } = api;
  const set = (changes: Partial<State>): void => setState(changes);
  const { history, ...writer } = createWriter(api);
  const commit: Writer["commit"] = (cause, changes) => (own && cause === "open" ? own : writer).commit(cause, changes);
  const store: PlannerStore = {
    ...{ ...writer, commit, getState: get, subscribe, solver },
    get own() {
      return own ?? store;
    },
  };
  const planner = keepingCuts(solver, get);
  // The commands load with the selection's bar, so a key press waits for no download.
  const pinCommands = async () => (isLocked(get()) ? null : import("./hand/pin-commands.ts"));

  setState({
    ...history,
    ...alternativesSlice(planner.findAlternatives)(set, get, commit),
    ...documentSlice(set, get, commit),
    ...frameSlice(set, get, commit),
    ...goalSlice(set, get, commit),
    ...handSlice(set, get, commit),
    ...importSlice(set, get, commit),
    ...keptSlice(set, get, commit),
    ...liveSlice(store, set),
    ...noticeSlice(set, get, commit),
    ...pinSlice(get),
    togglePin: async () => (await pinCommands())?.togglePinOnSelection(store),
    fillLeftover: async () => (await pinCommands())?.fillSelection(store, (stopFilling) => set({ stopFilling })),
    ...playerSlice(set, get, commit),
    ...practiceSlice<PlannerStore>(own !== undefined)(set, get, commit),
    ...repairSlice(solver.repair)(set, get, commit),
    ...sawSlice(set, get, commit),
    ...sheetSlice(set, get, commit),
    ...solveSlice(planner)(set, get, commit),
    ...stockSlice(set, get, commit),
    ...viewSlice(set, get, commit),
    ...(own && sharedBy(own.getState())),
  } satisfies State);
  own?.subscribe((state) => set(sharedBy(state)));
  return store;
}
