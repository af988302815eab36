import type { Size } from "../core/geometry.ts";
import { byId, partLabel, type Job } from "../core/job.ts";
import { formatLength } from "../core/length-text.ts";
import type { Unit } from "../core/length.ts";
import type { PlanNode } from "../core/plan.ts";

/** What is written on a piece. The size is as it lies on the sheet: along x, then along y. */
export interface Caption {
  readonly name: string;
  readonly size: string;
}

const KIND_NAMES = { cut: "Piece", waste: "Waste", offcut: "Offcut" };

export function sizeText({ width, height }: Size, unit: Unit): string {
  return `${formatLength(width, unit)} × ${formatLength(height, unit)}`;
}

/** Writes captions on demand. Equal pieces share one, so whatever is worked out from it can be shared too. */
export function captioner(job: Job): (node: PlanNode) => Caption {
  const parts = byId(job.parts);
  const byLook = new Map<string, Caption>();
  const byNode = new Map<PlanNode, Caption>();
  const nameOf = (node: PlanNode): string => {
    if (node.kind !== "part") return KIND_NAMES[node.kind];
    const part = parts.get(node.part);
    return (part ? partLabel(part) : node.part).replace(/\s+/g, " ");
  };
  return (node) => {
    const known = byNode.get(node);
    if (known) return known;
    const name = nameOf(node);
    const look = `${node.width} ${node.height} ${name}`;
    const caption = byLook.get(look) ?? { name, size: sizeText(node, job.unit) };
    byLook.set(look, caption);
    byNode.set(node, caption);
    return caption;
  };
}
