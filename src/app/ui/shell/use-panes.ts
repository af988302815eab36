import { isPractice } from "../../store/selectors.ts";
import type { State } from "../../store/state.ts";
import type { Pane } from "../../store/view/frame-slice.ts";
import { usePlanner } from "../store-context.ts";
import { useIsNarrow } from "./use-is-narrow.ts";

export function isPaneShown(state: State, pane: Pane, isNarrow: boolean): boolean {
  if (pane === "job" && isPractice(state)) return false;
  if (isNarrow) return state.raised === pane;
  // The overview and the tree at full size take the width of the window.
  const givesWay = { job: state.overview || state.treeFills || state.presenting, tree: state.overview, plan: false };
  return state.unfolded[pane] && !givesWay[pane];
}

export function togglePane(state: State, pane: Pane, isNarrow: boolean): void {
  if (!isPaneShown(state, pane, isNarrow)) state.showPane(pane);
  else if (isNarrow) state.showPane("pattern");
  else state.foldPane(pane);
}

export function useIsShown(pane: Pane): boolean {
  const isNarrow = useIsNarrow();
  return usePlanner((state) => isPaneShown(state, pane, isNarrow));
}
