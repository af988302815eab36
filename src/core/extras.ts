import { hasParts, wasteOf } from "./cut-tree/tree.ts";
import type { Job, Part } from "./job.ts";
import { onceFor } from "./once-for.ts";
import type { Layout, PartNode, PlanNode } from "./plan.ts";
import { partsMade, Tally } from "./remainder.ts";

/** The copies past its quantity that may fill waste. Only an order has any. */
export function extraOf({ goal }: Pick<Job, "goal">, { extra = 0 }: Part): number {
  return goal === "least-stock" ? extra : 0;
}

export const hasExtras = onceFor((job: Job): boolean => job.parts.some((part) => extraOf(job, part) > 0));

/** The most copies that a plan may cut. */
export function copiesAllowed(job: Job, part: Part): number {
  return (part.quantity ?? Infinity) + extraOf(job, part);
}

export function withExtra({ extra: _replaced, ...part }: Part, extra: number): Part {
  return extra > 0 ? { ...part, extra } : part;
}

/** The job with its extra copies as part of each quantity, for asking what a leftover could take. */
export function withExtrasOrdered(job: Job): Job {
  const raised = (part: Part): Part => ({ ...withExtra(part, 0), quantity: copiesAllowed(job, part) });
  return { ...job, parts: job.parts.map((part) => (extraOf(job, part) > 0 ? raised(part) : part)) };
}

/** No copy is marked as an extra: the first ones meet the quantity, wherever they lie, and these are the rest. */
export function extrasIn(job: Job, layouts: readonly Layout[]): Tally {
  const extras = new Tally();
  if (!hasExtras(job)) return extras;
  const made = partsMade(layouts);
  for (const part of job.parts) {
    const count = Math.min(extraOf(job, part), made.of(part.id) - (part.quantity ?? Infinity));
    if (count > 0) extras.add(part.id, count);
  }
  return extras;
}

/** The tree with waste in the place of its last copies of `extras`, which are counted down. It is yet to be checked. */
export function withExtrasTakenOff(
  node: PlanNode,
  extras: Tally,
  isFree: (node: PartNode) => boolean = () => true,
): PlanNode {
  if (node.kind === "part" && extras.of(node.part) > 0 && isFree(node)) {
    extras.add(node.part, -1);
    return wasteOf(node);
  }
  if (node.kind !== "cut") return node;
  const children = node.children
    .toReversed()
    .map((child) => withExtrasTakenOff(child, extras, isFree))
    .reverse();
  if (children.every((child, index) => child === node.children[index])) return node;
  return children.some(hasParts) ? { ...node, children } : wasteOf(node);
}
