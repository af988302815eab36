import { walk } from "../cut-tree/tree.ts";
import { overlaps, rectOf, type Rect } from "../geometry.ts";
import { indexOf } from "../job-index.ts";
import type { Defect, Job } from "../job.ts";
import { isLeftover, type CutNode, type Layout, type NodePath } from "../plan.ts";
import { spanOf } from "./tree.ts";

/** A leftover, as a place to put a piece. */
export interface Room {
  /** With the slivers beside it. */
  readonly rect: Rect;
  readonly path: NodePath;
  readonly parent: CutNode | null;
  readonly defects: readonly Defect[];
  /** How many of its layout's parts come off before it. */
  readonly partsBefore: number;
}

export function roomsOf(job: Job, { sheet, root }: Layout, isWanted: (rect: Rect) => boolean): Room[] {
  const defects = indexOf(job).sheets.get(sheet)?.defects ?? [];
  const rooms: Room[] = [];
  let partsBefore = 0;
  walk(root, (node, path, parent) => {
    if (node.kind === "part") partsBefore++;
    if (!isLeftover(node)) return;
    const index = path[path.length - 1];
    const rect = parent ? spanOf(parent, index, index, job.rules.kerf) : rectOf(node);
    if (!isWanted(rect)) return;
    rooms.push({ rect, path: [...path], parent, defects: defects.filter((at) => overlaps(at, rect)), partsBefore });
  });
  return rooms;
}
