import type { Job } from "../../core/job.ts";
import { visitNodes, type Layout, type PlanNode } from "../../core/plan.ts";

/** The job that is left once these layouts have been cut. */
export function jobAfter(job: Job, layouts: readonly Layout[]): Job {
  const made = new Map<string, number>();
  const used = new Map<string, number>();
  for (const { sheet, count, root } of layouts) {
    used.set(sheet, (used.get(sheet) ?? 0) + count);
    visitNodes(root, (node) => {
      if (node.kind === "part") made.set(node.part, (made.get(node.part) ?? 0) + count);
    });
  }
  const less = <Entry extends { id: string; quantity: number | null }>(
    entries: readonly Entry[],
    gone: Map<string, number>,
  ): Entry[] =>
    entries
      .map((entry) =>
        entry.quantity === null ? entry : { ...entry, quantity: entry.quantity - (gone.get(entry.id) ?? 0) },
      )
      .filter(({ quantity }) => quantity !== 0);
  return { ...job, parts: less(job.parts, made), sheets: less(job.sheets, used) };
}

/** Takes back a last strip, so that the layout may stand anywhere in a plan. Offering the plan marks offcuts afresh. */
export function withoutLastStrip(layout: Layout): Layout {
  const { root } = layout;
  if (root.kind !== "cut") return layout;
  const children = root.children.map((child): PlanNode =>
    child.kind === "offcut" ? { ...child, kind: "waste" } : child,
  );
  return { ...layout, root: { ...root, children } };
}
