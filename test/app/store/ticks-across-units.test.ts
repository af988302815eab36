import { expect, test } from "vitest";
import { EXAMPLES } from "../../../src/app/examples/examples.ts";
import { examined } from "../../../src/app/storage/document.ts";
import { cuttingFromJson } from "../../../src/app/storage/sawing-record.ts";
import { isSawingBehind } from "../../../src/app/store/saw/saw-slice.ts";
import { planMeasures } from "../../../src/app/store/selectors.ts";
import { visitCuts } from "../../../src/core/cut-list.ts";
import { convertLength } from "../../../src/core/length-text.ts";
import { sawPlan } from "../../../src/core/saw/saw-plan.ts";
import { readJob } from "../../../src/formats/job-file.ts";
import { run } from "../../solvers/run.ts";
import { puppetStore } from "./fixtures.ts";

/** Each pass as the operator reads it, to a tenth of a millimetre. */
function stepsOf({ job, solved }) {
  const saw = sawPlan(job, solved.plan.layouts);
  return solved.plan.layouts.map((_, layout) =>
    saw.passesOf(layout).map(({ kind, number, side, fence, comesOff, rest }) => {
      const tenths = Math.round(convertLength(fence, job.unit, "mm") / 1e5 + 0.0123);
      return [kind, number, side, tenths, comesOff?.kind, rest?.kind].join();
    }),
  );
}

async function expectSameCuts(job) {
  // Auto finds exact fits, and under a least waste some of those have no form in inches: see the test of that below.
  const plan = await run(job, { work: 1000, method: job.rules.minWaste > 0 ? "ihts-p" : "auto" });
  const { state } = puppetStore();
  state().openJob(job, examined(job, plan));
  for (const tick of [() => state().setSawProgress([{ layout: 0, copy: 0, done: 1, spoiled: [] }]), state().tickAll]) {
    tick();
    const [steps, { progress }, { cuts }] = [stepsOf(state()), state().sawing, planMeasures(state())];
    for (const unit of ["in", "cm"]) {
      state().changeUnit(unit);
      expect([state().job.unit, isSawingBehind(state())]).toEqual([unit, false]);
      expect(stepsOf(state())).toEqual(steps);
      expect([state().sawing.progress, planMeasures(state()).cuts]).toEqual([progress, cuts]);
    }
  }
}

function order(kerf: number, sheet: number[], ...parts: number[][]) {
  const sized = ([width, height]: number[], at: number) => ({ id: `P${at}`, width, height, quantity: 1 });
  const file = { format: "sheetwise-job", version: 1, unit: "mm", goal: "least-stock", rules: { kerf } };
  return readJob(JSON.stringify({ ...file, sheets: [sized(sheet, 9)], parts: parts.map(sized) }));
}

test.each(EXAMPLES)("$job.name has the same cuts and ticks in every unit", ({ job }) => expectSameCuts(job));

test.each([
  ["a strip that its parts fill", order(2, [87, 50], [40, 30], [40, 18])],
  ["a part that is its whole sheet", order(2, [87, 50], [87, 50])],
  ["a full sheet with no kerf", order(0, [87, 50], [40, 30], [40, 20], [47, 50])],
  ["a rest as wide as the blade", order(2, [42, 52], [40, 30], [40, 18])],
])("%s has the same cuts and ticks in every unit", (_, job) => expectSameCuts(job));

test("an exact fit that inches cannot hold under a least waste leaves the ticked plan at the saw", async () => {
  const free = order(0, [1520, 1825], [1520, 1240], [760, 585], [760, 585]);
  const job = { ...free, rules: { ...free.rules, minWaste: 20e6 } };
  const { state } = puppetStore();
  state().openJob(job, examined(job, await run(job, { work: 1000 })));
  state().setSawProgress([{ layout: 0, copy: 0, done: 1, spoiled: [] }]);
  const { plan, progress } = state().sawing;
  state().changeUnit("in");
  expect(isSawingBehind(state())).toBe(true);
  expect(state().sawing).toMatchObject({ job: { unit: "mm" }, plan, progress });
});

test("the first release's ticks, which count the passes that shave a hair, stay on their cuts", async () => {
  const job = order(2, [87, 50], [40, 30], [40, 18]);
  const { state } = puppetStore();
  state().openJob(job, examined(job, await run(job, { work: 1000 })));
  state().changeUnit("in");
  let counted = 0;
  visitCuts(state().solved.plan.layouts[0].root, state().job.rules.kerf, false, () => counted++, 0);
  const read = (done) => cuttingFromJson({ progress: [{ layout: 0, copy: 0, done, spoiled: [] }] }, state());
  const passes = stepsOf(state())[0].length;
  expect(counted).toBeGreaterThan(passes);
  expect([1, counted].map((done) => read(done).sawing.progress[0].done)).toEqual([1, passes]);
  expect(() => read(counted + 1)).toThrow("damaged");
});
