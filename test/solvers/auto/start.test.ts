import { expect, test } from "vitest";
import { byMaterial } from "../../../src/solvers/auto/by-material.ts";
import { withGrain } from "../../../src/solvers/auto/grain/search.ts";
import { placeableOnly } from "../../../src/solvers/auto/placeable.ts";
import { withPlainRows } from "../../../src/solvers/auto/plain-rows.ts";
import { orderOf } from "../../../src/solvers/model/order.ts";
import { isValidOffer } from "../../../src/solvers/runtime/incumbent.ts";
import { solveAtOnce } from "../../../src/solvers/runtime/sub-search.ts";
import { jobOf } from "../../core/build.ts";
import { run } from "../run.ts";

test("the plan in hand reaches the engines whole, through materials, grain groups and merged rows", async () => {
  const [oak, ash] = [{ material: "oak" }, { material: "ash" }];
  const job = jobOf({
    goal: "least-stock",
    sheets: [oak, ash].map((each) => ({ id: each.material, width: 100, height: 50, quantity: null, ...each })),
    parts: [
      { id: "door", width: 20, height: 30, quantity: 6, ...oak },
      { id: "left", width: 35, height: 22, quantity: 3, ...ash },
      { id: "right", width: 35, height: 22, quantity: 4, ...ash },
      { id: "long", width: 101, height: 5, ...ash },
    ],
    grainGroups: [{ id: "Doors", direction: "vertical", parts: ["door", "door"], quantity: 3 }],
    rules: { kerf: 1 },
  });
  const { layouts } = await run(job, { work: 2000 });
  const seen = new Set();
  function* engine(context) {
    const { layouts: start, measures } = context.best();
    expect([isValidOffer(context.job, start), measures.parts]).toEqual([true, orderOf(context.job).parts]);
    seen.add(context.job.parts.map(({ id, quantity }) => `${quantity} ${id}`).join());
    yield;
  }
  const steps = byMaterial(placeableOnly(withGrain(withPlainRows(engine))));
  solveAtOnce(job, (context) => (context.offer(layouts), steps(context)), { work: 1000, overtime: 0 });
  expect([...seen]).toEqual(expect.arrayContaining(["3 grain 0", "7 left"]));
});
