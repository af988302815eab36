// A piece is booked by its key in the record of cuts. So it is booked once, whichever job, copy or tab offers it.

import type { Job, Sheet } from "../../../core/job.ts";
import { convertLength } from "../../../core/length-text.ts";
import { toLength } from "../../../core/length.ts";
import { boardOf, compareBoards } from "../../../core/materials.ts";
import { Tally } from "../../../core/remainder.ts";
import { isBySize, isLargeEnough } from "../../../core/rules/offcuts.ts";
import { digest } from "../../storage/digest.ts";
import type { JobDocument } from "../../storage/document.ts";
import type { Offcut, StockList } from "../../storage/stock-list.ts";
import { begunSheets, continuationOf, wasNeverCut } from "../saw/cut-facts.ts";
import { withEntries } from "./entries.ts";
import { ledgerOf } from "./ledger.ts";
import { shapeText, withOffcutsAdded, type NewOffcut, type Shape } from "./stock-edits.ts";
import { groupsOf } from "./stock-sheets.ts";
import { isAllCut, keptOffcuts } from "./wood.ts";

const SAME_SIZE_MM = toLength(0.1);

interface Piece {
  readonly key: string;
  readonly shape: Shape;
}

function shapeOf(job: Job, { material, width, height, trim, defects }: Omit<Sheet, "id">): Shape {
  const marks = defects.map((defect) => ({ ...defect, late: false }));
  return { ...boardOf(job, material), width, height, trim: trim ?? job.rules.trim, defects: marks };
}

/** The loose pieces that the rest of an order was given, and did not need. */
function spareLoosePieces(document: JobDocument, job: Job, list: StockList): Piece[] {
  const rule = job.rules.offcuts;
  if (rule === null || continuationOf(document) || !isAllCut(document)) return [];
  const begun = Tally.from(begunSheets(document).map(({ sheet }) => sheet.id));
  return groupsOf(job, list).flatMap(({ link, sheets }) => {
    const keys = link.isLoose ? link.names.filter((key) => !ledgerOf(list).isCut(key)) : [];
    return sheets.flatMap((sheet) => {
      const spare = keys.splice(0, (sheet.quantity ?? Infinity) - begun.of(sheet.id));
      return isBySize(rule) && !isLargeEnough(sheet, rule)
        ? []
        : spare.map((key) => ({ key, shape: shapeOf(job, sheet) }));
    });
  });
}

/** What the job has left to keep, booked or not. */
function piecesLeft(document: JobDocument, list: StockList): Piece[] {
  const job = document.sawing?.job;
  if (!job) return [];
  return [
    ...keptOffcuts(document).map(({ key, sheet }) => ({ key, shape: shapeOf(job, sheet) })),
    ...spareLoosePieces(document, job, list),
  ];
}

export function piecesToBook(document: JobDocument, list: StockList): Piece[] {
  const ledger = ledgerOf(list);
  return piecesLeft(document, list).filter(({ key }) => !ledger.offcut(key) && !ledger.isCut(key));
}

/** The offcuts that the job's pieces were booked as. */
export function offcutsBooked(document: JobDocument, list: StockList): Offcut[] {
  return [...new Set(piecesLeft(document, list).flatMap(({ key }) => ledgerOf(list).offcut(key) ?? []))];
}

/** Equal pieces share a number. Those that were booked before get the one that they had. */
export function withPiecesBooked(list: StockList, document: JobDocument): StockList {
  const open = new Map(piecesToBook(document, list).map((piece) => [piece.key, piece]));
  const again: Offcut[] = [];
  for (const offcut of list.offcuts) {
    if (offcut.status !== "unbooked" || !offcut.pieces.some((key) => open.has(key))) continue;
    const pieces = offcut.pieces.filter((key) => open.has(key));
    const { shape } = open.get(pieces[0])!;
    again.push({
      ...offcut,
      ...shape,
      revision: digest(shapeText(shape)),
      status: "listed",
      pieces,
      quantity: pieces.length,
    });
    for (const key of pieces) open.delete(key);
  }

  const kinds = new Map<string, { readonly shape: Shape; readonly pieces: string[] }>();
  for (const { key, shape } of open.values()) {
    const kind = kinds.get(shapeText(shape)) ?? { shape, pieces: [] };
    kind.pieces.push(key);
    kinds.set(shapeText(shape), kind);
  }
  const added = [...kinds.values()].map(({ shape, pieces }): NewOffcut => {
    const id = digest(pieces.join());
    // Two tabs that book the same pieces at once make the same entry.
    return {
      ...shape,
      pieces,
      quantity: pieces.length,
      source: document.job.name,
      ...(!ledgerOf(list).offcut(id) && { id }),
    };
  });
  return withOffcutsAdded(withEntries(list, { offcuts: again }), added);
}

/** One that has been cut since is left as it is. */
export function withUnbooked(list: StockList, offcuts: readonly Offcut[]): StockList {
  const whole = offcuts.filter(({ id, status }) => status === "listed" && ledgerOf(list).cutsOf(id).length === 0);
  return withEntries(list, { offcuts: whole.map((offcut) => ({ ...offcut, status: "unbooked" })) });
}

/** Takes off the rack the offcuts of a sheet that was finished `before`, and is unticked `after`. */
export function withPiecesTakenBack(list: StockList, before: JobDocument, after: JobDocument): StockList {
  const unfinished = new Set(begunSheets(after).flatMap(({ id, isFinished }) => (isFinished ? [] : [id])));
  const booked = list.offcuts.length > 0 ? keptOffcuts(before).filter(({ key }) => ledgerOf(list).offcut(key)) : [];
  const untrue = booked.filter(({ from }) => unfinished.has(from) || wasNeverCut(after, from));
  return withUnbooked(list, [...new Set(untrue.map(({ key }) => ledgerOf(list).offcut(key)!))]);
}

function isAlike(a: Shape, b: Shape): boolean {
  const isAsLong = (side: "width" | "height"): boolean =>
    Math.abs(convertLength(a[side], a.unit, "mm") - convertLength(b[side], b.unit, "mm")) <= SAME_SIZE_MM;
  return isAsLong("width") && isAsLong("height") && compareBoards(a, b) !== "other";
}

/** Offcuts that the job booked before it was cut are these pieces, which are then not booked a second time. */
export function withAwaitedArrived(list: StockList, document: JobDocument): StockList {
  const awaited = list.offcuts.filter(({ awaitedFrom }) => awaitedFrom === document.jobId);
  const open = new Set(awaited.length > 0 ? piecesToBook(document, list) : []);
  const offcuts = awaited.flatMap((offcut) => {
    const come = [...open]
      .filter(({ shape }) => isAlike(shape, offcut))
      .slice(0, offcut.quantity - offcut.pieces.length);
    for (const piece of come) open.delete(piece);
    const pieces = [...offcut.pieces, ...come.map(({ key }) => key)];
    return come.length > 0
      ? [{ ...offcut, pieces, awaitedFrom: pieces.length < offcut.quantity ? document.jobId : null }]
      : [];
  });
  return withEntries(list, { offcuts });
}
