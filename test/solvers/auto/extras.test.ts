import { describe, expect, it } from "vitest";
import { checkLayouts, checkPlan } from "../../../src/core/check.ts";
import { partsIn } from "../../../src/core/cut-tree/tree.ts";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import { trayOf } from "../../../src/core/edit/tray.ts";
import { withExtra } from "../../../src/core/extras.ts";
import type { Job } from "../../../src/core/job.ts";
import { measure } from "../../../src/core/measures.ts";
import { english } from "../../../src/core/message.ts";
import type { Plan } from "../../../src/core/plan.ts";
import { remainingParts } from "../../../src/core/saw/remaining-parts.ts";
import { sawPlan } from "../../../src/core/saw/saw-plan.ts";
import { repairs } from "../../../src/solvers/auto/repair/repair.ts";
import { METHODS, refusalOf } from "../../../src/solvers/solve.ts";
import { jobOf } from "../../core/build.ts";
import { randomJob } from "../random-job.ts";
import { run } from "../run.ts";

const work = 1000;
const SHEET = { id: "S", width: 100, height: 50, quantity: null };
const SIDE = { id: "side", width: 60, height: 50, quantity: 1, value: 100 };
const BLOCK = { id: "block", width: 20, height: 25, quantity: 0, extra: 10, value: 1 };

const orderOf = (parts: object[], more: object = {}): Job =>
  jobOf({ goal: "least-stock", sheets: [SHEET], parts, ...more });

/** The job with a defect in the middle of the first copy of a part. */
function spoiling(job: Job, { layouts }: Plan, id: string): Job {
  const { x, y, width, height } = partsIn(layouts[0].root).find(({ part }) => part === id)!;
  const defect = { x: x + width / 2, y: y + height / 2, width: 1000, height: 1000, late: true };
  const [sheet] = job.sheets;
  return {
    ...job,
    sheets: [
      { ...sheet, quantity: 1, defects: [defect] },
      { ...sheet, id: "new" },
    ],
  };
}

describe("extra copies", () => {
  it("fill the waste of a proven plan", async () => {
    const plan = await run(orderOf([SIDE, BLOCK]), { work });
    expect(plan).toMatchObject({ status: "optimal", unplaced: [], summary: { sheets: 1, value: 104 } });
  });

  it("change neither the cost nor what is unplaced, under any rules", async () => {
    let extras = 0;
    for (let seed = 1; seed <= 12; seed++) {
      const plain: Job = randomJob(seed);
      if (plain.goal !== "least-stock") continue;
      const job = { ...plain, parts: plain.parts.map((part, index) => withExtra(part, (seed + index) % 4)) };
      const options = { work: 300, threads: 1 + (seed % 2) };
      const [without, plan] = [await run(plain, options), await run(job, options)];
      const [before, after] = [measure(plain, without.layouts), measure(job, plan.layouts)];
      expect([after.cost, after.orderedValue], `seed ${seed}`).toEqual([before.cost, before.value]);
      extras += after.extras;
    }
    expect(extras).toBeGreaterThan(5);
  });

  it("hide no missing part", async () => {
    const job = orderOf(
      [
        { ...SIDE, quantity: 2 },
        { ...BLOCK, value: 500 },
      ],
      { sheets: [{ ...SHEET, quantity: 1 }] },
    );
    expect(await run(job, { work })).toMatchObject({ status: "partial", unplaced: [{ part: "side", quantity: 1 }] });
  });

  it("split a repeated layout where they run out, and keep to their number", async () => {
    const job = orderOf([{ ...SIDE, quantity: 50 }, BLOCK]);
    const { layouts } = await run(job, { work });
    expect(measure(job, layouts)).toMatchObject({ sheets: 50, extras: 10 });
    expect(
      checkLayouts(
        orderOf([
          { ...SIDE, quantity: 50 },
          { ...BLOCK, extra: 9 },
        ]),
        layouts,
      ),
    ).toMatchObject([{ rule: "part-quantity" }]);
  });

  it("leave the rest of the last strip as an offcut", async () => {
    const job = orderOf([SIDE, { ...BLOCK, extra: 2 }], { rules: { offcuts: "last-strip", firstCut: "vertical" } });
    expect(measure(job, (await run(job, { work })).layouts)).toMatchObject({ extras: 2, offcutArea: 1000 });
  });

  it("stay where they are pinned, and through a further solve", async () => {
    const job = orderOf([SIDE, BLOCK]);
    const start = await run(job, { work });
    const [{ root }] = start.layouts;
    const pieces = partsIn(root)
      .filter(({ part }) => part === "block")
      .slice(0, 1);
    const pinned = { ...job, pins: [{ sheet: "S", pieces, cuts: root }] };
    for (const plan of [
      await run(pinned, { work }),
      await run(pinned, { work, start }),
      await run(job, { work, start }),
    ])
      expect(plan.summary).toMatchObject({ sheets: 1, value: 104 });
  });

  it("wait in the tray, and are never owed", async () => {
    const job = orderOf([SIDE, BLOCK]);
    const { layouts } = await run(job, { work });
    expect(trayOf(job, layouts)).toMatchObject([{ left: 0, extra: 6 }]);
    expect(checkPlan(job, finishEdit(job, layouts, null))).toEqual([]);
    const saw = sawPlan(job, layouts);
    const cut = [{ layout: 0, copy: 0, done: saw.passesOf(0).length, spoiled: [] }];
    expect(remainingParts(saw, cut).parts).toEqual([]);
    expect(remainingParts(saw, cut, orderOf([{ ...SIDE, quantity: 2 }, BLOCK])).parts).toMatchObject([
      { id: "side", quantity: 1 },
      { id: "block", quantity: 0, extra: 6 },
    ]);
  });

  it.each(["block", "side"])("buy no sheet in a repair of a spoilt %s", async (id) => {
    const job = orderOf([{ ...SIDE, width: 40 }, BLOCK]);
    const plan = await run(job, { work });
    const repair = [...repairs({ job: spoiling(job, plan, id), plan, progress: [] }, [1])].at(-1)!;
    expect(repair).toMatchObject({ lost: [], plan: { unplaced: [], summary: { sheets: 1 } } });
    expect(repair.plan.summary.value).toBeGreaterThan(100);
  });

  it("are refused by every other method", () => {
    const job = orderOf([SIDE, BLOCK]);
    for (const { name } of METHODS.slice(1)) expect(english(refusalOf(job, name)!)).toMatch(/extra|goal/);
    expect(refusalOf(job, "auto")).toBeNull();
  });
});
