import { expect, test } from "vitest";
import { checkPlan } from "../../../../src/core/check.ts";
import { toLength } from "../../../../src/core/length.ts";
import { markedOn } from "../../../../src/core/repair-marking.ts";
import { repairs } from "../../../../src/solvers/auto/repair/repair.ts";
import { jobOf } from "../../../core/build.ts";
import { run } from "../../run.ts";

test("spare copies of fronts are cut again apart, though their set fits no sheet", async () => {
  const job = jobOf({
    goal: "least-stock",
    sheets: [{ id: "S", width: 100, height: 40, quantity: null }],
    parts: ["A", "B"].map((id) => ({ id, width: 90, height: 20, quantity: 2 })),
    grainGroups: [{ id: "Doors", direction: "vertical", parts: ["A", "B"] }],
  });
  const plan = await run(job, { work: 300 });
  const crack = { x: toLength(50), y: 0, width: toLength(1), height: toLength(40), late: false };
  const marked = markedOn(job, plan.layouts, { layout: 0, copy: 0 }, [crack]);
  const [repair] = repairs({ job: marked.job, plan: { ...plan, layouts: marked.layouts }, progress: [] }, [1]);
  expect(repair.lost).toEqual([]);
  expect(repair.plan.summary.value).toBe(2 * 90 * 20);
  expect(checkPlan(marked.job, repair.plan)).toEqual([]);
});
