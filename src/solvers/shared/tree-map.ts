import { isSameTree, walk } from "../../core/cut-tree/tree.ts";
import { indexOf, type IndexedPart } from "../../core/job-index.ts";
import type { Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";

export function mix(hash: number, value: number): number {
  const stirred = Math.imul(hash ^ value, 0x9e3779b1);
  return stirred ^ (stirred >>> 15);
}

/** A map whose keys are a tree on a sheet, compared by content. */
export class TreeMap<Value> {
  private readonly buckets = new Map<number, { layout: Layout; value: Value }[]>();
  private readonly parts: ReadonlyMap<string, IndexedPart>;

  constructor(job: Job) {
    this.parts = indexOf(job).parts;
  }

  /** The layout's value, which `make` gives if it has none yet. */
  at(layout: Layout, make: () => Value): Value {
    let hash = 1;
    walk(layout.root, (node) => {
      hash = mix(mix(hash, node.width), node.height);
      if (node.kind === "part") hash = mix(hash, this.parts.get(node.part)?.index ?? 0);
    });
    const bucket = this.buckets.get(hash) ?? [];
    const same = bucket.find(({ layout: { sheet, root } }) => sheet === layout.sheet && isSameTree(root, layout.root));
    const entry = same ?? { layout, value: make() };
    if (!same) this.buckets.set(hash, [...bucket, entry]);
    return entry.value;
  }
}
