import { expect } from "vitest";
import { EXAMPLES } from "../../../src/app/examples/examples.ts";
import { createPlannerStore } from "../../../src/app/store/create-store.ts";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import { measure } from "../../../src/core/measures.ts";
import { english } from "../../../src/core/message.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { planFromJson } from "../../../src/formats/plan-file.ts";

export const FIRST_EXAMPLE = EXAMPLES[0].job;
export const PLYWOOD = EXAMPLES.find(({ job }) => job.name === "Plywood with knots").job;

/** Matches a message whose English is, or matches, `text`. */
export const saying = (text) => ({
  asymmetricMatch: (message) => expect.arrayContaining([text]).asymmetricMatch([english(message)]),
});

export const JOB = jobFromJson({
  format: "sheetwise-job",
  version: 1,
  goal: "most-value",
  sheets: [{ id: "S", width: 30, height: 10 }],
  parts: [{ id: "A", width: 10, height: 10, quantity: null }],
});

/** A valid plan for JOB with one, two or three parts. */
export function planWith(parts: number) {
  const box = (x: number, width: number) => ({ x, y: 0, width, height: 10 });
  const children = [
    ...Array.from({ length: parts }, (_, i) => ({ kind: "part", part: "A", rotated: false, ...box(i * 10, 10) })),
    ...(parts < 3 ? [{ kind: "waste", ...box(parts * 10, 30 - parts * 10) }] : []),
  ];
  return planFromJson({
    ...{ format: "sheetwise-plan", version: 1, method: "auto", status: "feasible", unplaced: [] },
    layouts: [{ sheet: "S", count: 1, root: { kind: "cut", direction: "vertical", ...box(0, 30), children } }],
    summary: { value: parts * 100, cost: 300, sheets: 1, waste: 300 - parts * 100, bound: null, seconds: 0 },
  });
}

/** A store whose solves report and end when the test says so. */
export function puppetStore(findAlternatives?) {
  const solves = [];
  const store = createPlannerStore({
    threads: 1,
    findAlternatives,
    solve: (request, { onProgress, signal }) =>
      new Promise((resolve, reject) => {
        const progressOf = (plan) => ({ plan, measures: measure(request.job, plan.layouts) });
        const end = (plan, failure = null, isAnswer = true) =>
          resolve({ ...progressOf(plan), failure, isAnswer, ending: signal.aborted ? "stopped" : "limit" });
        const endWithNothing = (failure = null) => end(finishEdit(request.job, [], null), failure, false);
        solves.push({ request, signal, reject, end, endWithNothing, report: (plan) => onProgress(progressOf(plan)) });
      }),
  });
  return { store, solves, state: store.getState, undoSteps: () => store.getState().past.length };
}
