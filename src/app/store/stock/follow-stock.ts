import type { Job, Sheet } from "../../../core/job.ts";
import { listed, msg, type Message } from "../../../core/message.ts";
import { sheetsUsed } from "../../../core/remainder.ts";
import type { JobDocument } from "../../storage/document.ts";
import type { StockList } from "../../storage/stock-list.ts";
import type { Cause } from "../causes.ts";
import { nameOf } from "../saving/stored-job.ts";
import { continuationOf, isResumed } from "../saw/cut-facts.ts";
import type { PlannerStore, State } from "../state.ts";
import { withAwaitedArrived, withPiecesTakenBack } from "./booking-in.ts";
import { withCutsBooked, withCutsTakenBack } from "./booking-out.ts";
import { ledgerOf, type Hold } from "./ledger.ts";
import { withReserved } from "./reservations.ts";
import { linkKey, linkOf } from "./sheet-links.ts";
import { withReleased } from "./stock-edits.ts";
import { withStock } from "./stock-sheets.ts";
import { restocked } from "./stock-slice.ts";

const SHEETS_NAMED = 3;

/** The list with what a job has cut, left and reserved. */
export function withJobBooked(list: StockList, document: JobDocument): StockList {
  return withReserved(withAwaitedArrived(withCutsBooked(list, document), document), document);
}

function withTicksTakenBack(list: StockList, before: JobDocument, after: JobDocument): StockList {
  const freed = isResumed(before, after) ? withReleased(list, continuationOf(before)!.restId) : list;
  return withPiecesTakenBack(withCutsTakenBack(freed, before, after), before, after);
}

/** Of a plan in hand: its job less the offcuts that it may not cut, and those of them that the plan needs. */
function shortfall(state: State): { readonly job: Job; readonly lacking: Sheet[] } | null {
  if (state.solved?.job !== state.job) return null;
  if (state.job.sheets.every(({ stock }) => stock === null)) return { job: state.job, lacking: [] };
  const used = sheetsUsed(state.solved.plan.layouts);
  const job = withStock(state, state.stock, used);
  const left = new Map(job.sheets.map(({ id, quantity }) => [id, quantity ?? Infinity]));
  const isLacking = ({ id, quantity }: Sheet): boolean =>
    (left.get(id) ?? 0) < Math.min(used.of(id), quantity ?? Infinity);
  return { job, lacking: state.job.sheets.filter(isLacking) };
}

function rivalsFor({ stock, jobId }: State, sheet: Sheet): (Hold & { readonly name: string })[] {
  return linkOf(stock, sheet)!.names.flatMap((name) =>
    ledgerOf(stock)
      .holdsOn(name)
      .flatMap((hold) => (hold.reservation.id === jobId ? [] : [{ ...hold, name }])),
  );
}

/** Null where the reason is the job's own, such as another material. */
function whyLacking(state: State, sheet: Sheet): Message | null {
  const ledger = ledgerOf(state.stock);
  const { key, names, isLoose } = linkOf(state.stock, sheet)!;
  const [offcut, rival] = [ledger.offcut(names[0]), rivalsFor(state, sheet).at(0)];
  if (!isLoose && offcut?.status !== "listed") return msg`${sheet.id} is no longer in stock.`;
  if (!isLoose && offcut && linkKey(offcut) !== key) return msg`${sheet.id} was changed in the stock list.`;
  if (rival) return msg`${sheet.id} is reserved by “${nameOf({ name: rival.reservation.jobName })}”.`;
  if (names.some((name) => ledger.cutsOf(name).length > 0)) return msg`${sheet.id} has been cut.`;
  return ledger.onRack(names[0]) < (sheet.quantity ?? 0) ? msg`Too few of ${sheet.id} are in stock.` : null;
}

function tellOfLack(store: PlannerStore, state: State, lacking: readonly Sheet[]): void {
  const reasons = lacking.flatMap((sheet) => whyLacking(state, sheet) ?? []).slice(0, SHEETS_NAMED);
  if (reasons.length === 0) return;
  const rivals = lacking.map((sheet) => rivalsFor(state, sheet));
  const takeOver = (): void =>
    void state.changeStock((list) =>
      rivals.flat().reduce((freed, { reservation, name }) => withReleased(freed, reservation.id, name), list),
    );
  store.getState().notify({
    topic: "solve",
    title: msg`The plan needs an offcut that is not free`,
    detail: listed([...reasons, msg`Solve again to plan with what there is.`], " "),
    action: rivals.every(({ length }) => length > 0)
      ? { label: msg`Reserve for this job instead`, run: takeOver }
      : undefined,
  });
}

/** A plan in hand stays current while it may cut all its offcuts. A job with none follows the list at once. */
function followList(store: PlannerStore): void {
  const state = store.getState();
  // Its sheets are with the job that holds the rest.
  if (continuationOf(state)) return;
  const short = shortfall(state);
  if (state.run) return short?.lacking.length ? state.stop() : undefined;
  if (short?.lacking.length === 0) {
    const { job } = short;
    if (job !== state.job) store.commit("restock", { ...restocked(state, job), solved: { ...state.solved!, job } });
    return;
  }
  const job = withStock(state, state.stock);
  if (job !== state.job) store.commit("restock", restocked(state, job));
  if (short) tellOfLack(store, state, short.lacking);
}

/**
 * Keeps the ledger and the open job in step. Returns the way to do so at once. News of the ledger alone reserves nothing,
 * so what the user frees stays free until its job is opened or changed.
 */
export function followStock(store: PlannerStore): () => void {
  let isFollowing = false;

  function follow(cause: Cause, before: State): void {
    if (isFollowing) return;
    isFollowing = true;
    try {
      const state = store.getState();
      const book = (list: StockList): void => {
        const stock = withJobBooked(list, store.getState());
        if (stock !== store.getState().stock) store.commit("stock", { stock });
      };
      if (cause !== "stock") book(cause === "tick" ? withTicksTakenBack(state.stock, before, state) : state.stock);
      followList(store);
      const { job, solved, stock } = store.getState();
      const isPlanBack = solved?.job === job && state.solved?.job !== state.job;
      if (job !== state.job && (cause !== "stock" || isPlanBack)) book(stock);
    } finally {
      isFollowing = false;
    }
  }

  store.onCommit(follow);
  return () => follow("load", store.getState());
}
