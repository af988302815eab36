import type { MaterialBounds } from "../../core/analysis.ts";
import { areaOf } from "../../core/geometry.ts";
import { partLabel, type Job, type Sheet } from "../../core/job.ts";
import { countValue, msg } from "../../core/message.ts";
import { searchUntidily } from "../auto/search.ts";
import { geometricBound } from "../bounds/geometric.ts";
import { relaxationOf } from "../bounds/relaxation.ts";
import { problemOf } from "../model/problem.ts";
import { Lane } from "../runtime/lane.ts";
import { refusalOf } from "../solve.ts";
import { Incumbent } from "../runtime/incumbent.ts";
import { listUnplaced } from "../unplaced.ts";
import { partTotals, totalOf } from "./figures.ts";
import { fitsIn, kerflessSheet, waysOf } from "../model/kerfless.ts";

/** A search that ends with no plan at all is tried again with this many times the work. */
const FIRST_PLAN_TIMES = 10;
const NO_BOUNDS = { lower: null, upper: null, byArea: null, rowEstimate: null } as const;

/** Rounding noise must not lift a bound to the next whole number. */
function wholeSheets(bound: number): number {
  return Math.ceil(bound * (1 - 1e-11));
}

/** Where every sheet costs 1, a bound on the cost is one on the sheets. */
function countingSheets(job: Job): Job {
  return { ...job, goal: "least-stock", sheets: job.sheets.map((sheet) => ({ ...sheet, cost: 1, stock: null })) };
}

/** For a job of one material, whose parts are all wanted. The same `work` gives the same bounds. */
export function sheetBounds(given: Job, work: number): MaterialBounds {
  const job = countingSheets(given);
  const { area } = partTotals(job.parts);
  const sheets = job.sheets.filter(({ quantity }) => quantity !== 0);
  if (sheets.length === 0) return { ...NO_BOUNDS, note: msg`There is no sheet to cut these parts from.` };
  if (area === null)
    return { ...NO_BOUNDS, note: msg`A part has no limit on its quantity, so no sheets hold them all.` };

  const relaxation = relaxationOf(problemOf(job));
  const fitting = new Set(relaxation.kinds.flatMap(({ parts }) => parts.map(({ part }) => part)));
  const misfit = job.parts.find((part) => !fitting.has(part));
  if (misfit) return { ...NO_BOUNDS, note: msg`Part "${partLabel(misfit)}" fits no sheet that can be used.` };

  const largest = sheets.reduce((a, b) => (areaOf(b) > areaOf(a) ? b : a));
  const byArea = wholeSheets(area / areaOf(largest));
  const lower = Math.max(byArea, wholeSheets(geometricBound(relaxation, work)));
  const known = { lower, upper: null, byArea, rowEstimate: rowEstimate(job, largest) };
  const available = totalOf(sheets, ({ quantity }) => quantity) ?? Infinity;
  if (lower > available) return { ...known, note: msg`Too few sheets: the job lists ${countValue(available)}.` };
  const obstacle = refusalOf(job, "auto");
  if (obstacle) return { ...known, note: obstacle };

  const { best, isPartial, proof } = search(job, lower, work);
  if (!best) return { ...known, note: msg`A short search found no plan. Solve the job for an upper bound.` };
  if (!isPartial) {
    return { ...known, lower: wholeSheets(proof.bound ?? lower), upper: best.measures.sheets, note: null };
  }
  const [{ part, reason }] = listUnplaced(job, best.layouts);
  const label = partLabel(job.parts.find(({ id }) => id === part)!);
  return { ...known, note: msg`A short search left out part "${label}": ${reason}.` };
}

/** Ends once a plan meets `lower`. */
function search(job: Job, lower: number, work: number): Incumbent {
  const incumbent = new Incumbent(job);
  incumbent.tighten({ bound: lower });
  function runUntil(limit: number, isEnough: () => boolean): void {
    const setup = { job, method: "auto", limit: { work: limit }, seed: 1, lane: 0, lanes: 1 };
    const lane = new Lane(setup, searchUntidily, () => 0);
    for (let isDone = false; !isDone && !isEnough();) {
      const { candidate, proof, done } = lane.advance();
      if (candidate) incumbent.consider(candidate);
      if (proof) incumbent.tighten(proof);
      isDone = done;
    }
  }
  runUntil(work, () => incumbent.meetsBound);
  if (!incumbent.best) runUntil(FIRST_PLAN_TIMES * work, () => incumbent.best !== null);
  return incumbent;
}

/**
 * The sheets that the parts take in one row along the foot, each on its narrowest side, with a new sheet whenever
 * the next does not fit (Huang 2019, section 4.2). Null if a part does not fit this sheet.
 */
function rowEstimate({ parts, rules }: Job, sheet: Sheet): number | null {
  const room = kerflessSheet(sheet, rules).size;
  let sheets = 0;
  let widthLeft = 0;
  for (const part of parts) {
    const ways = waysOf(part, rules.kerf).filter(({ size }) => fitsIn(size, room));
    if (ways.length === 0 || part.quantity === null) return null;
    const width = Math.min(...ways.map(({ size }) => size[0]));
    const overflow = part.quantity - Math.floor(widthLeft / width);
    if (overflow <= 0) {
      widthLeft -= part.quantity * width;
      continue;
    }
    const perSheet = Math.floor(room[0] / width);
    sheets += Math.ceil(overflow / perSheet);
    widthLeft = room[0] - (overflow % perSheet || perSheet) * width;
  }
  return sheets;
}
