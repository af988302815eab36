import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, test, vi } from "vitest";
import { examined, MOST_KEPT_PLANS } from "../../../src/app/storage/document.ts";
import { withPart, withRules, withSheet } from "../../../src/app/store/editing/job-edits.ts";
import { openFiles } from "../../../src/app/store/files/files.ts";
import { backupOf } from "../../../src/app/store/saving/make-backup.ts";
import { bundleText } from "../../../src/app/store/saving/sharing.ts";
import { fitOf } from "../../../src/app/store/solving/kept-fit.ts";
import { changeIn, figureRows, rivalsAmong } from "../../../src/app/ui/compare/figure-rows.ts";
import { restoreChanges } from "../../../src/app/ui/compare/restore-changes.ts";
import { convertJob } from "../../../src/core/convert-job.ts";
import { finishEdit } from "../../../src/core/edit/finish.ts";
import { english } from "../../../src/core/message.ts";
import { writeBackup } from "../../../src/formats/backup-file.ts";
import { JOB, planWith, puppetStore, saying } from "./fixtures.ts";
import { openTab } from "./tabs.ts";

const newBrowser = () => void vi.stubGlobal("indexedDB", new IDBFactory());
beforeEach(newBrowser);

const drop = ({ store }, text: string) => openFiles(store, [new File([text], "file.json")]);
const names = ({ state }) => state().keptPlans.map(({ name }) => name);
const withKerf = (job) => withRules(job, { kerf: 1_000_000 });

function keepTwo(tab) {
  tab.state().openJob(JOB);
  for (const parts of [2, 3]) {
    tab.state().replacePlan(examined(JOB, planWith(parts)));
    tab.state().keepPlan();
  }
  return tab;
}

test("keeping, renaming and deleting are one undo step each, and another job has its own plans", () => {
  const tab = keepTwo(puppetStore());
  const { state } = tab;
  expect(english(state().renameKeptPlan(0, " "))).toBe("Enter a name");
  expect(english(state().renameKeptPlan(0, "Plan 2"))).toBe("Another plan is called “Plan 2”");
  expect(state().renameKeptPlan(0, " Roomy ")).toBeNull();
  state().deleteKeptPlan(0);
  state().keepPlan();
  expect(names(tab)).toEqual(["Plan 2", "Plan 3"]);
  state().openJob(JOB);
  for (const expected of [
    [],
    ["Plan 2", "Plan 3"],
    ["Plan 2"],
    ["Roomy", "Plan 2"],
    ["Plan 1", "Plan 2"],
    ["Plan 1"],
  ]) {
    expect(names(tab)).toEqual(expected);
    state().undo();
  }
});

test("a plan that is out of date is not kept, nor one past the limit", () => {
  const { state } = keepTwo(puppetStore());
  state().edit({ job: withKerf(JOB) });
  state().keepPlan();
  expect(state().keptPlans).toHaveLength(2);
  state().undo();
  for (let more = 0; more < MOST_KEPT_PLANS; more++) state().keepPlan();
  expect(state().keptPlans).toHaveLength(MOST_KEPT_PLANS);
  expect(state().notices).toMatchObject([{ title: saying("The plan was not kept") }]);
});

test("a kept plan follows the job, with its proof while that holds", () => {
  const full = planWith(3);
  const kept = { name: "", job: JOB, plan: { ...full, status: "optimal", summary: { ...full.summary, bound: 300 } } };
  expect(fitOf(kept, { ...JOB, name: "Renamed" }).solved.plan).toBe(kept.plan);
  expect(fitOf(kept, withSheet(JOB, 0, { quantity: 2 }))).toMatchObject({
    misfit: null,
    solved: { faults: [], plan: { status: "feasible", method: "auto", summary: { bound: null } } },
  });
  expect(english(fitOf(kept, withPart(JOB, 0, { quantity: 2 })).misfit)).toMatch(
    /cuts 3 of part "A", but the job takes 2/,
  );
  expect(fitOf(kept, convertJob(JOB, "cm"))).toMatchObject({
    misfit: null,
    solved: { plan: { status: "optimal", summary: { value: 3, bound: 3 } } },
  });
});

test("a plan says how many parts the order has gained", () => {
  const order = (quantity) => withPart({ ...JOB, goal: "least-stock" }, 0, { quantity });
  const kept = { name: "", job: order(2), plan: finishEdit(order(2), planWith(2).layouts, null) };
  expect(fitOf(kept, order(5))).toMatchObject({
    solved: { faults: [], plan: { status: "partial", unplaced: [{ quantity: 3 }] } },
  });
});

test("a plan that no longer suits comes back with its job, in one undo step", () => {
  const { state } = keepTwo(puppetStore());
  const changed = { ...withKerf(JOB), name: "Mine" };
  state().edit({ job: changed });
  state().takeKeptPlan(fitOf(state().keptPlans[0], changed).solved);
  expect(state()).toMatchObject({ job: { ...JOB, name: "Mine" }, solved: { plan: planWith(2), faults: [] } });
  expect(state().solved.job).toBe(state().job);
  state().undo();
  expect(state().job).toBe(changed);
});

test("kept plans outlast a reload, and travel in a bundle and a backup", async () => {
  const tab = keepTwo(await openTab());
  tab.state().edit({ job: withKerf(JOB) });
  tab.state().renameKeptPlan(1, "Full");
  const { keptPlans } = tab.state();
  const backup = writeBackup(await backupOf(tab.store));
  expect((await openTab()).state().keptPlans).toEqual(keptPlans);

  tab.state().deleteKeptPlan(0);
  await drop(tab, backup);
  expect(english(tab.state().notices.at(-1).detail)).toMatch(/1 job differed from yours/);
  tab.state().undo();

  newBrowser();
  const other = await openTab();
  await drop(other, backup);
  await other.autosave.open((await other.list())[0]);
  expect(other.state().keptPlans).toEqual(keptPlans);
  other.state().openJob(JOB);
  await drop(other, bundleText(tab.state()));
  expect(other.state().keptPlans).toEqual(keptPlans);
});

test.each([
  [7, /keptPlans: This must be a list/],
  [[{ name: 1 }], /keptPlans\[0\]\.name: This must be text/],
  [[{ name: "A", plan: {} }], /keptPlans\[0\]: /],
])("a bundle with the kept plans %j is refused by field", async (keptPlans, detail) => {
  const tab = keepTwo(puppetStore());
  await drop(tab, JSON.stringify({ ...JSON.parse(bundleText(tab.state())), keptPlans }));
  expect(english(tab.state().notices.at(-1).detail)).toMatch(detail);
  expect(names(tab)).toEqual(["Plan 1", "Plan 2"]);
});

test("a change has its sign and says which way is better", () => {
  const rows = figureRows(JOB, [planWith(3).layouts, planWith(2).layouts]);
  expect(Object.fromEntries(rows.map((row) => [row.label, changeIn(row, 0, 1)]))).toMatchObject({
    Yield: { text: "−33.3%", trend: "worse" },
    Waste: { text: "+100 mm²", trend: "worse" },
    Parts: { text: "−1", trend: "neither" },
    Cuts: null,
  });
});

test("restoring a job lists the pins and every edit that it undoes", () => {
  const [part] = planWith(1).layouts[0].root.children;
  const edited = {
    ...withSheet(withKerf(JOB), 0, { cost: 5 }),
    parts: [
      { ...JOB.parts[0], width: 9e6, quantity: 2, rotate: true },
      { ...JOB.parts[0], id: "B" },
    ],
    pins: [{ sheet: "S", pieces: [part] }],
  };
  expect(restoreChanges({ job: edited, drafts: {} }, JOB).map(english)).toEqual([
    "1 pin is removed.",
    "Part “A” goes back to 10 × 10 mm.",
    "Part “A” goes back to a quantity of ∞.",
    "Part “A” gets back its earlier turning.",
    "Part “B” is removed.",
    "Sheet “S” gets back its earlier price.",
    "The rule “Kerf” goes back to 0 mm.",
  ]);
  const inInches = { job: convertJob(JOB, "in"), drafts: {} };
  expect(restoreChanges(inInches, JOB).map(english)).toEqual(["The unit goes back to mm."]);
});

test("a plan that lacks parts is no rival of one that has them", () => {
  const order = withPart({ ...JOB, goal: "least-stock" }, 0, { quantity: 3 });
  const [two, three] = [planWith(2).layouts, planWith(3).layouts];
  expect(rivalsAmong(order, [two, three, null, []])).toEqual([false, true, false, false]);
  expect(rivalsAmong(JOB, [two, three, []])).toEqual([true, true, false]);
});
