import type { ComponentType } from "react";
import { msg, type Message } from "../../../core/message.ts";

export interface LearnView {
  readonly id: string;
  readonly label: Message;
  readonly description: Message;
  /** It would solve a lesson or an exercise for the student. */
  readonly spoilsPractice?: boolean;
  readonly load: () => Promise<ComponentType<{ readonly onClose: () => void }>>;
}

/** The entries of the Learn menu. Each view is loaded when it is first opened. */
export const LEARN_VIEWS: readonly LearnView[] = [
  {
    id: "lessons",
    label: msg`Lessons…`,
    description: msg`Guillotine cutting, learned on the sheet`,
    load: async () => (await import("../lessons/Choosers.tsx")).LessonsDialog,
  },
  {
    id: "exercises",
    label: msg`Beat the solver…`,
    description: msg`Lay out a sheet by hand, for a score`,
    load: async () => (await import("../lessons/Choosers.tsx")).ExercisesDialog,
  },
  {
    id: "hand-out",
    label: msg`Hand out as an exercise…`,
    description: msg`The open job, as a link for students`,
    load: async () => (await import("../lessons/LinkDialogs.tsx")).HandOutDialog,
  },
  {
    id: "watch",
    label: msg`Watch a method`,
    description: msg`Step through a published method as it works`,
    load: async () => (await import("../watch/WatchView.tsx")).WatchView,
  },
  {
    id: "compare",
    label: msg`Compare methods`,
    description: msg`Run several on this job, side by side`,
    spoilsPractice: true,
    load: async () => (await import("../trials/TrialsView.tsx")).TrialsView,
  },
  {
    id: "analysis",
    label: msg`Analyse the job`,
    description: msg`Its sizes, stacks, defects and bounds`,
    load: async () => (await import("../analysis/AnalysisView.tsx")).AnalysisView,
  },
];
