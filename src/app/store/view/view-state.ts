import { create, type StoreApi, type UseBoundStore } from "zustand";

/** For what a few components share and no slice reads, such as the open tab. A lesson sees the same one as the job. */
export function viewState<State>(initial: State): UseBoundStore<StoreApi<State>> {
  return create<State>(() => initial);
}
