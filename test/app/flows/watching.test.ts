import { expect, test } from "vitest";
import { WATCHED_JOBS } from "../../../src/app/examples/to-watch.ts";
import { english } from "../../../src/core/message.ts";
import { stepDrawing } from "../../../src/report/trace/step-picture.ts";
import { stepsOf } from "../../../src/report/trace/steps.ts";
import { recordTrace } from "../../../src/solvers/trace/record.ts";

const RECURSION = ["Positions", "Call", "Cut", "Refused cut", "Memo hit", "Memo entry", "Bound", "Whole sheet"];
const BINS = ["Model", "Strips", "Rows", "Cells", "Parts"];

test.each([
  ["qhdp", 50_000, RECURSION],
  ["ihdp", 50_000, RECURSION],
  ["ihts-p", 5000, ["New strip", "Placing", "Slip", "Pruned", "Strip kept", "End of round", "Tabu restart"]],
  ["complete-mip", 50_000, BINS],
  ["iterative-mip", 50_000, [...BINS, "Halves"]],
])("the example for %s shows each of its topics, and every step has a drawing", async (method, work, topics) => {
  const job = WATCHED_JOBS[method]();
  const steps = stepsOf(job, await recordTrace({ job, method, seed: 1, limit: { work } }));
  expect(new Set(steps.map(({ topic }) => english(topic)))).toEqual(new Set([...topics, "Result"]));
  expect(english(steps.at(-1).sentence)).toContain("the checker passes the plan");
  const shapes = steps.map((step) => stepDrawing(job, step, "light", 1200, 600).match(/<rect/g).length);
  expect(Math.min(...shapes)).toBeGreaterThan(2);
});
