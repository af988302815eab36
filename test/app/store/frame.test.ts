import { afterEach, expect, test, vi } from "vitest";
import { createPlannerStore } from "../../../src/app/store/create-store.ts";
import type { Solver } from "../../../src/app/store/solving/solve-slice.ts";

afterEach(() => void vi.unstubAllGlobals());

/** Each call of what it returns is a visit in the same browser. */
function browserWith(preferences: Record<string, string>) {
  const items = new Map(Object.entries(preferences).map(([name, text]) => [`sheetwise.v1.${name}`, text]));
  vi.stubGlobal("localStorage", {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, text: string) => items.set(key, text),
    removeItem: (key: string) => items.delete(key),
  });
  return () => createPlannerStore({} as Solver).getState;
}

test("folds, sizes and the tree's side are remembered, and a tree that fills the window is not", () => {
  const visit = browserWith({});
  const first = visit();
  expect(first().unfolded).toEqual({ job: true, tree: true, plan: false });
  first().showPlanView("outline");
  first().foldPane("job");
  first().resizePane("tree-beside", 333);
  first().setTreeSide("beside");
  first().setTreeFills(true);
  expect(visit()()).toMatchObject({
    ...{ unfolded: { job: false, tree: true, plan: true }, paneSizes: { "tree-beside": 333, "tree-below": null } },
    ...{ treeSide: "beside", treeFills: false, raised: null },
  });
});

test("the first release's width of the job pane holds, and damaged preferences are passed over", () => {
  const state = browserWith({ "job-pane": "480", "plan-pane": "wide", "tree-below-pane": "-3", "tree-side": "up" })()();
  expect(state).toMatchObject({ paneSizes: { job: 480, plan: null, "tree-below": null }, treeSide: null });
});

test("asking for the job ends the views that hide it", () => {
  const state = browserWith({})();
  state().setTreeFills(true);
  state().setOverview(true);
  state().showPane("job");
  expect(state()).toMatchObject({ treeFills: false, overview: false, raised: "job" });
});
