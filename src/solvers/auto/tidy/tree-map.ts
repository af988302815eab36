import { indexOf } from "../../../core/job-index.ts";
import type { Job } from "../../../core/job.ts";
import type { PlanNode } from "../../../core/plan.ts";
import { isSameTree } from "../../../core/cut-tree/tree.ts";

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
