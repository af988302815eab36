interface Effects {
  /** Whether it is an undo step, leaves the steps as they are, or starts the history afresh. */
  readonly history: "step" | "keep" | "clear";
  /** "if-outdated": only where the solve would be left working on another problem. */
  readonly endsSolve: "always" | "if-outdated" | "never";
  /** "soon" keeps the copying of a large plan out of the task that draws it. */
  readonly save: "now" | "soon" | "throttled" | "never";
  /** It is refused if its plan does not keep the cuts that are made. */
  readonly keepsCuts?: true;
}

/** Every reason for which a job, its plan, its ticks or the stock can change, and what follows from it. */
export const CAUSES = {
  /** The user changes the job, its drafts or its kept plans. */
  edit: { history: "step", endsSolve: "if-outdated", save: "now" },
  /** The user chooses, makes or repairs a plan. */
  plan: { history: "step", endsSolve: "always", save: "soon", keepsCuts: true },
  /** Another job takes the place of the open one, which undo brings back. */
  open: { history: "step", endsSolve: "always", save: "now" },
  /** A stored job, a link or a lesson is opened. */
  load: { history: "clear", endsSolve: "always", save: "now" },
  /** Another tab's version of the open job is taken over. */
  sync: { history: "clear", endsSolve: "always", save: "now" },
  /** The open job goes on as a copy, since another tab changed it too. */
  fork: { history: "keep", endsSolve: "never", save: "now" },
  /** Undo or redo. */
  undo: { history: "keep", endsSolve: "always", save: "now", keepsCuts: true },
  /** A running solve has found a better plan. */
  improved: { history: "keep", endsSolve: "never", save: "throttled", keepsCuts: true },
  /** Its first, where that takes the place of a current plan, which undo brings back. */
  outdone: { history: "step", endsSolve: "never", save: "throttled", keepsCuts: true },
  /** Live's plan for an edit, which is part of that edit's undo step. */
  followed: { history: "keep", endsSolve: "never", save: "soon", keepsCuts: true },
  solved: { history: "keep", endsSolve: "never", save: "soon" },
  /** The record of what was cut is added to, here or by another tab. */
  tick: { history: "keep", endsSolve: "never", save: "now" },
  stock: { history: "keep", endsSolve: "never", save: "now" },
  /** The job's offcuts follow the stock list. Every tab does this, so saving it would only make them conflict. */
  restock: { history: "keep", endsSolve: "if-outdated", save: "never" },
} as const satisfies Record<string, Effects>;

export type Cause = keyof typeof CAUSES;
