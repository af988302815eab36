import { normalForm } from "../../../core/cut-tree/normal-form.ts";
import { partsIn, wasteOf } from "../../../core/cut-tree/tree.ts";
import { areaOf, contains, rectOf, turned } from "../../../core/geometry.ts";
import { withGroups } from "../../../core/grain.ts";
import { indexOf } from "../../../core/job-index.ts";
import { mustStayWhole, partValue, sheetCost, type Job, type Pin, type Sheet } from "../../../core/job.ts";
import { freshId } from "../../../core/offcut-sheets.ts";
import { unmarked, withoutOffcuts } from "../../../core/offcuts.ts";
import { subJob } from "../../../core/piece-job.ts";
import { findCuts } from "../../../core/pins/find-cuts.ts";
import { layoutsOfPins, withPins } from "../../../core/pins/match.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { less, Tally } from "../../../core/remainder.ts";
import { ruleBookOf } from "../../../core/rules/rule-book.ts";
import type { Proof } from "../../method.ts";
import { bareTree } from "./trees.ts";

/** A job without pins that has a plan for each plan of the pinned job, so that what it proves holds for that too. */
export interface Relaxed {
  readonly job: Job;
  /** A plan of the pinned job as one of this job. It is yet to be checked. */
  relaxed(layouts: readonly Layout[]): readonly Layout[];
  /** The other way. Null if no cuts are found that free the pins; else it is yet to be checked. */
  pinned(layouts: readonly Layout[]): readonly Layout[] | null;
  proofOf(proof: Proof): Proof;
}

/** Grain groups go too, since no bound sees them. */
export function withoutPins(job: Job): Relaxed {
  const same = <T>(each: T): T => each;
  return { job: withGroups(withPins(job, []), []), relaxed: same, pinned: same, proofOf: same };
}

/**
 * Each pinned piece as a defect that must stay whole, on a sheet of its own that costs nothing. Where only the kerf
 * limits the cuts, any such waste can be cut down to the piece, and the two jobs are the same.
 */
export function pinsAsDefects(job: Job): Relaxed {
  const { pins = [], rules } = job;
  const { sheets: stock, parts: known } = indexOf(job);
  const ids = new Set(stock.keys());
  const idsOfPins = pins.map(({ sheet }) => freshId(ids, (number) => `${sheet}-${number}`));
  const sheetOf = (pin: Pin): Sheet => stock.get(pin.sheet)!.sheet;
  const sheets = job.sheets.flatMap((sheet) => {
    const defects = sheet.defects.map((defect) => ({ ...defect, late: !mustStayWhole(defect, rules) }));
    const own = pins.flatMap((pin, index): Sheet[] => {
      const blocked = [...defects, ...pin.pieces.map((piece) => ({ ...rectOf(piece), late: false }))];
      return pin.sheet === sheet.id ? [{ ...sheet, id: idsOfPins[index], quantity: 1, cost: 0, defects: blocked }] : [];
    });
    return [...own, ...less([{ ...sheet, cost: sheetCost(sheet), defects }], new Tally([[sheet.id, own.length]]))];
  });
  const held = pins.flatMap(({ pieces }) => pieces.flatMap(partsIn));
  const parts = less(job.parts, Tally.from(held.map(({ part }) => part)));
  // Which of several equal sheets is the pinned one is open, so their order is not kept.
  const sheetsInOrder = rules.sheetsInOrder && pins.every((pin) => sheetOf(pin).quantity === 1);
  const constant =
    job.goal === "most-value"
      ? held.reduce((sum, { part }) => sum + partValue(known.get(part)!.part), 0)
      : pins.reduce((sum, pin) => sum + sheetCost(sheetOf(pin)), 0);
  const heldArea = held.reduce((sum, part) => sum + areaOf(part), 0);

  return {
    job: subJob({ ...job, rules: { ...rules, sheetsInOrder, minWaste: 0, cutThroughDefects: false } }, parts, sheets),
    relaxed(layouts) {
      const found = layoutsOfPins(job, layouts);
      return layouts.map(unmarked).flatMap((layout, at) => {
        const own = pins.flatMap((pin, index) => {
          if (found[index] !== at) return [];
          return { sheet: idsOfPins[index], count: 1, root: normalForm(blanked(layout.root, pin), rules.kerf, true) };
        });
        return own.length < layout.count ? [...own, { ...layout, count: layout.count - own.length }] : own;
      });
    },
    pinned(layouts) {
      const unused = pins.filter((_, index) => !layouts.some(({ sheet }) => sheet === idsOfPins[index]));
      const found = layouts.map(unmarked).map((layout) => {
        const pin = pins.find((_, index) => idsOfPins[index] === layout.sheet);
        const root = pin ? freed(job, pin, layout.root) : layout.root;
        return root && { ...layout, sheet: pin?.sheet ?? layout.sheet, root };
      });
      const bare = unused.map((pin) => ({ sheet: pin.sheet, count: 1, root: bareTree(job, pin) }));
      return found.every((layout) => layout !== null) ? [...found, ...bare] : null;
    },
    proofOf: ({ bound, leastWaste = 0 }) =>
      bound === undefined ? {} : { bound: bound + constant, leastWaste: Math.max(0, leastWaste - heldArea) },
  };
}

function blanked(node: PlanNode, pin: Pin): PlanNode {
  if (pin.pieces.some((piece) => contains(piece, node))) return wasteOf(node);
  return node.kind === "cut" ? { ...node, children: node.children.map((child) => blanked(child, pin)) } : node;
}

/** Cuts that free both the tree's parts and the pinned pieces, where they lie. */
function freed(job: Job, pin: Pin, root: PlanNode): PlanNode | null {
  const book = ruleBookOf(job.rules);
  const whole = indexOf(job)
    .sheets.get(pin.sheet)!
    .defects.filter((defect) => mustStayWhole(defect, job.rules));
  const pieces = [...partsIn(root), ...pin.pieces.map(withoutOffcuts)];
  const first = book.givenFirstCut ?? (root.kind === "cut" ? root.direction : "vertical");
  const found = findCuts(book, whole, root, pieces, first);
  return found ?? (book.givenFirstCut ? null : findCuts(book, whole, root, pieces, turned(first)));
}
