import { overlaps, rectOf, type Rect } from "../geometry.ts";
import { indexOf } from "../job-index.ts";
import type { Defect, Job } from "../job.ts";
import type { CutNode, Layout, NodePath, PlanNode } from "../plan.ts";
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
  const path: number[] = [];
  let partsBefore = 0;
  const visit = (node: PlanNode, parent: CutNode | null): void => {
    if (node.kind === "part") {
      partsBefore++;
    } else if (node.kind === "cut") {
      node.children.forEach((child, index) => {
        path.push(index);
        visit(child, node);
        path.pop();
      });
    } else {
      const index = path[path.length - 1];
      const rect = parent ? spanOf(parent, index, index, job.rules.kerf) : rectOf(node);
      if (!isWanted(rect)) return;
      rooms.push({ rect, path: [...path], parent, defects: defects.filter((at) => overlaps(at, rect)), partsBefore });
    }
  };
  visit(root, null);
  return rooms;
}
