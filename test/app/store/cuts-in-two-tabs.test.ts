import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { readFileSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { examined } from "../../../src/app/storage/document.ts";
import { fromRecord } from "../../../src/app/storage/record.ts";
import { begunSheets, continuationOf } from "../../../src/app/store/saw/cut-facts.ts";
import { openTheRest } from "../../../src/app/store/saw/open-the-rest.ts";
import { planTheRest } from "../../../src/app/store/saw/plan-the-rest.ts";
import { cutOf } from "../../../src/core/cut-tree/tree.ts";
import { progressOf, withCopyProgress } from "../../../src/core/saw/progress.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { planFromJson } from "../../../src/formats/plan-file.ts";
import { shopOrder } from "../../e2e/shop-order.ts";
import { openTab, storedRecords } from "./tabs.ts";

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));

const tick = ({ state }, copy, done) =>
  state().setSawProgress(withCopyProgress(state().sawing?.progress ?? [], { layout: 0, copy, done, spoiled: [] }));
const doneIn = ({ sawing }) => [0, 1].map((copy) => progressOf(sawing?.progress ?? [], { layout: 0, copy }).done);

/** Both show the same job with one cut ticked off. The second does not hear of what the first does next. */
async function twoTabs() {
  const first = await openTab();
  const [job, plan] = [jobFromJson(shopOrder().job), planFromJson(shopOrder().plan)];
  first.state().openJob(job, examined(job, plan));
  tick(first, 0, 1);
  await first.list();
  return [first, await openTab()];
}

async function stored() {
  const documents = (await storedRecords()).map((record) => fromRecord(record).document);
  return Object.fromEntries(
    documents.filter(({ cuts }) => cuts.entries.length > 0).map((each) => [each.job.name, doneIn(each)]),
  );
}

test.each([
  ["tick different sheets", (tab) => tick(tab, 1, 2), [3, 2]],
  ["tick the same sheet", (tab) => tick(tab, 0, 2), [3, 0]],
  ["tick and untick", (tab) => tick(tab, 0, 0), [3, 0]],
  ["tick and start over", (tab) => tab.state().startOver(), [3, 0]],
  ["tick and edit", (tab) => tab.state().keepPlan(), [3, 0]],
])("two tabs that %s have one job, with every cut", async (_, act, done) => {
  const [first, second] = await twoTabs();
  tick(first, 0, 3);
  await first.list();
  act(second);
  await vi.waitFor(() => expect(doneIn(second.state())).toEqual(done), { interval: 1 });
  expect([await second.names(), await stored()]).toEqual([["Shop order"], { "Shop order": done }]);
  await first.autosave.catchUp();
  expect([first.state().cuts, first.state().keptPlans.length]).toEqual([
    second.state().cuts,
    second.state().keptPlans.length,
  ]);
});

test("a tab that only ticks takes the other's edits", async () => {
  const [first, second] = await twoTabs();
  first.rename("Renamed");
  await first.list();
  tick(second, 0, 2);
  await vi.waitFor(() => expect(second.state().job.name).toBe("Renamed"), { interval: 1 });
  expect([await second.names(), await stored()]).toEqual([["Renamed"], { Renamed: [2, 0] }]);
});

test("where both tabs edit, both versions have the cuts of both", async () => {
  const [first, second] = await twoTabs();
  first.rename("First");
  tick(first, 0, 3);
  await first.list();
  second.rename("Second");
  tick(second, 1, 2);
  const versions = { First: [3, 2], "Second (second version)": [3, 2] };
  await vi.waitFor(async () => expect(await stored()).toEqual(versions), { interval: 1 });
});

test("tabs that have cut plans which exclude each other each keep their own", async () => {
  const [first, second] = await twoTabs();
  tick(first, 1, 1);
  await first.list();
  const { job, solved } = second.state();
  const [oak, white] = solved.plan.layouts;
  const doors = oak.root.children.map(({ children }) => children);
  const strips = [0, 1].map((at) =>
    cutOf({ ...doors[0][at], height: oak.root.height }, "horizontal", [doors[0][at], doors[1][at]]),
  );
  const layouts = [{ ...oak, root: cutOf(oak.root, "vertical", strips) }, white];
  tick(second, 0, 0);
  second.state().replacePlan(examined(job, { ...solved.plan, layouts }));
  tick(second, 0, 2);
  const versions = { "Shop order": [1, 1], "Shop order (second version)": [2, 0] };
  await vi.waitFor(async () => expect(await stored()).toEqual(versions), { interval: 1 });
});

test("a job whose rest was planned again leads to the last such job", async () => {
  const [tab] = await twoTabs();
  void planTheRest(tab.store);
  const { jobId } = tab.state();
  await tab.autosave.open(await tab.entry("Shop order"));
  expect([await openTheRest(tab.store), tab.state().jobId, await openTheRest(tab.store)]).toEqual([true, jobId, false]);
});

test("the record of version 2 opens with all its kinds of entry", () => {
  const { document, planFault } = fromRecord(JSON.parse(readFileSync("test/fixtures/v2/cut-record.json", "utf8")));
  expect([planFault, document.sawing.progress]).toEqual([null, [{ layout: 0, copy: 0, done: 2, spoiled: [[0, 1]] }]]);
  expect(begunSheets(document)).toMatchObject([{ id: "order/1.2" }]);
  expect(continuationOf(document)).toMatchObject({ restId: "rest" });
});
