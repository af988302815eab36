import { isSameTree, walk } from "../../../core/cut-tree/tree.ts";
import { indexOf } from "../../../core/job-index.ts";
import type { Job } from "../../../core/job.ts";
import type { PlanNode } from "../../../core/plan.ts";

export function mix(hash: number, value: number): number {
  const stirred = Math.imul(hash ^ value, 0x9e3779b1);
  return stirred ^ (stirred >>> 15);
}

/** Equal for trees that `isSameTree` finds equal. */
export function hashOfTree(job: Job, root: PlanNode): number {
  const { parts } = indexOf(job);
  let hash = 1;
  walk(root, (node) => {
    hash = mix(mix(hash, node.width), node.height);
    if (node.kind === "part") hash = mix(hash, parts.get(node.part)?.index ?? 0);
  });
  return hash;
}

/** A map whose keys are a tree on a sheet, compared by content. */
export class TreeMap<Value> {
  private readonly buckets = new Map<number, { sheet: string; root: PlanNode; value: Value }[]>();

  get(sheet: string, root: PlanNode, hash: number): Value | undefined {
    return this.buckets.get(hash)?.find((entry) => entry.sheet === sheet && isSameTree(entry.root, root))?.value;
  }

  set(sheet: string, root: PlanNode, hash: number, value: Value): void {
    this.buckets.set(hash, [{ sheet, root, value }, ...(this.buckets.get(hash) ?? [])]);
  }
}
