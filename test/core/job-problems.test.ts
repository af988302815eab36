import { expect, test } from "vitest";
import { jobProblems, whyUnsolvable } from "../../src/core/job-problems.ts";
import { english } from "../../src/core/message.ts";
import { jobOf } from "./build.ts";

const S = { id: "S", width: 6000, height: 3000 };
const A = { id: "A", width: 40, height: 50 };
const speck = { id: "B", width: 1, height: 1, quantity: null };

test.each([
  [{}, []],
  [{ parts: [A, A] }, ["parts.1.id"]],
  [{ sheets: [{ ...S, id: " " }] }, ["sheets.0.id"]],
  [{ parts: [{ ...A, width: 0, height: 1e7 }] }, ["parts.0.width", "parts.0.height"]],
  [{ parts: [{ ...A, quantity: 1.5, value: -1 }] }, ["parts.0.quantity", "parts.0.value"]],
  [{ parts: [{ ...A, quantity: 0, value: 0 }] }, []],
  [{ parts: [{ ...A, edges: { left: { thickness: 20 }, right: { thickness: 20 } } }] }, ["parts.0.width"]],
  [{ parts: [{ ...A, edges: { top: { thickness: -1 } } }] }, ["parts.0.edges.top.thickness"]],
  [{ sheets: [{ ...S, quantity: null }] }, ["sheets.0.quantity"]],
  [{ goal: "least-stock", parts: [{ ...A, quantity: null }] }, ["parts.0.quantity"]],
  [{ sheets: [S, { ...S, id: "T", cost: 0 }] }, ["sheets.0.cost"]],
  [{ sheets: [S, { ...S, id: "T", cost: 0, material: "oak" }] }, []],
  [
    {
      parts: [
        { ...A, stack: "s" },
        { ...A, id: "B", stack: "s", material: "oak" },
      ],
    },
    ["parts.1.stack"],
  ],
  [{ sheets: [{ ...S, defects: [{ x: -5, y: 0, width: 0, height: 9 }] }] }, ["sheets.0.defects.0.width"]],
  [{ rules: { kerf: -1, trim: { top: -1 }, stages: 0 } }, ["rules.kerf", "rules.trim.top", "rules.stages"]],
  [{ rules: { minStrip: 10, maxStrip: 9 } }, ["rules.maxStrip"]],
  [{ goal: "least-stock", parts: [{ ...A, quantity: 200_000 }] }, []],
  [{ goal: "least-stock", parts: [{ ...A, quantity: 200_001 }] }, ["parts.0.quantity"]],
  [{ sheets: [S], parts: [A, speck] }, ["parts.1.quantity"]],
  [{ sheets: [S], parts: [A, { ...speck, quantity: 1000 }] }, []],
  [{ sheets: [S], parts: [A, { ...speck, material: "oak" }] }, []],
])("%j has problems at %j", (fields, paths) => {
  expect(jobProblems(jobOf(fields)).map(({ path }) => path.join("."))).toEqual(paths);
});

test("too long a list is one problem", () => {
  const job = jobOf();
  expect(
    jobProblems({ ...job, parts: Array(5001).fill(job.parts[0]) }).map(({ path, message }) => ({
      path,
      message: english(message),
    })),
  ).toEqual([{ path: ["parts"], message: "There are 5,001 part types, and the limit is 5,000" }]);
});

test("a job with no sheets or no parts is valid, but cannot be solved", () => {
  expect(jobProblems(jobOf({ sheets: [], parts: [] }))).toEqual([]);
  expect(english(whyUnsolvable(jobOf({ sheets: [] })))).toMatch(/no sheets/);
  expect(english(whyUnsolvable(jobOf({ parts: [] })))).toMatch(/no parts/);
  expect(whyUnsolvable(jobOf())).toBeNull();
});
