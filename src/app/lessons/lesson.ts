import type { Rect } from "../../core/geometry.ts";
import { DEFAULT_RULES, JOB_DEFAULTS, type Job, type Part, type Rules, type Sheet } from "../../core/job.ts";
import type { Length } from "../../core/length.ts";
import { measure } from "../../core/measures.ts";
import { msg, say, type Message } from "../../core/message.ts";
import type { PartNode } from "../../core/plan.ts";
import { partsIn } from "../../core/cut-tree/tree.ts";
import type { Move, Work } from "./work.ts";

/** What a step draws over the sheet. */
export interface Guides {
  /** Parts that are only pencilled in. */
  readonly outlines?: readonly Rect[];
  /** Distances from the left edge. */
  readonly positions?: readonly Length[];
}

export interface Step {
  readonly job: Job;
  /** Makes the layout that the step opens with. */
  readonly start?: readonly Move[];
  readonly text: Message;
  readonly task: Message;
  readonly hint: Message;
  /** Said once the task is done. */
  readonly moral: Message;
  /** What "Show me" does, from the start. */
  readonly solution: readonly Move[];
  readonly isDone: (work: Work) => boolean;
  /** How far the student has come. */
  readonly progress?: (work: Work) => Message;
  /** The value that the text calls the best possible. */
  readonly optimum?: number;
  readonly guides?: Guides;
}

export interface Lesson {
  /** Finished lessons are remembered by it. */
  readonly id: string;
  readonly title: Message;
  readonly summary: Message;
  readonly steps: readonly Step[];
}

/** One sheet in centimetres, cut with a blade of no width. Parts go by their names. */
export function cardJob(title: Message, sheet: Sheet, parts: Omit<Part, "id">[], rules: Partial<Rules> = {}): Job {
  return {
    get name() {
      return say(title);
    },
    unit: "cm",
    goal: "most-value",
    ...JOB_DEFAULTS,
    sheets: [{ ...sheet, id: "S1" }],
    parts: parts.map((part) => ({ ...part, id: part.name })),
    rules: { ...DEFAULT_RULES, ...rules },
  };
}

/** In the order in which they come off. */
export function partsOf({ layouts }: Work): PartNode[] {
  return layouts.flatMap(({ root }) => partsIn(root));
}

function valueOf({ job, layouts }: Work): number {
  return measure(job, layouts).value;
}

type Target = Required<Pick<Step, "optimum" | "isDone" | "progress">>;

export function reaching(optimum: number): Target {
  return {
    optimum,
    isDone: (work) => valueOf(work) >= optimum,
    progress: (work) => msg`Value ${valueOf(work)} of ${optimum}`,
  };
}

/** The student reaches the optimum, and then finds that one part more is refused. */
export function reachingLimit(optimum: number): Target {
  const { isDone, progress } = reaching(optimum);
  return {
    optimum,
    isDone: (work) => isDone(work) && work.refusal !== null,
    progress: (work) => (isDone(work) ? msg`Now try the part that is left` : progress(work)),
  };
}
