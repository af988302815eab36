import { viewState } from "../../store/view/view-state.ts";

export type JobTab = "parts" | "stock" | "rules";
export type PartsRequest = "add" | "search" | "expand";

interface JobTabs {
  readonly tab: JobTab;
  /** Waits until the list of parts has loaded and takes it. */
  readonly request: PartsRequest | null;
}

export const useJobTabs = viewState<JobTabs>({ tab: "parts", request: null });

export function showJobTab(tab: JobTab): void {
  if (tab === useJobTabs.getState().tab) return;
  // Leaving a box enters its text, which would be lost with the tab.
  document.querySelector<HTMLElement>(".job-pane input:focus")?.blur();
  useJobTabs.setState({ tab, request: null });
}

export function askOfParts(request: PartsRequest): void {
  showJobTab("parts");
  // The rest of the page takes no focus until the menu that asked has gone.
  requestAnimationFrame(() => useJobTabs.setState({ request }));
}
