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

interface Captions<Key> {
  get(key: Key): Caption | undefined;
  set(key: Key, caption: Caption): void;
}

const KIND_NAMES = { cut: "Piece", waste: "Waste", offcut: "Offcut" };

export function sizeText({ width, height }: Size, unit: Unit): string {
  return `${formatLength(width, unit)} × ${formatLength(height, unit)}`;
}

/** Writes captions on demand. Equal parts share one, so whatever is worked out from it can be shared too. */
export function captioner(job: Job): (node: PlanNode) => Caption {
  const parts = byId(job.parts);
  const nameOf = (node: PlanNode): string => {
    if (node.kind !== "part") return KIND_NAMES[node.kind];
    const part = parts.get(node.part);
    return (part ? partLabel(part) : node.part).replace(/\s+/g, " ");
  };
  // The copies of a part have one size for each way round.
  const [upright, rotated] = [new Map<string, Caption>(), new Map<string, Caption>()];
  const others = new WeakMap<PlanNode, Caption>();
  const captionIn = <Key>(known: Captions<Key>, key: Key, node: PlanNode): Caption => {
    let caption = known.get(key);
    if (!caption) known.set(key, (caption = { name: nameOf(node), size: sizeText(node, job.unit) }));
    return caption;
  };
  return (node) =>
    node.kind === "part" ? captionIn(node.rotated ? rotated : upright, node.part, node) : captionIn(others, node, node);
}
