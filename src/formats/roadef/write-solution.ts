import { InputError } from "../../core/input-error.ts";
import { byId, type Job } from "../../core/job.ts";
import { sizeValue } from "../../core/length-text.ts";
import { toUnits } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import type { Layout, Plan, PlanNode } from "../../core/plan.ts";
import { cutOf } from "../../core/cut-tree/tree.ts";
import { COLUMNS, NODE_TYPE } from "./header.ts";
import { numberingOf } from "./numbering.ts";

/**
 * Writes a plan that has passed the checker, or throws an InputError if the format cannot hold it.
 * The challenge's checker wants nodes depth-first and numbered by row, and exactly one line end after the last.
 */
export function writeRoadefSolution(job: Job, plan: Plan): string {
  const { items, plates } = numberingOf(job);
  refuseUnwritable(job, plan);
  const residual = residualOf(plan);
  const rows: string[] = [];

  function write(node: PlanNode, layout: number, plate: number, level: number, parent: number | ""): void {
    const lengths = [node.x, node.y, node.width, node.height].map(toUnits);
    const refuse = (what: string): InputError =>
      cannotHold(msg`${what}, as the ${sizeValue(node, "mm")} piece in layout ${layout + 1}`);
    if (!lengths.every(Number.isInteger)) throw refuse(msg`fractions of a millimetre in a size or a position`);
    if (node.kind === "offcut" && node !== residual)
      throw refuse(msg`an offcut other than the last sheet's last strip`);
    const id = rows.length;
    const type = node.kind === "part" ? items.take(node.part) : TYPE_OF_KIND[node.kind];
    rows.push([plate, id, ...lengths, type, level, parent].join(";"));
    if (node.kind === "cut") for (const child of node.children) write(child, layout, plate, level + 1, id);
  }

  plan.layouts.forEach((layout, index) => {
    for (let copy = 0; copy < layout.count; copy++) write(plateNode(layout), index, plates.take(layout.sheet), 0, "");
  });
  return `${COLUMNS.solution.join(";")}\n${rows.join("\n")}\n`;
}

const TYPE_OF_KIND = { cut: NODE_TYPE.branch, waste: NODE_TYPE.waste, offcut: NODE_TYPE.residual } as const;

function cannotHold(what: string): InputError {
  return new InputError(msg`A ROADEF solution cannot hold ${what}`);
}

function refuseUnwritable(job: Job, { layouts, unplaced }: Plan): void {
  if (job.rules.kerf > 0) throw cannotHold(msg`a kerf: its cuts have no width`);
  if (unplaced.length > 0) throw cannotHold(msg`unplaced parts, such as "${unplaced[0].part}"`);
  if (layouts.length === 0) throw cannotHold(msg`a plan that cuts no sheet`);
  const sheets = byId(job.sheets);
  layouts.forEach(({ sheet: id, root }, index) => {
    const sheet = sheets.get(id);
    if (sheet && (root.width !== sheet.width || root.height !== sheet.height)) {
      throw cannotHold(msg`a trim, as in layout ${index + 1}`);
    }
    if (root.kind === "cut" && root.direction !== "vertical") {
      throw cannotHold(msg`a horizontal first cut, as in layout ${index + 1}. Set the first cut to vertical`);
    }
  });
}

function residualOf({ layouts }: Plan): PlanNode | undefined {
  const { root, count } = layouts.at(-1)!;
  return root.kind === "cut" && count === 1 ? root.children.at(-1) : undefined;
}

/** The challenge's checker finds no item in a plate's own row, so a part that fills its sheet goes one level down. */
function plateNode({ root }: Layout): PlanNode {
  return root.kind === "part" ? cutOf(root, "vertical", [root]) : root;
}
