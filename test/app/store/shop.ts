import { openJobDatabase } from "../../../src/app/storage/database.ts";
import { openStockDatabase } from "../../../src/app/storage/stock-database.ts";
import { createPlannerStore } from "../../../src/app/store/create-store.ts";
import { listJobs, openEntry } from "../../../src/app/store/saving/job-list.ts";
import { resumeWork } from "../../../src/app/store/saving/persistence.ts";
import { beingCut } from "../../../src/app/store/saw/saw-slice.ts";
import { ledgerOf, rackOf } from "../../../src/app/store/stock/ledger.ts";
import { withOffcutsAdded } from "../../../src/app/store/stock/stock-edits.ts";
import { holdsStock, resumeStock, saveStock } from "../../../src/app/store/stock/stock-persistence.ts";
import { sawPlan, withDone } from "../../../src/core/saw/saw-plan.ts";
import { NO_TRIM } from "../../../src/core/sides.ts";
import { repairs } from "../../../src/solvers/auto/repair/repair.ts";
import { liveSolver } from "../../../src/workers/live.ts";
import { solveInPool } from "../../../src/workers/pool.ts";
import { jobOf } from "../../core/build.ts";
import { IN_PROCESS } from "../../solvers/run.ts";
import { FIRST_EXAMPLE } from "./fixtures.ts";

export const OFFCUT = {
  ...{ unit: "mm", material: "Oak", thickness: null, width: 90e6, height: 50e6 },
  ...{ quantity: 1, trim: NO_TRIM, defects: [], source: "" },
};

/** One part of 40 × 50, on sheets of 100 × 50. */
export const order = (fields = {}) =>
  jobOf({
    name: "Order",
    goal: "least-stock",
    materials: [{ name: "Oak", thickness: 19 }],
    sheets: [{ id: "S", width: 100, height: 50, quantity: null, material: "Oak" }],
    parts: [{ id: "A", width: 40, height: 50, material: "Oak" }],
    rules: { offcuts: { width: 20, height: 20 } },
    ...fields,
  });

const QUICK_SOLVER = {
  threads: 1,
  live: liveSolver(async () => {}),
  solve: (request, watcher) =>
    request.job.parts === FIRST_EXAMPLE.parts
      ? new Promise(() => {})
      : solveInPool(IN_PROCESS, { ...request, limit: { work: 200 } }, watcher),
  async repair(request, onRepair) {
    await Promise.resolve();
    for (const repair of repairs(request, [1])) onRepair(repair);
  },
};

export type Tab = Awaited<ReturnType<Shop["openTab"]>>;

/** One browser, on whatever `indexedDB` is: tabs with the real solver, whose messages arrive at `settle`. */
export class Shop {
  readonly tabs = [];
  /** For the stock list. */
  isFull = false;
  private readonly listeners = new Map<object, (record: unknown) => void>();
  private post: { from: object; record: unknown }[] = [];

  async openTab() {
    const store = createPlannerStore(QUICK_SOLVER);
    const state = store.getState;
    state().setLive(false);
    const autosave = await resumeWork(store, openJobDatabase);
    const stored = openStockDatabase();
    await resumeStock(store, {
      change: (change) =>
        stored.change((record) => {
          const changed = change(record);
          if (changed !== undefined && this.isFull) throw new DOMException("Full", "QuotaExceededError");
          return changed;
        }),
      tell: (record) => void this.post.push({ from: store, record: structuredClone(record) }),
      listen: (listener) => void this.listeners.set(store, listener),
    });
    const tab = {
      ...{ store, state, autosave },
      ids: () => state().job.sheets.map(({ id }) => id),
      used: () => state().solved.plan.layouts.map(({ sheet }) => sheet),
      entry: async (name: string) => (await listJobs(store)).find(({ card }) => card.name === name),
      open: async (name: string) => openEntry(store, await tab.entry(name)),
      add: (...offcuts) =>
        state().changeStock((list) =>
          withOffcutsAdded(
            list,
            offcuts.map((each) => ({ ...OFFCUT, ...each })),
          ),
        ),
      async plan(fields = {}) {
        state().openJob(order(fields));
        await state().solve();
      },
      /** Leaves the sheet at that place with so many passes done. */
      tick(place: number, done: number) {
        const { job, plan, progress } = beingCut(state());
        const saw = sawPlan(job, plan.layouts);
        const copy = saw.copyAt(place);
        state().setSawProgress(withDone(saw, progress, copy, Math.min(done, saw.passesOf(copy.layout).length)));
      },
      /** Such as "R1 90 Order" for one that is 90 wide and reserved by that job. A line for each piece. */
      rack() {
        const ledger = ledgerOf(state().stock);
        return rackOf(state().stock).flatMap((offcut) => {
          const holders = ledger
            .holdsOn(offcut.id)
            .flatMap(({ reservation, count }) => Array(count).fill(reservation.jobName));
          return [...holders, ...Array(ledger.free(offcut.id)).fill("free")].map(
            (holder) => `${ledger.label(offcut)} ${offcut.width / 1e6} ${holder}`,
          );
        });
      },
    };
    this.tabs.push(tab);
    return tab;
  }

  close(tab): void {
    tab.state().leaveSolve();
    this.tabs.splice(this.tabs.indexOf(tab), 1);
    this.listeners.delete(tab.store);
  }

  async reload(tab) {
    await this.settle();
    this.close(tab);
    tab.autosave.storage.markOpen(tab.state().jobId);
    const fresh = await this.openTab();
    await this.settle();
    return fresh;
  }

  /** Until all is stored and every tab has heard of it. */
  async settle(): Promise<void> {
    const states = () => this.tabs.map(({ state }) => state());
    for (let before = []; this.post.length > 0 || states().some((state, at) => state !== before[at]);) {
      before = states();
      for (const { from, record } of this.post.splice(0)) {
        for (const [store, listener] of this.listeners) if (store !== from) listener(record);
      }
      for (const { autosave } of this.tabs) autosave.saveNow();
      for (const { autosave } of this.tabs) await autosave.storage.settled();
      for (const { autosave } of this.tabs) await autosave.catchUp();
      // A page does so when it comes into view.
      for (const { store } of this.tabs) if (!this.isFull || !holdsStock(store)) await saveStock(store);
    }
  }
}
