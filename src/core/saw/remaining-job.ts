import { convertSheet } from "../convert-job.ts";
import { areaOf, isSameRect, type Rect } from "../geometry.ts";
import { withGroups } from "../grain.ts";
import type { Job, Sheet } from "../job.ts";
import { t } from "../message.ts";
import { looseStock, mergedPieces, pieceKey } from "../offcut-sheets.ts";
import { looseSheet, subJob } from "../piece-job.ts";
import { withPins } from "../pins/match.ts";
import { less, Tally } from "../remainder.ts";
import { copiesOfPins } from "../repair-marking.ts";
import { NO_TRIM, SIDES, type Trim } from "../sides.ts";
import { boardsAfter, type Board, type Pass } from "./passes.ts";
import { progressOf, type SawProgress, type SheetCopy } from "./progress.ts";
import { remainingParts, sheetNow } from "./remaining-parts.ts";
import type { SawPlan } from "./saw-plan.ts";

/** A sheet that is not begun, or a loose piece of one that is, which can no longer be used. */
export interface Breakage extends SheetCopy {
  /** Null for the whole sheet. */
  readonly piece: Rect | null;
}

interface LoosePiece extends SheetCopy {
  readonly piece: Board;
  /** The index of its sheet in the progress. */
  readonly begun: number;
}

/**
 * The order that is still open: the parts not yet cut and the spoiled ones, on the loose pieces, the kept offcuts and
 * the sheets not yet begun. `order` is the job with any edits since it was planned.
 * `sheetIds` has the id of each begun sheet, as `progress` lists them. The stock list knows the loose pieces by those.
 */
export function remainingJob(
  plan: SawPlan,
  progress: SawProgress,
  broken: readonly Breakage[] = [],
  order = plan.job,
  sheetIds: readonly string[] = progress.map((copy) => String(plan.placeOf(copy))),
): Job {
  const { parts, groups } = remainingParts(plan, progress, order);
  const sheets = [
    ...looseSheets(plan, progress, broken, order, sheetIds),
    ...sheetsNotBegun(plan, progress, broken, order),
  ];
  const pins = copiesOfPins(order, plan.layouts).flatMap((copy, index) =>
    progressOf(progress, copy).done > 0 || isBroken(broken, { ...copy, piece: null }) ? [] : [order.pins![index]],
  );
  return withPins({ ...subJob(withGroups(order, groups), parts, sheets), goal: "least-stock" }, pins);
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
  return progress.toReversed().flatMap(({ layout, copy, done }, back) => {
    const boards = done > 0 ? boardsAfter(plan.passesOf(layout), done) : [];
    const isRemainder = ({ x, y, width, height }: Board): number => {
      const { root } = plan.layouts[layout];
      return Number(x + width >= root.x + root.width && y + height >= root.y + root.height);
    };
    return boards
      .filter(({ kind }) => kind === "uncut" || kind === "offcut")
      .sort((a, b) => isRemainder(b) - isRemainder(a) || areaOf(b) - areaOf(a))
      .map((piece) => ({ layout, copy, piece, begun: progress.length - 1 - back }));
  });
}

function keyOf(plan: SawPlan, { begun, layout, piece }: LoosePiece, sheetIds: readonly string[]): string {
  return pieceKey(sheetIds[begun], plan.passesOf(layout), piece);
}

/** The `stock` of each thing that broke. */
export function brokenStock(
  plan: SawPlan,
  progress: SawProgress,
  broken: readonly Breakage[],
  sheetIds: readonly string[],
): Pick<Sheet, "stock">[] {
  const pieces = loosePieces(plan, progress).filter((each) => isBroken(broken, each));
  const sheets = broken.filter((each) => progressOf(progress, each).done === 0);
  return [
    ...pieces.map((piece) => ({ stock: looseStock([keyOf(plan, piece, sheetIds)]) })),
    ...sheets.map(({ layout }) => plan.sheetOf(layout)),
  ];
}

function looseSheets(
  plan: SawPlan,
  progress: SawProgress,
  broken: readonly Breakage[],
  order: Job,
  sheetIds: readonly string[],
): Sheet[] {
  const sound = loosePieces(plan, progress).filter((each) => !isBroken(broken, each));
  const sheets = sound.map((loose) => {
    const sheet = sheetNow(plan, loose.layout, order);
    const toCome = plan.passesOf(loose.layout).slice(progressOf(progress, loose).done);
    const piece = looseSheet(sheet, loose.piece, trimToCome(sheet.trim ?? plan.job.rules.trim, toCome));
    const { id: _id, ...converted } = convertSheet({ ...piece, id: sheet.id }, plan.job.unit, order.unit);
    return { key: keyOf(plan, loose, sheetIds), sheet: converted };
  });
  return mergedPieces(order, sheets, (number) => t`Loose ${number}`);
}

/** An edge that the saw has made is clean. */
function trimToCome(trim: Trim, passes: readonly Pass[]): Trim {
  const rough = SIDES.filter((side) => passes.some((pass) => pass.kind === "trim" && pass.side === side));
  return { ...NO_TRIM, ...Object.fromEntries(rough.map((side) => [side, trim[side]])) };
}

function sheetsNotBegun({ layouts }: SawPlan, progress: SawProgress, broken: readonly Breakage[], order: Job): Sheet[] {
  const begun = new Tally();
  for (const each of broken) if (progressOf(progress, each).done === 0) begun.add(layouts[each.layout].sheet);
  for (const { layout, done } of progress) if (done > 0) begun.add(layouts[layout].sheet);
  // An offcut that was left out of the job stays out.
  const leftOut = order.sheets.filter(({ stock, quantity }) => stock !== null && quantity === 0);
  return [...less(order.sheets, begun).filter(({ quantity }) => quantity === null || quantity > 0), ...leftOut];
}
