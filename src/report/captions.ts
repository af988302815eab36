import type { Size } from "../core/geometry.ts";
import { byId, partLabel, type Job } from "../core/job.ts";
import { formatLength } from "../core/length-text.ts";
import type { Unit } from "../core/length.ts";
import type { PlanNode } from "../core/plan.ts";
import type { Colouring } from "./palette.ts";
import { stacksOf } from "./stacks.ts";

/** What is written on a piece. The size is as it lies on the sheet: along x, then along y. */
export interface Caption {
  readonly name: string;
  readonly size: string;
  /** A part's place in its stack, with and without the stack's name. */
  readonly place?: { readonly full: string; readonly short: string };
}

const KIND_NAMES = { cut: "Piece", waste: "Waste", offcut: "Offcut" };

export function sizeText({ width, height }: Size, unit: Unit): string {
  return `${formatLength(width, unit)} × ${formatLength(height, unit)}`;
}

function ordinal(place: number): string {
  const isTeen = Math.floor(place / 10) % 10 === 1;
  return place + ((!isTeen && ["th", "st", "nd", "rd"][place % 10]) || "th");
}

/** Writes captions on demand. Equal parts share one, so whatever is worked out from it can be shared too. */
export function captioner(job: Job, colouring: Colouring = "part"): (node: PlanNode) => Caption {
  const parts = byId(job.parts);
  const write = (node: PlanNode): Caption => {
    const size = sizeText(node, job.unit);
    if (node.kind !== "part") return { name: KIND_NAMES[node.kind], size };
    const part = parts.get(node.part);
    const name = (part ? partLabel(part) : node.part).replace(/\s+/g, " ");
    const stacked = colouring === "stack" && stacksOf(job).places.get(node.part);
    if (!stacked) return { name, size };
    const short = ordinal(stacked.place);
    return { name, size, place: { full: `${short} in stack ${stacked.stack}`, short } };
  };
  const ofNodes = new WeakMap<PlanNode, Caption>();
  const ofParts = new Map<string, Caption>();
  const shared = (node: PlanNode): Caption => {
    if (node.kind !== "part") return write(node);
    // In a plan that breaks the rules, the copies of a part can have any size.
    const key = `${node.width} ${node.height} ${node.part}`;
    const caption = ofParts.get(key) ?? write(node);
    ofParts.set(key, caption);
    return caption;
  };
  return (node) => {
    let caption = ofNodes.get(node);
    if (!caption) ofNodes.set(node, (caption = shared(node)));
    return caption;
  };
}
