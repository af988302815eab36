import { grafted } from "../cut-tree/tree.ts";
import { msg } from "../message.ts";
import type { Layout } from "../plan.ts";
import { changeSheets, rearrange } from "./settle.ts";
import { emptyLayout } from "./sheets.ts";
import { refuse, type EditResult, type Held, type Place, type Target } from "./types.ts";

export function layoutOf({ job, layouts }: Held, target: Target): Layout | undefined {
  if ("layout" in target) return layouts[target.layout];
  const sheet = job.sheets.find(({ id }) => id === target.sheet);
  return sheet && emptyLayout(job, sheet);
}

/** A fresh sheet goes to the plan's end. */
export function indexOfTarget({ layouts }: Held, target: Target): number {
  return "layout" in target ? target.layout : layouts.length;
}

/** `place` is one that was found for this held piece, turned or not. */
export function putDown(held: Held, place: Place): EditResult {
  const { job, before, layouts, from } = held;
  const layout = layoutOf(held, place.target);
  if (!layout) return refuse("unknown-sheet", msg`There is no such sheet`);
  const index = indexOfTarget(held, place.target);
  const root = grafted(layout.root, place.path, place.nodes);
  if (from?.layout === index) return rearrange(job, before, index, root, place.rect);
  const changes = new Map([[index, { ...layout, root }]]);
  if (from) changes.set(from.layout, layouts[from.layout]);
  return changeSheets(job, before, changes, { layout: index, rect: place.rect });
}
