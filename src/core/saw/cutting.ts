import type { Job } from "../job.ts";
import type { Plan } from "../plan.ts";
import { carryProgress } from "./carry-progress.ts";
import { begunIn, isSameCutPart, sheetFactsOf, type CutEntry, type CutFact, type CutPart } from "./cut-record.ts";
import { isSpoiled, type CopyProgress, type SawProgress, type SheetCopy } from "./progress.ts";
import { isFinished, sawPlan, type SawPlan } from "./saw-plan.ts";

export interface PlanAtSaw {
  readonly job: Job;
  /** Valid but for defects that were found since. */
  readonly plan: Plan;
}

/** The record of what was cut, as it lies on a plan. It holds its job too, so no edit can spoil it. */
export interface Sawing extends PlanAtSaw {
  readonly progress: SawProgress;
}

export interface CutRecord {
  /** Only ever added to. */
  readonly entries: readonly CutEntry[];
  /** Where each begun sheet is in the plan at the saw, by its id. */
  readonly places: ReadonlyMap<string, SheetCopy>;
}

export interface Cutting {
  readonly cuts: CutRecord;
  /** Follows from `cuts`. Null while no sheet is begun. */
  readonly sawing: Sawing | null;
}

export const NOTHING_CUT: Cutting = { cuts: { entries: [], places: new Map() }, sawing: null };

const sawPlanOf = ({ job, plan }: PlanAtSaw): SawPlan => sawPlan(job, plan.layouts);
const placeKey = ({ layout, copy }: SheetCopy): string => `${layout} ${copy}`;

/** What the record comes to on a plan that has a place for each begun sheet. */
export function cuttingOf({ entries, places: known }: CutRecord, at: PlanAtSaw | null): Cutting {
  const begun = begunIn(entries);
  const places = new Map(begun.map(({ id }) => [id, known.get(id)!]));
  if (!at || begun.length === 0) return { cuts: { entries, places }, sawing: null };
  const saw = sawPlanOf(at);
  const progress = begun.map(({ id, done, spoiled }): CopyProgress => {
    const { layout, copy } = places.get(id)!;
    const boards = spoiled.map(({ pass, side }) => saw.passesOf(layout).at(pass)?.[side]);
    // A repair turns a part with a defect into waste, and cuts it again.
    return { layout, copy, done, spoiled: boards.flatMap((board) => (board?.kind === "part" ? [board.path] : [])) };
  });
  return { cuts: { entries, places }, sawing: { job: at.job, plan: at.plan, progress } };
}

/** The ticks as they lie on another plan. Null if there are none, or if it does not keep what is cut. */
export function ticksOn({ cuts, sawing }: Cutting, to: PlanAtSaw): SawProgress | null {
  if (!sawing) return null;
  if (sawing.job === to.job && sawing.plan === to.plan) return sawing.progress;
  const closed = begunIn(cuts.entries).map(({ isClosed }) => isClosed);
  return carryProgress(sawPlanOf(sawing), sawing.progress, sawPlanOf(to), closed);
}

function placesFor({ entries }: CutRecord, progress: SawProgress): Map<string, SheetCopy> {
  return new Map(begunIn(entries).map(({ id }, at) => [id, { layout: progress[at].layout, copy: progress[at].copy }]));
}

/** The same record on another plan. Null unless that keeps what is cut. */
export function movedOnto(cutting: Cutting, to: PlanAtSaw): Cutting | null {
  const progress = ticksOn(cutting, to);
  return progress && cuttingOf({ ...cutting.cuts, places: placesFor(cutting.cuts, progress) }, to);
}

function spoiledOn(saw: SawPlan, copy: CopyProgress): CutPart[] {
  if (copy.spoiled.length === 0) return [];
  return saw.passesOf(copy.layout).flatMap((boards, pass) =>
    (["comesOff", "rest"] as const).flatMap((side) => {
      const board = boards[side];
      return board?.kind === "part" && isSpoiled(copy, board.path) ? { pass, side } : [];
    }),
  );
}

/** Where the ids of new sheets and entries come from. */
export interface Ids {
  readonly jobId: string;
  readonly nextEntryId: () => string;
}

export function withFacts(record: CutRecord, facts: readonly CutFact[], { nextEntryId }: Ids): CutRecord {
  return { ...record, entries: [...record.entries, ...facts.map((fact) => ({ ...fact, id: nextEntryId() }))] };
}

/** Adds the entries that lead to this progress. The record's places must be on that plan. */
export function withProgress(record: CutRecord, wanted: Sawing, ids: Ids): Cutting {
  const saw = sawPlanOf(wanted);
  const sheets = sheetFactsOf(record.entries);
  const places = new Map(record.places);
  const unlisted = new Map([...places].map(([id, copy]) => [placeKey(copy), id]));
  // Two tabs that begin the same sheet give it the same id, and so does ticking it off again.
  const newId = (copy: SheetCopy, number = 1): string => {
    const id = `${ids.jobId}/${saw.placeOf(copy) + 1}.${number}`;
    return sheets.get(id)?.done ? newId(copy, number + 1) : id;
  };

  const facts = wanted.progress.flatMap((copy): CutFact[] => {
    const sheet = unlisted.get(placeKey(copy)) ?? newId(copy);
    unlisted.delete(placeKey(copy));
    places.set(sheet, { layout: copy.layout, copy: copy.copy });
    const { done: seen = 0, spoiled: was = [] } = sheets.get(sheet) ?? {};
    const [{ done }, is] = [copy, spoiledOn(saw, copy)];
    const only = (these: readonly CutPart[], those: readonly CutPart[]): CutPart[] =>
      these.filter((part) => !those.some((other) => isSameCutPart(part, other)));
    return [
      ...(done > seen ? [{ kind: "cut", sheet, done, isLast: isFinished(saw, copy) } as const] : []),
      ...(done < seen ? [{ kind: "untick", sheet, done, seen } as const] : []),
      ...only(is, was).map((part) => ({ kind: "spoil", sheet, ...part }) as const),
      ...only(
        was.filter(({ pass }) => pass < done),
        is,
      ).map((part) => ({ kind: "unspoil", sheet, ...part }) as const),
    ];
  });
  for (const sheet of unlisted.values()) facts.push({ kind: "untick", sheet, done: 0, seen: sheets.get(sheet)!.done });
  return cuttingOf(withFacts({ ...record, places }, facts, ids), wanted);
}

/** All that two tabs have recorded of one job. Null if neither's plan keeps the cuts of both. */
export function joined(theirs: Cutting, mine: Cutting): Cutting | null {
  const known = new Set(theirs.cuts.entries.map(({ id }) => id));
  const added = mine.cuts.entries.filter(({ id }) => !known.has(id));
  if (added.length === 0) return theirs;
  if (mine.cuts.entries.length - added.length === known.size) return mine;
  const entries = [...theirs.cuts.entries, ...added];
  return joinedOn(theirs, mine, entries) ?? joinedOn(mine, theirs, entries);
}

function joinedOn(host: Cutting, guest: Cutting, entries: readonly CutEntry[]): Cutting | null {
  const moved = host.sawing && guest.sawing ? movedOnto(guest, host.sawing) : guest;
  if (!moved) return null;
  const places = new Map([...moved.cuts.places, ...host.cuts.places]);
  if ([...moved.cuts.places].some(([id, copy]) => placeKey(copy) !== placeKey(places.get(id)!))) return null;
  const taken = begunIn(entries).map(({ id }) => places.get(id));
  const hasOwnPlaces = new Set(taken.flatMap((copy) => (copy ? placeKey(copy) : []))).size === taken.length;
  return hasOwnPlaces ? cuttingOf({ entries, places }, host.sawing ?? guest.sawing) : null;
}
