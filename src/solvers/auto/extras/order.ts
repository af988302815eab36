import { normalForm } from "../../../core/cut-tree/normal-form.ts";
import { hasParts, partsIn } from "../../../core/cut-tree/tree.ts";
import { extraOf, withExtra, withExtrasTakenOff } from "../../../core/extras.ts";
import { cutSize, type Job } from "../../../core/job.ts";
import { unmarked } from "../../../core/offcuts.ts";
import type { Layout } from "../../../core/plan.ts";
import { partsMade, Tally } from "../../../core/remainder.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";

/** The job without its extras, but for those that are pinned, which every plan must have. */
export function orderAlone(job: Job): Job {
  const pinned = Tally.from((job.pins ?? []).flatMap(({ pieces }) => pieces.flatMap(partsIn).map(({ part }) => part)));
  const parts = job.parts.map((part) => ({
    ...withExtra(part, 0),
    quantity: extraOf(job, part) > 0 ? Math.max(part.quantity!, pinned.of(part.id)) : part.quantity,
  }));
  return { ...job, parts };
}

/**
 * Whether what is proven of the order's cost holds for the job. No bound may rest on pins, and an extra that is thinner
 * than waste may be can fill a gap that no plan of the order could leave.
 */
export function sharesBounds(job: Job, order: Job): boolean {
  return job.parts.every((part, index) => {
    const { width, height } = cutSize(part);
    const isThin = extraOf(job, part) > 0 && Math.min(width, height) < job.rules.minWaste;
    return !isThin && order.parts[index].quantity === part.quantity;
  });
}

/** A plan of the job as one of the order alone. Null if it needs its extras to keep the rules or the pins. */
export function orderIn(order: Job, layouts: readonly Layout[]): readonly Layout[] | null {
  const made = partsMade(layouts);
  const extras = new Tally(order.parts.map(({ id, quantity }) => [id, made.of(id) - quantity!]));
  const bare: Layout[] = [];
  for (const layout of layouts.map(unmarked).reverse()) {
    let { count } = layout;
    for (; count > 0; count--) {
      const root = withExtrasTakenOff(layout.root, extras);
      if (root === layout.root) break;
      if (!hasParts(root) && !order.rules.sheetsInOrder) continue;
      bare.push({ ...layout, count: 1, root: normalForm(root, order.rules.kerf) });
    }
    if (count > 0) bare.push({ ...layout, count });
  }
  return isValidOffer(order, bare.reverse()) ? bare : null;
}
