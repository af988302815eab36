import { mapLeaves } from "./cut-tree/tree.ts";
import { areaOf } from "./geometry.ts";
import { byId, type Job } from "./job.ts";
import { isLeftover, type Layout, type PlanNode } from "./plan.ts";
import { isLargeEnough } from "./rules/offcuts.ts";

/** Turns into an offcut every piece of waste that the job's rule keeps. */
export function markOffcuts(job: Job, layouts: readonly Layout[]): readonly Layout[] {
  const rule = job.rules.offcuts;
  if (rule === null) return layouts;
  if (rule === "last-strip") return markLastStrips(job, layouts);
  const marked = (leaf: PlanNode): PlanNode =>
    leaf.kind === "waste" && isLargeEnough(leaf, rule) ? { ...leaf, kind: "offcut" } : leaf;
  return layouts.map((layout) => ({ ...layout, root: mapLeaves(layout.root, marked) }));
}

function markLastStrips(job: Job, layouts: readonly Layout[]): Layout[] {
  const sheets = byId(job.sheets);
  const materialOf = (layout: Layout): string | undefined => sheets.get(layout.sheet)?.material;
  const lastIndex = new Map(layouts.map((layout, index) => [materialOf(layout), index]));
  return layouts.flatMap((layout, index) => {
    const { root, count } = layout;
    if (lastIndex.get(materialOf(layout)) !== index || root.kind !== "cut") return [layout];
    const strip = root.children[root.children.length - 1];
    if (!isLeftover(strip)) return [layout];
    const children = root.children.with(-1, { ...strip, kind: "offcut" });
    const last = { ...layout, count: 1, root: { ...root, children } };
    return count > 1 ? [{ ...layout, count: count - 1 }, last] : [last];
  });
}

const asWaste = (node: PlanNode): PlanNode => (node.kind === "offcut" ? { ...node, kind: "waste" } : node);

/** Only a plan's last sheet may keep its last strip. Use this on a layout that may not stay last. */
export function withoutLastStrip(layout: Layout): Layout {
  const { root } = layout;
  if (root.kind !== "cut" || root.children.at(-1)?.kind !== "offcut") return layout;
  const children = root.children.map(asWaste);
  return { ...layout, root: { ...root, children } };
}

export function withoutOffcuts(node: PlanNode): PlanNode {
  return mapLeaves(node, asWaste);
}

/** The layout with every offcut as waste again. */
export function unmarked(layout: Layout): Layout {
  return { ...layout, root: withoutOffcuts(layout.root) };
}

export function lastStripArea(root: PlanNode): number {
  const strip = root.kind === "cut" ? root.children.at(-1) : undefined;
  return strip && isLeftover(strip) ? areaOf(strip) : 0;
}
