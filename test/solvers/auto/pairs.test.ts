import { expect, test } from "vitest";
import { measure } from "../../../src/core/measures.ts";
import { jobOf } from "../../core/build.ts";
import { run } from "../run.ts";
import { everydayJob } from "./everyday-job.ts";

// Pairs of jobs, of which the second should never cost more.

async function figuresOf(fields, work) {
  const job = jobOf(fields);
  const { cost, parts, cuts } = measure(job, (await run(job, { work })).layouts);
  return { cost, parts, cuts };
}

test.each([1, 2, 3])("reordering rows and splitting quantities change nothing, seed %i", async (seed) => {
  const job = everydayJob(seed, 12 * seed);
  const singles = job.parts.flatMap((part) =>
    Array.from({ length: part.quantity }, (_, copy) => ({ ...part, id: `${part.id}-${copy}`, quantity: 1 })),
  );
  const before = await figuresOf(job, 1000);
  expect(await figuresOf({ ...job, parts: job.parts.toReversed() }, 1000)).toEqual(before);
  expect(await figuresOf({ ...job, parts: singles.toReversed() }, 1000)).toEqual(before);
});

test.each([4, 6])("more stock and looser rules cost no more, seed %i", async (seed) => {
  const job = everydayJob(seed, 3 * seed);
  const costOf = async (changes) => (await figuresOf({ ...job, ...changes }, 6000)).cost;
  const cost = await costOf({});
  const dear = { id: "dear", width: 5600, height: 4140, quantity: null, cost: 2000 };
  expect(await costOf({ sheets: job.sheets.slice(0, 1) })).toBeGreaterThanOrEqual(cost);
  expect(await costOf({ sheets: [dear, ...job.sheets] })).toBeLessThanOrEqual(cost);
  expect(await costOf({ rules: { kerf: 3 } })).toBeLessThanOrEqual(cost);
});
