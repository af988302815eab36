import { expect, test } from "vitest";
import { remainingJob } from "../../../src/core/saw/remaining-job.ts";
import { remainingParts } from "../../../src/core/saw/remaining-parts.ts";
import { sawPlan } from "../../../src/core/saw/saw-plan.ts";
import { jobOf, layout, part, vertical, waste } from "../build.ts";

const IDS = ["A", "B", "C"];
const ROW = vertical([0, 0, 100, 50], ...IDS.map((id, at) => part(id, [30 * at, 0, 30, 50])), waste([90, 0, 10, 50]));

function chest({ defects = [], copies = 1, goal = "least-stock" }) {
  const job = jobOf({
    goal,
    sheets: [{ id: "S", width: 100, height: 50, quantity: 3, defects }],
    parts: IDS.map((id) => ({ id, width: 30, height: 50, quantity: copies })),
    grainGroups: [{ id: "Chest", direction: "vertical", parts: IDS, quantity: 1 }],
  });
  return sawPlan(job, [layout(ROW)]);
}

const ON_THIRD = [{ x: 70, y: 10, width: 2, height: 2 }];

test.each([
  ["a defect on a front still to cut", { defects: ON_THIRD }, 1, [], "A1 B1 C1", 1, ["A"]],
  ["the same under most-value", { defects: ON_THIRD, goal: "most-value" }, 1, [], "A1 B1 C1", 1, ["A"]],
  ["a defect on a cut front", { defects: ON_THIRD }, 3, [], "A1 B1 C1", 1, ["A", "B"]],
  ["a spoiled front", {}, 3, [[1]], "A1 B1 C1", 1, ["A", "C"]],
  ["sound fronts that serve as spares", { copies: 2 }, 3, [[1]], "A1 B2 C1", 1, []],
  ["a whole set, whose spares are no set", { copies: 2 }, 3, [], "A1 B1 C1", undefined, []],
])("a set is cut whole or cut again whole: %s", (_, order, done, spoiled, parts, sets, rematched) => {
  const [plan, progress] = [chest(order), [{ layout: 0, copy: 0, done, spoiled }]];
  const rest = remainingJob(plan, progress);
  expect(rest.parts.map(({ id, quantity }) => id + quantity).join(" ")).toBe(parts);
  expect([rest.grainGroups?.[0].quantity, remainingParts(plan, progress).rematched]).toEqual([sets, rematched]);
});
