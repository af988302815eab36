import type { Target } from "../../core/edit/types.ts";
import type { Rect } from "../../core/geometry.ts";
import { labelOf } from "../../core/job-index.ts";
import type { Job } from "../../core/job.ts";
import { listed, msg, plural, verbatim, type Message } from "../../core/message.ts";
import type { PlanNode } from "../../core/plan.ts";
import { partsIn } from "../../core/cut-tree/tree.ts";
import { tidyLength } from "../../report/rounded-length.ts";
import type { Aim } from "./carry-aim.ts";
import type { Carry } from "./carry.ts";
import type { Knife } from "./knife.ts";
import { isUpright } from "./viewport.ts";

/** `depth` tells a strip, and the whole sheet, from other pieces. */
export function pieceName(job: Job, node: PlanNode, depth?: number): Message {
  if (node.kind === "part") return verbatim(labelOf(job, node.part));
  if (node.kind !== "cut") return depth === 0 ? msg`Empty sheet` : node.kind === "offcut" ? msg`Offcut` : msg`Waste`;
  const count = partsIn(node).length;
  if (depth === 0) return count === 0 ? msg`Sheet` : plural(count, "Sheet of # part", "Sheet of # parts");
  if (depth === 1) return count === 0 ? msg`Strip` : plural(count, "Strip of # part", "Strip of # parts");
  return count === 0 ? msg`Piece` : plural(count, "Piece of # part", "Piece of # parts");
}

export function heldName({ held }: Pick<Carry, "held">): Message {
  return pieceName(held.job, held.piece, held.from?.path.length);
}

export function aimText(job: Job, aim: Aim): Message {
  if (aim.kind === "refused") return aim.reason;
  if (aim.kind === "tray") return msg`Take off to the tray`;
  if (aim.kind === "swap") return msg`Swap with ${spot(job, aim.node, aim.partner, aim.partner.path.length)}`;
  const { rect, target, cuts, turned } = aim.place;
  const count = cuts.length === 0 ? msg`no new cut` : plural(cuts.length, "# new cut", "# new cuts");
  const place = cornerOn(job, rect, target);
  return turned ? msg`At ${place}, turned, ${count}` : msg`At ${place}, ${count}`;
}

export function droppedText(carry: Carry, aim: Aim): Message {
  const [{ job }, name] = [carry.held, heldName(carry)];
  if (aim.kind === "swap") return msg`${name} swapped with ${pieceName(job, aim.node, aim.partner.path.length)}`;
  if (aim.kind !== "place") return msg`${name} taken off to the tray`;
  return msg`${name} placed at ${cornerOn(job, aim.place.rect, aim.place.target)}`;
}

export function spot(job: Job, node: PlanNode, target: Target, depth: number): Message {
  return msg`${pieceName(job, node, depth)} at ${cornerOn(job, node, target)}`;
}

function corner({ unit }: Job, { x, y }: Rect): Message {
  return listed([tidyLength(x, unit), tidyLength(y, unit)]);
}

function cornerOn(job: Job, rect: Rect, target: Target): Message {
  const at = corner(job, rect);
  return "layout" in target ? msg`${at} on layout ${target.layout + 1}` : msg`${at} on a fresh sheet ${target.sheet}`;
}

/** In the directions of the screen, where the sheet may lie turned. */
export function bladeText(job: Job, { direction, blade }: Knife, isTurned: boolean): Message {
  if (!blade) return msg`This sheet has no leftover to cut`;
  if (blade.typed?.refusal) return blade.typed.refusal;
  const [distance, at] = [tidyLength(blade.position, job.unit), corner(job, blade.leftover)];
  const cut = isUpright({ isTurned }, direction)
    ? msg`Vertical cut ${distance} ${job.unit} from the left of the leftover at ${at}`
    : isTurned
      ? msg`Horizontal cut ${distance} ${job.unit} from the top of the leftover at ${at}`
      : msg`Horizontal cut ${distance} ${job.unit} from the bottom of the leftover at ${at}`;
  return blade.why ? listed([cut, blade.why], ". ") : cut;
}
