import { partsIn } from "../../../core/cut-tree/tree.ts";
import { areaOf } from "../../../core/geometry.ts";
import type { Job, Pin } from "../../../core/job.ts";
import { layoutsOfPins } from "../../../core/pins/match.ts";
import type { Layout } from "../../../core/plan.ts";
import { sheetsTaken } from "../../../core/remainder.ts";
import type { Random } from "../../shared/random.ts";
import type { Recipe } from "./builder.ts";
import { isOrdered } from "./order.ts";
import { CHANCES, MOST_OTHER_SHEETS, MOST_PINNED_SHEETS, MOST_SHEETS_BEFORE_PIN } from "./tuning.ts";

type Scope = Pick<Recipe, "kept" | "pins" | "lead">;

/** Chooses sheets of a plan to lay out afresh, with at least one pinned sheet among them. */
export function reopened(job: Job, layouts: readonly Layout[], pins: readonly Pin[], random: Random): Scope {
  const found = layoutsOfPins(job, layouts);
  const layoutOf = new Map(job.pins?.map((pin, index) => [pin, found[index]]));
  if (isOrdered(job)) {
    const from = Math.max(0, layoutOf.get(random.pick(pins))! - random.below(MOST_SHEETS_BEFORE_PIN + 1));
    const later = pins.filter((pin) => layoutOf.get(pin)! >= from);
    const firstPinned = Math.min(...later.map((pin) => layoutOf.get(pin)!));
    const mayLead = !job.rules.sheetsInOrder && random.fraction() < CHANCES.leadInOrder;
    const lead = mayLead ? sheetsTaken(job, layouts.slice(from, firstPinned)) : [];
    return { kept: layouts.slice(0, from), pins: later, lead };
  }

  const opened = new Set(Array.from({ length: 1 + random.below(MOST_PINNED_SHEETS) }, () => random.pick(pins)));
  const counts = layouts.map(({ count }) => count);
  const spare = [...counts];
  for (const pin of pins) spare[layoutOf.get(pin)!]--;
  for (const pin of opened) counts[layoutOf.get(pin)!]--;

  // The emptiest sheet is the one that may be saved.
  const fill = layouts.map(({ root }) => partsIn(root).reduce((sum, part) => sum + areaOf(part), 0) / areaOf(root));
  const others: Layout[] = [];
  for (let left = 1 + random.below(MOST_OTHER_SHEETS); left > 0; left--) {
    const open = spare.flatMap((count, index) => (count > 0 ? [index] : []));
    if (open.length === 0) break;
    const index = others.length === 0 ? open.reduce((a, b) => (fill[b] < fill[a] ? b : a)) : random.pick(open);
    spare[index]--;
    counts[index]--;
    others.push({ ...layouts[index], count: 1 });
  }
  return {
    kept: layouts.flatMap((layout, index) => (counts[index] > 0 ? [{ ...layout, count: counts[index] }] : [])),
    pins: [...opened],
    lead: random.fraction() < CHANCES.lead ? sheetsTaken(job, others.slice(random.below(2))) : [],
  };
}
