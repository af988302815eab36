import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { readFileSync } from "node:fs";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { openFiles } from "../../../src/app/store/files/files.ts";
import { backupOf } from "../../../src/app/store/saving/make-backup.ts";
import { bundleText, isLoopback, linkTo, openLink } from "../../../src/app/store/saving/sharing.ts";
import { cardOf } from "../../../src/app/store/saving/stored-job.ts";
import { markAsCut } from "../../../src/app/store/stock/booking.ts";
import { planTheRest } from "../../../src/app/store/saw/plan-the-rest.ts";
import { withOffcutChanged } from "../../../src/app/store/stock/stock-edits.ts";
import { hasPartValues, hasSheetPrices } from "../../../src/core/prices.ts";
import { writeBackup } from "../../../src/formats/backup-file.ts";
import { jobToJson } from "../../../src/formats/job-file.ts";
import { readFragment } from "../../../src/formats/link/fragment.ts";
import { readLink, writeLink } from "../../../src/formats/link/job-link.ts";
import { planToJson, withoutProofs } from "../../../src/formats/plan-file.ts";
import { JOB, planWith, saying } from "./fixtures.ts";
import { openTab, storeFirstVersion } from "./tabs.ts";

// These files are as a release wrote them. They are never changed: a new version gets a folder of its own.
const fixture = (name: string) => readFileSync(`test/fixtures/v1/${name}`, "utf8");
const drop = ({ store }, ...texts: string[]) =>
  openFiles(
    store,
    texts.map((text, index) => new File([text], `${index}.json`)),
  );
const newBrowser = () => void vi.stubGlobal("indexedDB", new IDBFactory());
beforeEach(newBrowser);

const PROGRESS = [{ layout: 0, copy: 0, done: 5, spoiled: [[0, 0]] }];

function expectBookcase({ state }, progress) {
  const { job, solved, sawing } = state();
  expect(job).toMatchObject({
    name: "Bookcase 书架",
    rules: { kerf: 3_200_000 },
    parts: [{ id: "side", quantity: 2 }],
  });
  expect(solved).toMatchObject({ faults: [], plan: { layouts: [{ sheet: "full" }], summary: { cost: 96.5 } } });
  expect(solved.job).toBe(job);
  expect(solved.plan.layouts[0].root.children[0].children[1]).toMatchObject({ part: "side", y: 313_200_000 });
  expect(sawing?.progress).toEqual(progress);
}

test("the job, plan, bundle and link of version 1 open", async () => {
  const tab = await openTab();
  await drop(tab, fixture("job.json"), fixture("plan.json"));
  expectBookcase(tab, undefined);
  await drop(tab, fixture("bundle.json"));
  expectBookcase(tab, PROGRESS);
  await openLink(tab.store, fixture("link.txt"));
  expectBookcase(tab, undefined);
  expect([(await tab.list()).length, tab.state().notices]).toEqual([3, []]);
});

test("the browser record and the backup of version 1 open", async () => {
  await storeFirstVersion(JSON.parse(fixture("record.json")));
  expectBookcase(await openTab(), PROGRESS);

  newBrowser();
  const tab = await openTab();
  await drop(tab, fixture("backup.json"));
  await tab.autosave.open((await tab.list())[0]);
  expectBookcase(tab, PROGRESS);
  expect(tab.state().stock.offcuts).toMatchObject([{ number: 1, material: "Birch 12", width: 900_000_000 }]);
});

test.each(["job", "plan", "bundle", "backup"])(
  "a %s of a newer version is refused, and changes nothing",
  async (name) => {
    const tab = await openTab();
    const { jobId } = tab.state();
    await drop(tab, JSON.stringify({ ...JSON.parse(fixture(`${name}.json`)), version: 2 }));
    expect(tab.state()).toMatchObject({
      jobId,
      notices: [{ detail: saying(expect.stringContaining("newer Sheetwise")) }],
    });
    expect(await tab.list()).toEqual([]);
  },
);

test("a bundle keeps the plan at the saw after the job has changed", async () => {
  const tab = await openTab();
  await drop(tab, fixture("bundle.json"));
  const { job, sawing, edit } = tab.state();
  edit({ job: { ...job, rules: { ...job.rules, kerf: 0 } } });
  await drop(tab, bundleText(tab.state()));
  expect(tab.state()).toMatchObject({ job: { rules: { kerf: 0 } }, solved: null, sawing, notices: [] });
});

test("restoring overwrites nothing, and adds nothing the second time", async () => {
  const tab = await openTab();
  await drop(tab, fixture("backup.json"));
  await tab.autosave.open((await tab.list())[0]);
  const backup = writeBackup(await backupOf(tab.store));
  await drop(tab, backup);
  expect(tab.state().notices).toMatchObject([{ detail: saying("0 jobs added. 1 already here."), action: undefined }]);

  tab.rename("Newer");
  tab.state().changeStock((list) => withOffcutChanged(list, list.offcuts[0].id, { status: "removed" }));
  await drop(tab, backup);
  await drop(tab, backup);
  expect(await tab.names()).toEqual(["Newer", "Bookcase 书架 (from backup)"]);
  expect(tab.state().stock.offcuts).toMatchObject([{ status: "removed" }]);
});

test("a backup's unreadable job is named, and the others are restored", async () => {
  const backup = JSON.parse(fixture("backup.json"));
  const tab = await openTab();
  await drop(tab, JSON.stringify({ ...backup, jobs: [{ version: 9, job: { name: "Future" } }, null, ...backup.jobs] }));
  expect(await tab.names()).toEqual(["Bookcase 书架"]);
  expect(tab.state().notices).toMatchObject([
    { isCalm: false, detail: saying(expect.stringMatching(/Future.*newer version/)) },
  ]);
});

test("a link opened again leads to its progress, also after a change, but not to a changed job with none", async () => {
  const { store, state, rename, list } = await openTab();
  await openLink(store, fixture("link.txt"));
  rename("Changed");
  await openLink(store, fixture("link.txt"));
  expectBookcase({ state }, undefined);
  state().setSawProgress(PROGRESS);
  state().openJob(JOB);
  await openLink(store, fixture("link.txt"));
  expectBookcase({ state }, PROGRESS);
  rename("Begun");
  await openLink(store, fixture("link.txt"));
  expect(state()).toMatchObject({ job: { name: "Begun" }, sawing: { progress: PROGRESS } });
  expect(await list()).toHaveLength(3);
});

test("after the rest is planned again, the link leads to that", async () => {
  const { store, state } = await openTab();
  await openLink(store, fixture("link.txt"));
  state().setSawProgress([{ ...PROGRESS[0], done: 1, spoiled: [] }]);
  void planTheRest(store);
  const { jobId } = state();
  state().openJob(JOB);
  await openLink(store, fixture("link.txt"));
  expect(state()).toMatchObject({ jobId, job: { name: "Bookcase 书架 (the rest)" } });
});

test("in the browser that made it, a link leads to its own job once that is begun, and on to the rest", async () => {
  const items = new Map();
  vi.stubGlobal("localStorage", { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) });
  onTestFinished(() => void vi.stubGlobal("localStorage", undefined));
  const tab = await openTab();
  const { store, state } = tab;
  await drop(tab, fixture("job.json"), fixture("plan.json"));
  const [link, { jobId }] = [await linkTo(state()), state()];
  await openLink(store, link);
  expect(hasSheetPrices(state().job)).toBe(false);

  await tab.autosave.open((await tab.list()).find(({ key }) => key[0] === jobId));
  state().setSawProgress([{ ...PROGRESS[0], done: 1, spoiled: [] }]);
  state().openJob(JOB);
  await openLink(store, link);
  expect(state()).toMatchObject({ jobId, sawing: { progress: [{ done: 1 }] } });

  void planTheRest(store);
  state().openJob(JOB);
  await openLink(store, link);
  expect(state().job.name).toBe("Bookcase 书架 (the rest)");
  expect((await tab.list()).find(({ key }) => key[0] === jobId).card.ending).toBe("continued");
});

test("a job's card says when all of it is cut", async () => {
  const tab = await openTab();
  await drop(tab, fixture("bundle.json"));
  tab.state().setSawProgress([{ ...PROGRESS[0], done: 1, spoiled: [] }]);
  expect(cardOf(tab.state(), 0)).toMatchObject({ isAtSaw: true, ending: undefined });
  markAsCut(tab.state);
  expect(cardOf(tab.state(), 0).ending).toBe("all-cut");
});

test("a link's plan is checked again", async () => {
  const { store, state } = await openTab();
  await openLink(store, await writeLink({ job: { ...JOB, rules: { ...JOB.rules, kerf: 1e6 } }, plan: planWith(3) }));
  expect(state().solved.faults.map(({ rule }) => rule)).toContain("kerf");
});

test("a link holds no price, nor a figure that gives one away, unless asked to", async () => {
  const tab = await openTab();
  await drop(tab, fixture("every-field-job.json"), fixture("every-field-plan.json"));
  const { job: priced, solved } = tab.state();
  const plan = { ...solved.plan, status: "optimal", summary: { ...solved.plan.summary, bound: 96.5 } };
  const shop = { job: priced, solved: { ...solved, plan } };
  expect(await readLink(await linkTo(shop, true))).toEqual({ job: priced, plan });

  const link = await linkTo(shop);
  expect(JSON.stringify(await readFragment("job", link))).not.toMatch(/96\.5|optimal/);
  await openLink(tab.store, link);
  const { job, solved: opened } = tab.state();
  expect([priced, job].map((each) => [hasSheetPrices(each), hasPartValues(each)])).toEqual([
    [true, true],
    [false, false],
  ]);
  expect(opened).toMatchObject({ faults: [], plan: { status: "feasible", layouts: plan.layouts } });
});

test("loopback addresses are told from others", () => {
  const own = ["localhost", "shop.localhost", "127.0.0.1", "127.8.0.2", "[::1]", "0.0.0.0"];
  expect([...own, "192.168.1.4", "localhost.example", "127.example"].filter(isLoopback)).toEqual(own);
});

test("a job of version 1 with every field opens whole, from its files, a link and a backup", async () => {
  const ways = [
    (tab) => drop(tab, fixture("every-field-job.json"), fixture("every-field-plan.json")),
    (tab) => openLink(tab.store, fixture("every-field-link.txt")),
    async (tab) => {
      await drop(tab, fixture("every-field-backup.json"));
      await tab.autosave.open((await tab.list())[0]);
      expect(tab.state().keptPlans).toMatchObject([{ name: "Plan 1", plan: tab.state().solved.plan }]);
    },
  ];
  const stored = (name) => ({
    ...withoutProofs(JSON.parse(fixture(`every-field-${name}.json`))),
    version: expect.any(Number),
  });
  for (const open of ways) {
    newBrowser();
    const tab = await openTab();
    await open(tab);
    const { job, solved } = tab.state();
    expect(jobToJson(job)).toMatchObject(stored("job"));
    expect(planToJson(solved.plan)).toMatchObject(stored("plan"));
    expect(solved.faults).toEqual([]);
  }
});
