import type { ComponentType } from "react";

export interface LearnView {
  readonly id: string;
  readonly label: string;
  readonly description: string;
  readonly load: () => Promise<ComponentType<{ readonly onClose: () => void }>>;
}

/** The entries of the Learn menu. Each view is loaded when it is first opened. */
export const LEARN_VIEWS: readonly LearnView[] = [
  // One entry to a view.
  {
    id: "compare",
    label: "Compare methods",
    description: "Run several on this job, side by side",
    load: async () => (await import("../trials/TrialsView.tsx")).TrialsView,
  },
  {
    id: "analysis",
    label: "Analyse the job",
    description: "Its sizes, stacks, defects and bounds",
    load: async () => (await import("../analysis/AnalysisView.tsx")).AnalysisView,
  },
];
