import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, test, vi } from "vitest";
import { openFiles } from "../../../src/app/store/files/files.ts";
import { backupOf } from "../../../src/app/store/saving/make-backup.ts";
import { bundleText, openLink } from "../../../src/app/store/saving/sharing.ts";
import { writeBackup } from "../../../src/formats/backup-file.ts";
import { writeJob } from "../../../src/formats/job-file.ts";
import { writeLink } from "../../../src/formats/link/job-link.ts";
import { writePlan } from "../../../src/formats/plan-file.ts";
import { JOB, planWith } from "./fixtures.ts";
import { openTab } from "./tabs.ts";

const newBrowser = () => void vi.stubGlobal("indexedDB", new IDBFactory());
beforeEach(newBrowser);

const drop = ({ store }, ...texts: string[]) =>
  openFiles(
    store,
    texts.map((text, index) => new File([text], `${index}.json`)),
  );

/** Three parts fit, and the checker cannot know. */
const BOAST = { ...planWith(2), status: "optimal", summary: { ...planWith(2).summary, bound: 200 } };

async function solvedHere() {
  const tab = await openTab();
  tab.state().openJob(JOB);
  const done = tab.state().solve();
  tab.solves.at(-1).end(BOAST);
  await done;
  tab.state().keepPlan();
  tab.state().setSawProgress([{ layout: 0, copy: 0, done: 1, spoiled: [] }]);
  await tab.list();
  return tab;
}

test("what a solve here has proven outlasts a reload, and the restoring of its own backup", async () => {
  const tab = await solvedHere();
  await drop(tab, writeBackup(await backupOf(tab.store)));
  expect(await tab.list()).toHaveLength(1);
  expect((await openTab()).state()).toMatchObject({ solved: { plan: BOAST }, keptPlans: [{ plan: BOAST }] });
});

test.each([
  ["a file", async () => (tab) => drop(tab, writeJob(JOB), writePlan(BOAST))],
  ["a link", async () => async (tab) => openLink(tab.store, await writeLink({ job: JOB, plan: BOAST }))],
  ["a bundle", async (from) => (tab) => drop(tab, bundleText(from.state()))],
  [
    "a backup",
    async (from) => {
      const backup = writeBackup(await backupOf(from.store));
      return async (tab) => (await drop(tab, backup), tab.autosave.open((await tab.list())[0]));
    },
  ],
])("a plan from %s is valid but not proven, and Keep improving starts with no bound", async (_, sent) => {
  const open = await sent(await solvedHere());
  newBrowser();
  const tab = await openTab();
  await open(tab);
  const { solved, keptPlans, sawing } = tab.state();
  expect(solved.faults).toEqual([]);
  for (const { plan } of [solved, ...keptPlans, sawing ?? solved]) expect(plan).toEqual(planWith(2));
  void tab.state().keepImproving();
  await expect.poll(() => tab.solves.at(-1).request.start).toMatchObject({ summary: { bound: null } });
});
