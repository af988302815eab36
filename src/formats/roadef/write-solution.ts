import { cutOf, walk } from "../../core/cut-tree/tree.ts";
import { InputError } from "../../core/input-error.ts";
import { byId, type Job } from "../../core/job.ts";
import { sizeValue } from "../../core/length-text.ts";
import { toUnits } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import type { Layout, Plan, PlanNode } from "../../core/plan.ts";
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

  function write(layout: Layout, number: number): void {
    const plate = plates.take(layout.sheet);
    const idsByLevel: number[] = [];
    walk(plateNode(layout), (node, { length: level }) => {
      const lengths = [node.x, node.y, node.width, node.height].map(toUnits);
      if (!lengths.every(Number.isInteger)) {
        throw new InputError(
          msg`A ROADEF solution cannot hold fractions of a millimetre in a size or a position, as the ${sizeValue(node, "mm")} piece in layout ${number}`,
        );
      }
      if (node.kind === "offcut" && node !== residual) {
        throw new InputError(
          msg`A ROADEF solution cannot hold an offcut other than the last sheet's last strip, as the ${sizeValue(node, "mm")} piece in layout ${number}`,
        );
      }
      const type = node.kind === "part" ? items.take(node.part) : TYPE_OF_KIND[node.kind];
      idsByLevel[level] = rows.length;
      rows.push([plate, rows.length, ...lengths, type, level, idsByLevel[level - 1] ?? ""].join(";"));
    });
  }

  plan.layouts.forEach((layout, index) => {
    for (let copy = 0; copy < layout.count; copy++) write(layout, index + 1);
  });
  return `${COLUMNS.solution.join(";")}\n${rows.join("\n")}\n`;
}

const TYPE_OF_KIND = { cut: NODE_TYPE.branch, waste: NODE_TYPE.waste, offcut: NODE_TYPE.residual } as const;

function refuseUnwritable(job: Job, { layouts, unplaced }: Plan): void {
  if (job.rules.kerf > 0) throw new InputError(msg`A ROADEF solution cannot hold a kerf: its cuts have no width`);
  if (unplaced.length > 0)
    throw new InputError(msg`A ROADEF solution cannot hold unplaced parts, such as "${unplaced[0].part}"`);
  if (layouts.length === 0) throw new InputError(msg`A ROADEF solution cannot hold a plan that cuts no sheet`);
  const sheets = byId(job.sheets);
  layouts.forEach(({ sheet: id, root }, index) => {
    const sheet = sheets.get(id);
    if (sheet && (root.width !== sheet.width || root.height !== sheet.height)) {
      throw new InputError(msg`A ROADEF solution cannot hold a trim, as in layout ${index + 1}`);
    }
    if (root.kind === "cut" && root.direction !== "vertical") {
      throw new InputError(
        msg`A ROADEF solution cannot hold a horizontal first cut, as in layout ${index + 1}. Set the first cut to vertical`,
      );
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
