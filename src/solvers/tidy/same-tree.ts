import { indexOf } from "../../core/check/job-index.ts";
import type { Job } from "../../core/job.ts";
import type { PlanNode } from "../../core/plan.ts";

export function mix(hash: number, value: number): number {
  const stirred = Math.imul(hash ^ value, 0x9e3779b1);
  return stirred ^ (stirred >>> 15);
}

/** Equal for trees that `isSameTree` finds equal. */
export function hashOfTree(job: Job, root: PlanNode): number {
  const { parts } = indexOf(job);
  const add = (before: number, node: PlanNode): number => {
    let hash = mix(mix(before, node.width), node.height);
    if (node.kind === "part") hash = mix(hash, parts.get(node.part)?.index ?? 0);
    else if (node.kind === "cut") for (const child of node.children) hash = add(hash, child);
    return hash;
  };
  return add(1, root);
}

/** Waste and offcuts count as the same, since marking comes later. */
export function isSameTree(a: PlanNode, b: PlanNode): boolean {
  if (a === b) return true;
  if (a.x !== b.x || a.y !== b.y || a.width !== b.width || a.height !== b.height) return false;
  if (a.kind === "part") return b.kind === "part" && a.part === b.part && a.rotated === b.rotated;
  if (a.kind !== "cut") return b.kind !== "cut" && b.kind !== "part";
  return (
    b.kind === "cut" &&
    a.direction === b.direction &&
    a.children.length === b.children.length &&
    a.children.every((child, index) => isSameTree(child, b.children[index]))
  );
}

/** A map whose keys are a tree on a sheet, compared by content. */
export class TreeMap<Value> {
  private readonly buckets = new Map<number, { sheet: string; root: PlanNode; value: Value }[]>();

  get(sheet: string, root: PlanNode, hash: number): Value | undefined {
    return this.buckets.get(hash)?.find((entry) => entry.sheet === sheet && isSameTree(entry.root, root))?.value;
  }

  add(sheet: string, root: PlanNode, hash: number, value: Value): void {
    const bucket = this.buckets.get(hash);
    if (bucket) bucket.push({ sheet, root, value });
    else this.buckets.set(hash, [{ sheet, root, value }]);
  }
}
