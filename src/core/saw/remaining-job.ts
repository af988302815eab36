import { areaOf, isSameRect, type Rect } from "../geometry.ts";
import { partLabel, type Job, type Part, type Sheet } from "../job.ts";
import { t } from "../message.ts";
import { AT_HAND, freshId, mergedSheets } from "../offcut-sheets.ts";
import { looseSheet, subJob } from "../piece-job.ts";
import { withPins } from "../pins/match.ts";
import { less, partsMade, Tally } from "../remainder.ts";
import { copiesOfPins } from "../repair-marking.ts";
import { NO_TRIM, SIDES, type Trim } from "../sides.ts";
import { boardsAfter, type Board, type Pass } from "./passes.ts";
import { isSpoiled, progressOf, type SawProgress, type SheetCopy } from "./progress.ts";
import { isHit, partsCut, type SawPlan } from "./saw-plan.ts";

/** A sheet that is not begun, or a loose piece of one that is, which can no longer be used. */
export interface Breakage extends SheetCopy {
  /** Null for the whole sheet. */
  readonly piece: Rect | null;
}

interface LoosePiece extends SheetCopy {
  readonly piece: Board;
}

/**
 * The order that is still open: the parts not yet cut and the spoiled ones, on the loose pieces, the kept offcuts and
 * the sheets not yet begun. It takes nothing more from the stock list, which may not know yet what has been cut.
 */
export function remainingJob(plan: SawPlan, progress: SawProgress, broken: readonly Breakage[] = []): Job {
  const { job } = plan;
  const parts = remainingParts(plan, progress);
  const sheets = [...looseSheets(plan, progress, broken), ...sheetsNotBegun(plan, progress, broken)];
  const pins = copiesOfPins(job, plan.layouts).flatMap((copy, index) =>
    progressOf(progress, copy).done > 0 || isBroken(broken, { ...copy, piece: null }) ? [] : [job.pins![index]],
  );
  return withPins({ ...subJob(job, parts, sheets), goal: "least-stock", useStock: false }, pins);
}

export function isSameBreakage(a: Breakage, b: Breakage): boolean {
  const isSamePiece = a.piece && b.piece ? isSameRect(a.piece, b.piece) : a.piece === b.piece;
  return a.layout === b.layout && a.copy === b.copy && isSamePiece;
}

function isBroken(broken: readonly Breakage[], what: Breakage): boolean {
  return broken.some((each) => isSameBreakage(each, what));
}

/** All that can still break: the loose pieces, then the sheets not yet begun. */
export function breakables(plan: SawPlan, progress: SawProgress): Breakage[] {
  const begun = new Set(progress.filter(({ done }) => done > 0).map(plan.placeOf));
  const sheets = plan.layouts.flatMap(({ count }, layout) =>
    Array.from({ length: count }, (_, copy) => ({ layout, copy, piece: null })),
  );
  return [...loosePieces(plan, progress), ...sheets.filter((sheet) => !begun.has(plan.placeOf(sheet)))];
}

/** Pieces with cuts to come, and kept offcuts. The first is the remainder of the sheet that was worked on last. */
function loosePieces(plan: SawPlan, progress: SawProgress): LoosePiece[] {
  return progress.toReversed().flatMap(({ layout, copy, done }) => {
    const boards = done > 0 ? boardsAfter(plan.passesOf(layout), done) : [];
    const isRemainder = ({ x, y, width, height }: Board): number => {
      const { root } = plan.layouts[layout];
      return Number(x + width >= root.x + root.width && y + height >= root.y + root.height);
    };
    return boards
      .filter(({ kind }) => kind === "uncut" || kind === "offcut")
      .sort((a, b) => isRemainder(b) - isRemainder(a) || areaOf(b) - areaOf(a))
      .map((piece) => ({ layout, copy, piece }));
  });
}

/** An order wants all its parts, placed or not. Under most-value, only those that the plan chose are wanted. */
function wantedParts({ job, layouts }: SawPlan): Tally {
  if (job.goal === "least-stock") return new Tally(job.parts.map(({ id, quantity }) => [id, quantity ?? 0]));
  return partsMade(layouts);
}

function remainingParts(plan: SawPlan, progress: SawProgress): Part[] {
  const { parts } = plan.job;
  const uncut = wantedParts(plan);
  const spoiled = new Tally();
  for (const copy of progress) {
    for (const board of partsCut(plan, copy)) {
      const { node, path } = board;
      if (node?.kind !== "part") continue;
      uncut.add(node.part, -1);
      if (isSpoiled(copy, path) || isHit(plan, copy.layout, board)) spoiled.add(node.part);
    }
  }

  const leads = remakeLeads(parts, uncut, spoiled);
  const ids = new Set(parts.map(({ id }) => id));
  return parts.flatMap((part) => {
    const [left, again] = [uncut.of(part.id), spoiled.of(part.id)];
    const lead = (part.stack !== null && again > 0 && leads.get(part.stack)) || 0;
    if (lead === 0) return left + again > 0 ? [{ ...part, quantity: left + again }] : [];
    const remake = { ...part, quantity: again, sequence: part.sequence - lead };
    if (left === 0) return [remake];
    const id = freshId(ids, (number) => `${part.id}-remake${number > 1 ? `-${number}` : ""}`);
    return [
      { ...remake, id, name: partLabel(part) },
      { ...part, quantity: left },
    ];
  });
}

/** For each stack, how far its remakes' sequences must drop to come before all its uncut parts. */
function remakeLeads(parts: readonly Part[], uncut: Tally, spoiled: Tally): Map<string, number> {
  const firstUncut = new Map<string | null, number>();
  for (const { id, stack, sequence } of parts) {
    if (uncut.of(id) > 0) firstUncut.set(stack, Math.min(sequence, firstUncut.get(stack) ?? Infinity));
  }
  const leads = new Map<string, number>();
  for (const { id, stack, sequence } of parts) {
    const first = firstUncut.get(stack) ?? Infinity;
    if (stack === null || spoiled.of(id) === 0 || sequence < first) continue;
    leads.set(stack, Math.max(sequence - first + 1, leads.get(stack) ?? 0));
  }
  return leads;
}

function looseSheets(plan: SawPlan, progress: SawProgress, broken: readonly Breakage[]): Sheet[] {
  const sound = loosePieces(plan, progress).filter((each) => !isBroken(broken, each));
  const sheets = sound.map((loose) => {
    const sheet = plan.sheetOf(loose.layout);
    const toCome = plan.passesOf(loose.layout).slice(progressOf(progress, loose).done);
    return { ...looseSheet(sheet, loose.piece, trimToCome(sheet.trim ?? plan.job.rules.trim, toCome)), stock: AT_HAND };
  });
  return mergedSheets(plan.job, sheets, (number) => t`Loose ${number}`);
}

/** An edge that the saw has made is clean. */
function trimToCome(trim: Trim, passes: readonly Pass[]): Trim {
  const rough = SIDES.filter((side) => passes.some((pass) => pass.kind === "trim" && pass.side === side));
  return { ...NO_TRIM, ...Object.fromEntries(rough.map((side) => [side, trim[side]])) };
}

function sheetsNotBegun({ job, layouts }: SawPlan, progress: SawProgress, broken: readonly Breakage[]): Sheet[] {
  const begun = new Tally();
  for (const each of broken) if (progressOf(progress, each).done === 0) begun.add(layouts[each.layout].sheet);
  for (const { layout, done } of progress) if (done > 0) begun.add(layouts[layout].sheet);
  return less(job.sheets, begun).map((sheet) => ({ ...sheet, stock: sheet.stock === null ? null : AT_HAND }));
}
