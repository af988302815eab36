import { expect, test } from "vitest";
import { WATCHED_JOBS } from "../../../src/app/examples/to-watch.ts";
import type { Job } from "../../../src/core/job.ts";
import { toLength } from "../../../src/core/length.ts";
import { english } from "../../../src/core/message.ts";
import type { Trace } from "../../../src/core/trace/events.ts";
import { narrowHeight, stepDrawing, stepPicture } from "../../../src/report/trace/step-picture.ts";
import { stepsOf } from "../../../src/report/trace/steps.ts";
import { recordTrace } from "../../../src/solvers/trace/record.ts";

const record = (job: Job, method: string) => recordTrace({ job, method, seed: 1, limit: { work: 2000 } });

test.each(["qhdp", "ihdp", "ihts-p"])("every step of %s is one sentence and a sound picture", async (method) => {
  const job = WATCHED_JOBS[method]();
  for (const step of stepsOf(job, await record(job, method))) {
    expect(english(step.sentence)).toMatch(/^(?!.*\. ).{20,190}\.$/);
    const pictures = stepPicture(job, step, method) + stepDrawing(job, step, "dark", 360, narrowHeight(360));
    expect(pictures).not.toMatch(/NaN|undefined|Infinity|null/);
  }
});

test("the opening steps say how the two sets differ", async () => {
  const job = WATCHED_JOBS.qhdp();
  const [own, difference, refused] = stepsOf(job, await record(job, "qhdp"));
  expect(english(own.sentence)).toContain("which gives 14 positions");
  expect(english(difference.sentence)).toContain("ihdp lists 4 positions that qhdp never tries");
  expect(english(refused.sentence)).toContain("rules out 1 of the 14 positions");
});

test("the steps account for every event that was left out", async () => {
  const job = WATCHED_JOBS["ihts-p"]();
  const trace = await record(job, "ihts-p");
  const skipped = stepsOf(job, trace).reduce((sum, step) => sum + step.skipped, 0);
  expect(skipped).toBeGreaterThan(0);
  expect(skipped).toBe(trace.eventCount - trace.entries.length);
});

test("a part's name stays text in a picture", async () => {
  const card = WATCHED_JOBS.qhdp();
  const job = { ...card, parts: card.parts.map((part) => ({ ...part, name: "<b>&" })) };
  const picture = stepPicture(job, stepsOf(job, await record(job, "qhdp")).at(-1)!, "");
  expect(picture).toContain("&lt;b&gt;&amp;");
  expect(picture).not.toContain("<b>");
});

test.each(["qhdp", "ihts-p"])("%s has a step to show when no part fits", async (method) => {
  const example = WATCHED_JOBS[method]();
  const job = { ...example, parts: [{ ...example.parts[0], width: toLength(900) }] };
  const steps = stepsOf(job, await record(job, method));
  expect(steps.map(({ sentence }) => english(sentence))).toEqual(["The method ends with no part placed."]);
  expect(stepPicture(job, steps[0], "")).not.toMatch(/NaN/);
});

test("a part inside its bin is not counted as a bin", () => {
  const box = (width, height) => ({ x: 0, y: 0, width: toLength(width), height: toLength(height) });
  const bins = [
    { ...box(90, 120), level: 1 },
    { ...box(90, 60), level: 2 },
    { ...box(90, 60), level: 3 },
    { ...box(90, 50), level: 3, part: "P1" },
  ] as const;
  const model = { offered: [2, 2, 2], variables: 9, constraints: 9, purpose: "places every part" };
  const event = { kind: "bins", ...model, sheets: [{ sheet: "S1", bins }] } as const;
  const trace: Trace = {
    method: "complete-mip",
    entries: [{ event, skipped: 0 }],
    eventCount: 1,
    isFinished: true,
    layouts: [],
  };
  const steps = stepsOf(WATCHED_JOBS["complete-mip"](), trace);
  expect(steps.map(({ topic }) => english(topic))).toEqual(["Model", "Strips", "Rows", "Cells", "Parts", "Result"]);
  expect(english(steps[3].sentence)).toContain("gives a size to 1 in all");
  expect(english(steps[4].sentence)).toContain("places 1 part");
});
