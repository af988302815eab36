import { withCost, withPart } from "../../../../src/app/store/editing/job-edits.ts";
import { restoreBackup } from "../../../../src/app/store/saving/backups.ts";
import { copyEntry, deleteEntry, listJobs, openEntry } from "../../../../src/app/store/saving/job-list.ts";
import { backupOf } from "../../../../src/app/store/saving/make-backup.ts";
import { continuationOf } from "../../../../src/app/store/saw/cut-facts.ts";
import { planTheRest } from "../../../../src/app/store/saw/plan-the-rest.ts";
import { beingCut, hasPlanToCut } from "../../../../src/app/store/saw/saw-slice.ts";
import { isDamaged } from "../../../../src/app/store/selectors.ts";
import { bookingOf, bookOffcuts, markAsCut, unbookOffcuts } from "../../../../src/app/store/stock/booking.ts";
import { freeOffcut } from "../../../../src/app/store/stock/free-offcut.ts";
import { ledgerOf, rackOf } from "../../../../src/app/store/stock/ledger.ts";
import { partsIn } from "../../../../src/core/cut-tree/tree.ts";
import { progressOf, withSpoiled } from "../../../../src/core/saw/progress.ts";
import { breakables } from "../../../../src/core/saw/remaining-job.ts";
import { partsCut, placeToWork, sawPlan } from "../../../../src/core/saw/saw-plan.ts";
import { writeBackup } from "../../../../src/formats/backup-file.ts";
import type { Tab } from "../shop.ts";
import type { World } from "./world.ts";

const pick = <Item>(items: readonly Item[], roll: number): Item | undefined => items[roll % items.length];

export const orderOf = (roll: number, name: string) => ({
  name,
  parts: [
    { id: "A", width: 40, height: 30, material: "Oak", quantity: 1 + (roll % 3) },
    { id: "B", width: 30 + 5 * (roll % 4), height: 18, material: "Oak", quantity: 2 },
  ],
  rules: { kerf: 2, offcuts: { width: 15, height: 15 }, cutThroughDefects: true },
});

function atSaw({ state }: Tab) {
  const work = beingCut(state());
  return work && { progress: work.progress, saw: sawPlan(work.job, work.plan.layouts) };
}

function edited({ state }: Tab, change): boolean {
  const { job } = state();
  state().edit({ job: change(job) });
  return state().job !== job;
}

function travelled({ state }: Tab, way: "undo" | "redo"): boolean {
  const { past } = state();
  state()[way]();
  return state().past !== past;
}

function tick(tab: Tab, roll: number, world: World): boolean {
  const work = atSaw(tab);
  const due = work && placeToWork(work.saw, work.progress);
  if (due === null || world.isOnTwoSaws(tab)) return false;
  const place = roll % 5 === 0 ? roll % work.saw.sheetCount : due;
  const copy = work.saw.copyAt(place);
  const { done } = progressOf(work.progress, copy);
  // The page has said that this plan is out of date, and the operator finds the offcut gone.
  if (done === 0 && work.saw.sheetOf(copy.layout).stock && !hasPlanToCut(tab.state())) return false;
  if (done === work.saw.passesOf(copy.layout).length || continuationOf(tab.state())) return false;
  tab.tick(place, roll % 3 === 0 ? Infinity : done + 1 + (roll % 2));
  world.sawCuts(tab);
  return true;
}

const rename = (tab: Tab, roll: number): boolean => edited(tab, (job) => ({ ...job, name: `Name ${roll}` }));

interface Action {
  readonly weight: number;
  /**
   * What it may do to the tab's valid plan: leave it current, put a plan that is no worse in its place, leave it out of
   * date, or whatever the user has asked for.
   */
  readonly plan: "stays" | "improves" | "dates" | "goes";
  /** Says whether it could be done. */
  readonly run: (tab: Tab, roll: number, world: World) => boolean | Promise<boolean>;
}

/** What a user does. `roll` settles the details. */
export const ACTIONS = {
  "edit a count": {
    ...{ weight: 2, plan: "dates" },
    run: (tab, roll) => edited(tab, (job) => withPart(job, roll % job.parts.length, { quantity: 1 + (roll % 5) })),
  },
  "edit with Live on": {
    ...{ weight: 2, plan: "goes" },
    async run(tab, roll) {
      const { changeSettings, setLive } = tab.state();
      edited(tab, (job) => withPart(job, roll % job.parts.length, { quantity: 1 + (roll % 5) }));
      const { solved } = tab.state();
      changeSettings({ work: 200 });
      setLive(true);
      await new Promise(setImmediate);
      setLive(false);
      return tab.state().solved !== solved;
    },
  },
  "edit a price": {
    ...{ weight: 1, plan: "stays" },
    run: (tab, roll) =>
      edited(tab, (job) =>
        withCost(
          job,
          job.sheets.findIndex(({ stock }) => !stock),
          10 + roll,
        ),
      ),
  },
  "edit the name": { weight: 1, plan: "stays", run: rename },
  "change the unit": {
    ...{ weight: 1, plan: "stays" },
    run({ state }, roll) {
      const { unit } = state().job;
      state().changeUnit(
        pick(
          ["mm", "cm", "in"].filter((each) => each !== unit),
          roll,
        ),
      );
      return true;
    },
  },
  solve: {
    ...{ weight: 3, plan: "improves" },
    async run({ state }, roll) {
      await (roll % 3 === 0 ? state().keepImproving() : state().solve());
      return hasPlanToCut(state());
    },
  },
  stop: {
    ...{ weight: 2, plan: "improves" },
    async run({ state }, roll) {
      const solving = state().solve();
      for (let turns = roll % 4; turns > 0; turns--) await new Promise(setImmediate);
      const wasRunning = state().run !== null;
      state().stop();
      await solving;
      return wasRunning;
    },
  },
  // The first step back leads to the example, which is too large to solve here.
  undo: {
    weight: 4,
    plan: "goes",
    run: (tab, _, world) => world.isOrder(tab.state().past.at(-1)) && travelled(tab, "undo"),
  },
  redo: { weight: 3, plan: "goes", run: (tab) => travelled(tab, "redo") },
  tick: { weight: 10, plan: "stays", run: tick },
  untick: {
    ...{ weight: 1, plan: "stays" },
    run(tab, roll, world) {
      const work = atSaw(tab);
      const copy = work && pick(work.progress, roll);
      if (!copy || !world.mayUntick(tab)) return false;
      tab.tick(work.saw.placeOf(copy), roll % copy.done);
      world.sawCuts(tab, "unticked");
      return true;
    },
  },
  "start over": {
    ...{ weight: 1, plan: "stays" },
    run(tab, _, world) {
      if (!tab.state().sawing || world.isOnTwoSaws(tab)) return false;
      tab.state().startOver();
      world.sawCuts(tab, "started over");
      return true;
    },
  },
  spoil: {
    ...{ weight: 3, plan: "stays" },
    run(tab, roll) {
      const work = atSaw(tab);
      const cut = work?.progress.flatMap((copy) => partsCut(work.saw, copy).map(({ path }) => ({ copy, path })));
      if (!cut?.length) return false;
      const { copy, path } = pick(cut, roll);
      tab.state().setSawProgress(withSpoiled(work.progress, copy, path, true));
      return true;
    },
  },
  "plan the rest": {
    ...{ weight: 4, plan: "stays" },
    async run(tab, roll, world) {
      const { jobId, sawing } = tab.state();
      if (!sawing || continuationOf(tab.state()) || world.isOnTwoSaws(tab)) return false;
      const { saw, progress } = atSaw(tab);
      const broken = roll % 3 === 0 && hasPlanToCut(tab.state()) ? pick(breakables(saw, progress), roll) : undefined;
      const breaks = broken && world.breaking(tab, saw, broken);
      await planTheRest(tab.store, broken ? [broken] : []);
      if (tab.state().jobId === jobId) return false;
      breaks?.();
      world.continued.add(jobId);
      return true;
    },
  },
  repair: {
    ...{ weight: 2, plan: "goes" },
    async run({ state }, roll) {
      if (!hasPlanToCut(state())) return false;
      const layout = roll % state().solved.plan.layouts.length;
      const part = pick(partsIn(state().solved.plan.layouts[layout].root), roll);
      if (!part) return false;
      state().showLayout(layout);
      const flaw = {
        x: part.x,
        y: part.y,
        width: Math.ceil(part.width / 9),
        height: Math.ceil(part.height / 9),
        late: false,
      };
      state().setDefects([...state().job.sheets[state().activeSheet].defects, flaw]);
      if (!isDamaged(state())) return false;
      await state().repair();
      return hasPlanToCut(state());
    },
  },
  "book stock": {
    ...{ weight: 5, plan: "stays" },
    run(tab, roll, world) {
      const { toBook, planned } = bookingOf(tab.state(), tab.state().stock);
      if (toBook > 0) bookOffcuts(tab.state());
      else if (planned && roll % 2 === 0 && !world.isOnTwoSaws(tab)) markAsCut(tab.state);
      else return false;
      world.sawCuts(tab);
      world.expectAllBooked(tab);
      return true;
    },
  },
  "undo a booking": {
    ...{ weight: 2, plan: "stays" },
    run(tab, _, world) {
      const { booked, canUnbook } = bookingOf(tab.state(), tab.state().stock);
      if (!canUnbook) return false;
      unbookOffcuts(tab.state());
      world.unbooked(booked);
      return true;
    },
  },
  "add an offcut": {
    ...{ weight: 1, plan: "stays" },
    run: (tab, roll) => tab.add({ width: (45 + roll) * 1e6, quantity: 1 + (roll % 2) }),
  },
  "free an offcut": {
    ...{ weight: 1, plan: "dates" },
    run({ store, state }, roll, world) {
      const { stock } = state();
      const holds = rackOf(stock).flatMap(({ id }) =>
        ledgerOf(stock)
          .holdsOn(id)
          .map(({ reservation }) => [id, reservation.id]),
      );
      if (holds.length === 0) return false;
      const [id, jobId] = pick(holds, roll);
      freeOffcut(store, id, jobId);
      world.freed.add(jobId);
      return true;
    },
  },
  reload: {
    ...{ weight: 2, plan: "stays" },
    async run(tab, _, { shop }) {
      // The page asks before it is left with a change that is not stored.
      shop.isFull = false;
      await shop.reload(tab);
      return true;
    },
  },
  "second tab": {
    ...{ weight: 3, plan: "stays" },
    async run(_tab, _, { shop }) {
      if (shop.tabs.length < 2) await shop.openTab();
      else shop.tabs.reverse();
      return true;
    },
  },
  "both tabs at once": {
    ...{ weight: 2, plan: "stays" },
    run(_tab, roll, world) {
      const { tabs } = world.shop;
      const act = (tab: Tab, own: number) => (own % 4 === 0 ? rename(tab, own) : tick(tab, own, world));
      // One operator ticks, though two tabs may hear of it.
      const isOneJob = tabs[0].state().jobId === tabs.at(-1).state().jobId;
      return (
        tabs.length > 1 && [act(tabs[0], roll), act(tabs[1], isOneJob && roll % 2 ? 4 * roll : roll + 3)].every(Boolean)
      );
    },
  },
  "second job": {
    ...{ weight: 2, plan: "stays" },
    async run(tab, roll) {
      await tab.plan(orderOf(roll, `Job ${roll}`));
      return true;
    },
  },
  "open a job": {
    ...{ weight: 2, plan: "stays" },
    async run({ store }, roll, world) {
      const entry = pick(await world.closedJobs(store), roll);
      return entry !== undefined && openEntry(store, entry);
    },
  },
  "copy the job": {
    ...{ weight: 1, plan: "stays" },
    async run({ store }, _, world) {
      const entries = await listJobs(store);
      await copyEntry(
        store,
        entries.find(({ isOpen }) => isOpen),
      );
      const copy = (await world.closedJobs(store)).find(({ key }) => entries.every((each) => each.key[0] !== key[0]));
      return openEntry(store, copy);
    },
  },
  "delete a job": {
    ...{ weight: 1, plan: "stays" },
    async run({ store }, roll, world) {
      const isInATab = (jobId: string) =>
        world.shop.tabs.some(({ state }) =>
          [state(), ...state().past, ...state().future].some((each) => each.jobId === jobId),
        );
      const entry = pick(
        (await world.closedJobs(store)).filter(({ key }) => !isInATab(key[0])),
        roll,
      );
      if (!entry) return false;
      await deleteEntry(store, entry);
      world.deleted(entry.key[0]);
      return true;
    },
  },
  "back up, or restore": {
    ...{ weight: 2, plan: "stays" },
    async run({ store }, _, world) {
      const { backup } = world;
      world.backup = backup ? null : writeBackup(await backupOf(store));
      if (backup) await restoreBackup(store, backup);
      return backup !== null;
    },
  },
  "fill or clear the storage": {
    ...{ weight: 1, plan: "stays" },
    run: (_tab, _, { shop }) => (shop.isFull = !shop.isFull),
  },
} satisfies Record<string, Action>;

export type ActionName = keyof typeof ACTIONS;
