// TEMPORARY: use ui/store-context.ts
import { BROWSER_SOLVER } from "./browser-solver.ts";
import { createPlannerStore } from "./create-store.ts";

export const store = createPlannerStore(BROWSER_SOLVER);
export const planner = store.getState;
