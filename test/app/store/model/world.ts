import assert from "node:assert/strict";
import { listJobs } from "../../../../src/app/store/saving/job-list.ts";
import { begunSheets, continuationOf } from "../../../../src/app/store/saw/cut-facts.ts";
import { hasPlanToCut } from "../../../../src/app/store/saw/saw-slice.ts";
import { ledgerOf } from "../../../../src/app/store/stock/ledger.ts";
import { linkOf } from "../../../../src/app/store/stock/sheet-links.ts";
import { checkPlan } from "../../../../src/core/check.ts";
import { leavesIn, partsIn } from "../../../../src/core/cut-tree/tree.ts";
import { sheetCost } from "../../../../src/core/job.ts";
import { convertLength } from "../../../../src/core/length-text.ts";
import { pieceKey } from "../../../../src/core/offcut-sheets.ts";
import { unplacedCount } from "../../../../src/core/plan.ts";
import { sheetsTaken, Tally } from "../../../../src/core/remainder.ts";
import { sawPlan } from "../../../../src/core/saw/saw-plan.ts";
import { FIRST_EXAMPLE } from "../fixtures.ts";
import { Shop, type Tab } from "../shop.ts";

const sum = (counts: Iterable<number>): number => [...counts].reduce((total, count) => total + count, 0);

/** In whole millimetres, so that it reads the same in any unit. */
const rectText = ({ unit }, { x, y, width, height }) =>
  [x, y, width, height].map((length) => Math.round(convertLength(length, unit, "mm") / 1e6)).join();

function passesText(job, passes, done = Infinity): string[] {
  return passes.slice(0, done).map(({ side, board, comesOff }) => {
    const [held, off] = [rectText(job, board), comesOff && rectText(job, comesOff)];
    return `${held} ${side} ${off}`;
  });
}

/** The passes made, by sheet. */
function cutsIn(state): Map<string, string[]> {
  const saw = state.sawing && sawPlan(state.sawing.job, state.sawing.plan.layouts);
  return new Map(
    begunSheets(state).map(({ id, layout, done }) => [id, passesText(saw.job, saw.passesOf(layout), done)]),
  );
}

function planText({ job, plan }): string {
  return plan.layouts
    .map(
      ({ sheet, count, root }) =>
        `${count} ${sheet}: ${partsIn(root)
          .map((leaf) => rectText(job, leaf))
          .join(" ")}`,
    )
    .join("\n");
}

/** What has really happened in the shop, kept apart from what the page makes of it. */
export class World {
  readonly shop = new Shop();
  backup: string | null = null;
  /** Jobs that the user has taken an offcut from. */
  readonly freed = new Set<string>();
  /** Jobs whose rest was planned. */
  readonly continued = new Set<string>();
  /** By job, then by sheet: the passes made. */
  private readonly cuts = new Map<string, Map<string, string[]>>();
  /** For each sheet that was begun and each that broke, the offcut or the equal loose pieces that it was one of. */
  private readonly gone = new Map<string, readonly string[]>();
  /** Every offcut as it was first seen, and whether its booking was taken back. */
  private readonly offcuts = new Map<string, { label: string; isUnbooked: boolean }>();
  /** By job: its last valid plan, until the user gives that up. */
  private readonly plans = new Map<string, { solved; isCurrent: boolean }>();

  isOrder(step): boolean {
    return step !== undefined && step.job.name !== FIRST_EXAMPLE.name;
  }

  async closedJobs(store) {
    return (await listJobs(store)).filter(({ isOpen }) => !isOpen);
  }

  /** A second version or a restored copy of a job has the same begun sheets. Only one of them is cut on. */
  isOnTwoSaws({ state }: Tab): boolean {
    const own = [...cutsIn(state()).keys()];
    const [first] = [...this.cuts].find(([, sheets]) => own.some((id) => sheets.has(id))) ?? [state().jobId];
    return first !== state().jobId || own.some((id) => !id.startsWith(`${first}/`));
  }

  /** Nobody unticks a sheet whose pieces have been cut further, or are planned for elsewhere. */
  mayUntick(tab: Tab): boolean {
    const { jobId } = tab.state();
    const own = [...cutsIn(tab.state()).keys()];
    const isShared = [...this.cuts].some(([other, sheets]) => other !== jobId && own.some((id) => sheets.has(id)));
    return !isShared && !this.continued.has(jobId) && !this.backup && !this.isOnTwoSaws(tab);
  }

  /** The operator has just told the tab what is cut. */
  sawCuts(tab: Tab, how?: "unticked" | "started over"): void {
    const state = tab.state();
    const [before, after] = [this.cuts.get(state.jobId) ?? new Map(), cutsIn(state)];
    if (how === "unticked") {
      for (const id of before.keys()) if (!after.has(id)) this.gone.delete(id);
      this.unbooked(state.stock.offcuts.filter(({ status }) => status === "unbooked"));
    }
    const longest = [...after].filter(([id, passes]) => passes.length >= (before.get(id)?.length ?? 0));
    this.cuts.set(state.jobId, how ? after : new Map([...before, ...longest]));
    for (const { id, sheet } of begunSheets(state))
      if (sheet.stock) this.gone.set(id, linkOf(state.stock, sheet).names);
  }

  /** Gives the way to note it. */
  breaking({ state }: Tab, saw, { layout, copy, piece }): () => void {
    const begun = begunSheets(state()).find((each) => each.layout === layout && each.copy === copy);
    const names = piece
      ? [pieceKey(begun.id, saw.passesOf(layout), piece)]
      : linkOf(state().stock, saw.sheetOf(layout))?.names;
    const { jobId } = state();
    return () => void (names && this.gone.set(`broken in ${jobId}`, names));
  }

  unbooked(offcuts): void {
    for (const { id } of offcuts) this.offcuts.get(id).isUnbooked = true;
  }

  deleted(jobId: string): void {
    this.plans.delete(jobId);
    this.cuts.delete(jobId);
  }

  /** Each offcut of a finished sheet is in stock or was used, and so is each loose piece that was not needed. */
  expectAllBooked({ state }: Tab): void {
    const { stock, sawing } = state();
    const booked = stock.offcuts.flatMap(({ status, pieces }) => (status === "listed" ? pieces : []));
    const known = new Set([...booked, ...[...this.gone.values()].flat()]);
    const finished = begunSheets(state()).filter(({ isFinished }) => isFinished);
    for (const { id, layout } of finished) {
      const left = leavesIn(sawing.plan.layouts[layout].root).filter(({ kind }) => kind === "offcut");
      assert([...known].filter((key) => key.startsWith(`${id}:`)).length >= left.length, "an offcut is lost");
    }
    if (finished.length < sawing.plan.summary.sheets || continuationOf(state())) return;
    for (const sheet of sawing.job.sheets) {
      const link = linkOf(stock, sheet);
      const isKept = link?.isLoose && Math.min(sheet.width, sheet.height) > sawing.job.rules.offcuts.width;
      if (isKept) assert(link.names.filter((key) => known.has(key)).length >= sheet.quantity, "a loose piece is lost");
    }
  }

  /** Follows a tab whose job goes on as a second version. */
  watch(tab: Tab): void {
    tab.store.onCommit((cause, before) => {
      const { jobId } = tab.state();
      if (cause !== "fork" || jobId === before.jobId) return;
      const [all, mine] = [this.cuts.get(before.jobId) ?? new Map(), cutsIn(tab.state())];
      const theirs = [...all].filter(([id, passes]) => passes.length > (mine.get(id)?.length ?? 0));
      this.cuts.set(before.jobId, new Map(theirs)).set(jobId, mine);
      if (this.plans.has(before.jobId)) this.plans.set(jobId, this.plans.get(before.jobId));
    });
  }

  /** `effect` is what the last action may do to the plan of `jobId`. */
  check(effect: string, jobId: string): void {
    const states = this.shop.tabs.map(({ state }) => state());
    for (const state of states) {
      this.checkCuts(state);
      this.checkRack(state.stock);
      this.checkPlan(state, state.jobId === jobId || effect === "goes" ? effect : "stays");
    }
    for (const { jobId: id, job, solved } of states) {
      if (solved?.faults.length === 0) this.plans.set(id, { solved, isCurrent: solved.job === job });
      else this.plans.delete(id);
    }
    this.checkPlansShareNothing([...new Map(states.map((state) => [state.jobId, state])).values()]);
  }

  private checkCuts(state): void {
    const shown = cutsIn(state);
    const saw = hasPlanToCut(state) && sawPlan(state.job, state.solved.plan.layouts);
    for (const [id, passes] of this.cuts.get(state.jobId) ?? []) {
      assert.deepEqual(shown.get(id)?.slice(0, passes.length), passes, "a cut is unmade at the saw");
      const beginsSo = (_, layout: number) =>
        passesText(state.job, saw.passesOf(layout)).slice(0, passes.length).join() === passes.join();
      assert(!saw || saw.layouts.some(beginsSo), "a cut is unmade in the plan");
    }
  }

  /** The offcuts and loose pieces that cannot be told apart from these, and how many of them are left. */
  private heapOf(stock, names: readonly string[]) {
    const rows = stock.offcuts.filter(({ status }) => status === "listed");
    const ties = [...rows.map(({ id, pieces }) => [id, ...pieces]), ...this.gone.values()];
    const heap = new Set(names);
    for (const name of heap) for (const tie of ties) if (tie.includes(name)) for (const each of tie) heap.add(each);
    const listed = rows.filter(({ id }) => heap.has(id));
    const isLoose = (name) =>
      !stock.offcuts.some(({ id }) => id === name) && !listed.some(({ pieces }) => pieces.includes(name));
    const loose = [...heap].filter(isLoose);
    const used = [...this.gone.values()].filter(([name]) => heap.has(name)).length;
    return {
      heap,
      lots: [...listed.map(({ id }) => id), ...loose],
      left: sum(listed.map(({ quantity }) => quantity)) + loose.length - used,
    };
  }

  private checkRack(stock): void {
    const ledger = ledgerOf(stock);
    for (const offcut of stock.offcuts) {
      const known = this.offcuts.get(offcut.id) ?? { label: ledger.label(offcut), isUnbooked: false };
      assert.equal(ledger.label(offcut), known.label, "an offcut is renumbered");
      assert(offcut.status === "listed" || known.isUnbooked, "an offcut is lost");
      this.offcuts.set(offcut.id, { ...known, isUnbooked: offcut.status !== "listed" });
    }
    assert.equal(stock.offcuts.length, this.offcuts.size, "an offcut is lost");
    assert.equal(new Set(stock.offcuts.map(({ number }) => number)).size, this.offcuts.size, "a number is given twice");
    const pieces = stock.offcuts.flatMap(({ status, pieces: keys }) => (status === "listed" ? keys : []));
    assert.equal(new Set(pieces).size, pieces.length, "a piece is booked twice");

    for (const names of [...stock.offcuts.map(({ id }) => [id]), ...this.gone.values()]) {
      const { lots, left } = this.heapOf(stock, names);
      assert(left >= 0, "an offcut is cut twice");
      assert.equal(sum(lots.map((lot) => ledger.onRack(lot))), left, "the list counts an offcut wrongly");
    }
  }

  /** The offcuts that the plan has yet to cut. */
  private wantedBy(state, { job, plan }) {
    const begun = Tally.from(begunSheets(state).map(({ sheet }) => sheet.id));
    const wants = new Map<string, { names: readonly string[]; count: number }>();
    for (const sheet of sheetsTaken(job, plan.layouts).filter(({ stock }) => stock)) {
      const { key, names } = linkOf(state.stock, sheet);
      wants.set(key, { names, count: (wants.get(key)?.count ?? 0) + sheet.quantity - begun.of(sheet.id) });
    }
    return [...wants.values()].filter(({ count }) => count > 0);
  }

  private reservedBy(stock, lots: readonly string[], isWanted: (jobId: string) => boolean): number {
    const holds = lots.flatMap((lot) => ledgerOf(stock).holdsOn(lot));
    return sum(holds.flatMap(({ reservation, count }) => (isWanted(reservation.id) ? [count] : [])));
  }

  private checkPlansShareNothing(states): void {
    const cuttable = states.filter((state) => hasPlanToCut(state) && !continuationOf(state));
    const wants = cuttable.flatMap((state) => this.wantedBy(state, state.solved).map((want) => ({ ...want, state })));
    for (const { names, count, state } of wants) {
      const { heap, lots, left } = this.heapOf(state.stock, names);
      const wanted = sum(wants.flatMap((other) => (other.names.some((name) => heap.has(name)) ? [other.count] : [])));
      const all = this.heapOf(
        state.stock,
        wants.flatMap((other) => (other.names.some((name) => heap.has(name)) ? other.names : [])),
      );
      assert(count <= left, "a plan cuts an offcut that is gone");
      assert(wanted <= all.left, "two plans cut one offcut");
      const reserved = this.reservedBy(state.stock, lots, (jobId) => jobId === state.jobId);
      assert(reserved >= count || this.freed.has(state.jobId), "a plan's offcut is not reserved");
    }
  }

  private checkPlan(state, effect: string): void {
    const { job, solved, stock } = state;
    if (hasPlanToCut(state)) assert.deepEqual(checkPlan(job, solved.plan), [], "the plan is not valid");
    const before = this.plans.get(state.jobId);
    if (!before || effect === "goes") return;
    assert(solved, "a plan is gone");
    if (effect !== "improves") assert.equal(planText(solved), planText(before.solved), "a plan is replaced");
    if (effect === "dates" || !before.isCurrent) return;
    const isShort = this.wantedBy(state, before.solved).some(({ names, count }) => {
      const { lots, left } = this.heapOf(stock, names);
      return left - this.reservedBy(stock, lots, (jobId) => jobId !== state.jobId) < count || lots.length > 1;
    });
    if (isShort) return;
    assert(hasPlanToCut(state), "a valid plan is out of date");
    const costOf = ({ plan }) => sum(sheetsTaken(job, plan.layouts).map((sheet) => sheet.quantity * sheetCost(sheet)));
    const lacks = unplacedCount(solved.plan.unplaced) - unplacedCount(before.solved.plan.unplaced);
    assert(lacks < 0 || (lacks === 0 && costOf(solved) <= costOf(before.solved)), "a worse plan replaces a better one");
  }
}
