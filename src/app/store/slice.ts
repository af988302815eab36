import type { JobDocument } from "../storage/document.ts";
import type { Cause } from "./causes.ts";

/** Changes that rest on the plan are given as a function, since a solve that ends may hand in a later one. */
export type Commit<State> = (cause: Cause, changes: Partial<State> | ((state: State) => Partial<State>)) => void;

type OnlyByCommit = Partial<Record<keyof JobDocument | "stock" | "past" | "future", never>>;

/** Makes one part of the store. `Needs` names the other slices that it uses. `set` reaches only the view. */
export type Slice<Own, Needs = unknown> = (
  set: (changes: Partial<Own & Needs> & OnlyByCommit) => void,
  get: () => Own & Needs & JobDocument,
  commit: Commit<Own & Needs & JobDocument>,
) => Own;
