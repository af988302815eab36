import { useStore } from "zustand";
import { solveInWorkers, warmWorkers } from "../../../workers/browser/solve.ts";
import { METHOD_LIST } from "../../../workers/methods.ts";
import { createTrialStore, type TrialState } from "./trial-store.ts";

/** Time for a thread to start, and for the page to draw the last result. */
const SETTLE_MS = 200;

function prepare(): Promise<void> {
  warmWorkers(1);
  return new Promise((resume) => setTimeout(resume, SETTLE_MS));
}

const trialStore = createTrialStore(
  { solve: solveInWorkers, prepare },
  METHOD_LIST.map(({ name }) => name),
);

export function useTrials(): TrialState {
  return useStore(trialStore);
}
