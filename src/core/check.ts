import { checkClaims } from "./check/claims.ts";
import type { Fault } from "./check/fault.ts";
import { grainFaults } from "./check/grain.ts";
import { pinFaults } from "./check/pins.ts";
import { StackCheck } from "./check/stacks.ts";
import { stockCheck } from "./check/stock.ts";
import { checkTree } from "./check/tree.ts";
import { copiesAllowed } from "./extras.ts";
import { indexOf, type IndexedPart } from "./job-index.ts";
import { partLabel, type Job } from "./job.ts";
import { msg } from "./message.ts";
import type { Layout, NodePath, Plan } from "./plan.ts";

export { faultText, type Fault, type RuleName } from "./check/fault.ts";

/**
 * The rules that hold within one sheet: not quantities, stacks or the order of sheets.
 * `index` goes into the faults, and only a material's last layout may keep its last strip.
 */
export function checkLayout(job: Job, layout: Layout, index = 0, isLastOfMaterial = true): Fault[] {
  const stock = indexOf(job).sheets.get(layout.sheet);
  if (!stock) return [unknownSheet(layout, index)];
  const faults: Fault[] = [];
  checkTree(job, stock, layout, { index, isLastOfMaterial }, faults);
  return faults;
}

/** Every rule on trees, stock, quantities, stacks, offcuts, pins and grain groups. Parts left unplaced are no fault here. */
export function checkLayouts(job: Job, layouts: readonly Layout[]): Fault[] {
  return walkLayouts(job, layouts).faults;
}

/** The layouts, and what the plan says of them: its unplaced list, status, summary and bound. */
export function checkPlan(job: Job, plan: Plan): Fault[] {
  const { faults, made } = walkLayouts(job, plan.layouts);
  return faults.concat(checkClaims(job, plan, made));
}

function walkLayouts(job: Job, layouts: readonly Layout[]): { faults: Fault[]; made: Float64Array } {
  const { sheets } = indexOf(job);
  const faults: Fault[] = [];
  const made = new Float64Array(job.parts.length);
  const firstSurplus = new Map<number, Pick<Fault, "layout" | "path">>();
  const takeSheet = stockCheck(job, faults);
  const stackCheck = new StackCheck(faults);
  const lastOfMaterial = new Map(layouts.map((layout, index) => [sheets.get(layout.sheet)?.sheet.material, index]));

  layouts.forEach((layout, index) => {
    const { count } = layout;
    const stock = sheets.get(layout.sheet);
    if (!stock) {
      faults.push(unknownSheet(layout, index));
    } else if (!Number.isInteger(count) || count < 1) {
      const message = msg`The count must be a whole number from 1, not ${count}`;
      faults.push({ rule: "count", message, layout: index });
    } else {
      const onPart = (known: IndexedPart, path: NodePath): void => {
        made[known.index] += count;
        if (made[known.index] > copiesAllowed(job, known.part) && !firstSurplus.has(known.index)) {
          firstSurplus.set(known.index, { layout: index, path: [...path] });
        }
        stackCheck.take(known.part, index, path);
      };
      const isLastOfMaterial = lastOfMaterial.get(stock.sheet.material) === index;
      takeSheet(stock.sheet, count, index);
      checkTree(job, stock, layout, { index, isLastOfMaterial, onPart }, faults);
      stackCheck.endLayout(index, count);
    }
  });

  job.parts.forEach((part, index) => {
    const allowed = copiesAllowed(job, part);
    if (made[index] <= allowed) return;
    const message = msg`The plan cuts ${made[index]} of part "${partLabel(part)}", but the job takes ${allowed}`;
    faults.push({ rule: "part-quantity", message, ...firstSurplus.get(index) });
  });
  stackCheck.checkNonePassedOver(job, made);
  return { faults: faults.concat(pinFaults(job, layouts), grainFaults(job, layouts, made)), made };
}

function unknownSheet(layout: Layout, index: number): Fault {
  return { rule: "unknown-sheet", message: msg`Sheet "${layout.sheet}" is not in the job`, layout: index };
}
