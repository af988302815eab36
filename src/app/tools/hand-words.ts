import type { Target } from "../../core/edit/types.ts";
import { partLabel, type Job } from "../../core/job.ts";
import { msg, plural } from "../../core/message.ts";
import type { PlanNode } from "../../core/plan.ts";
import { partsIn } from "../../core/cut-tree/tree.ts";
import { tidyLength } from "../../report/rounded-length.ts";
import type { Aim } from "./carry-aim.ts";
import type { Carry } from "./carry.ts";
import type { Knife } from "./knife.ts";

/** `depth` tells a strip, and the whole sheet, from other pieces. */
export function pieceName(job: Job, node: PlanNode, depth?: number): string {
  if (node.kind === "part") {
    const part = job.parts.find(({ id }) => id === node.part);
    return part ? partLabel(part) : node.part;
  }
  if (node.kind !== "cut") return depth === 0 ? msg`Empty sheet` : node.kind === "offcut" ? msg`Offcut` : msg`Waste`;
  const count = partsIn(node).length;
  const noun = depth === 0 ? msg`Sheet` : depth === 1 ? msg`Strip` : msg`Piece`;
  return count === 0 ? noun : msg`${noun} of ${plural(count, "# part", "# parts")}`;
}

export function heldName({ held }: Pick<Carry, "held">): string {
  return pieceName(held.job, held.piece, held.from?.path.length);
}

function targetName(target: Target): string {
  return "layout" in target ? msg`layout ${target.layout + 1}` : msg`a fresh sheet ${target.sheet}`;
}

export function aimText(job: Job, aim: Aim): string {
  if (aim.kind === "refused") return aim.reason;
  if (aim.kind === "tray") return msg`Take off to the tray`;
  if (aim.kind === "swap") return msg`Swap with ${spot(job, aim.node, aim.partner, aim.partner.path.length)}`;
  const { rect, target, cuts, turned } = aim.place;
  const count = cuts.length === 0 ? msg`no new cut` : msg`${cuts.length} new ${cuts.length === 1 ? "cut" : "cuts"}`;
  return msg`At ${corner(job, rect)} on ${targetName(target)}, ${turned ? "turned, " : ""}${count}`;
}

export function droppedText(carry: Carry, aim: Aim): string {
  const { job } = carry.held;
  if (aim.kind === "swap")
    return msg`${heldName(carry)} swapped with ${pieceName(job, aim.node, aim.partner.path.length)}`;
  if (aim.kind !== "place") return msg`${heldName(carry)} taken off to the tray`;
  return msg`${heldName(carry)} placed at ${corner(job, aim.place.rect)} on ${targetName(aim.place.target)}`;
}

export function spot(job: Job, node: PlanNode, target: Target, depth: number): string {
  return msg`${pieceName(job, node, depth)} at ${corner(job, node)} on ${targetName(target)}`;
}

function corner({ unit }: Job, { x, y }: { readonly x: number; readonly y: number }): string {
  return `${tidyLength(x, unit)}, ${tidyLength(y, unit)}`;
}

export function bladeText(job: Job, { direction, blade }: Knife): string {
  if (!blade) return msg`This sheet has no leftover to cut`;
  const [way, edge] = direction === "vertical" ? [msg`Vertical`, "left"] : [msg`Horizontal`, "bottom"];
  const where = msg`${tidyLength(blade.position, job.unit)} ${job.unit} from the ${edge}`;
  return msg`${way} cut ${where} of the leftover at ${corner(job, blade.leftover)}${blade.why ? `. ${blade.why}` : ""}`;
}
