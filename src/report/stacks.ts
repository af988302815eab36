import { partsIn } from "../core/cut-tree/tree.ts";
import type { Job, Part } from "../core/job.ts";
import type { Layout, PlanNode } from "../core/plan.ts";
import { onceFor } from "../core/once-for.ts";
import { groupBy } from "./collections.ts";
import type { Piece } from "./pieces.ts";

export interface StackPlace {
  readonly stack: string;
  /** The stack's index, in the order that the job first names them. */
  readonly index: number;
  /** From 1. Parts of equal sequence share a place. */
  readonly place: number;
}

export interface Stacks {
  readonly names: readonly string[];
  /** By part id. A free part has none. */
  readonly places: ReadonlyMap<string, StackPlace>;
}

export const stacksOf = ({ parts }: Job): Stacks => stacksIn(parts);

const stacksIn = onceFor((parts: readonly Part[]): Stacks => {
  const stacked = parts.filter(({ stack }) => stack !== null);
  const members = groupBy(stacked, ({ stack }) => stack!);
  const places = new Map<string, StackPlace>();
  [...members].forEach(([stack, own], index) => {
    let place = 0;
    own.sort((a, b) => a.sequence - b.sequence);
    own.forEach((part, at) => {
      if (part.sequence !== own[at - 1]?.sequence) place++;
      places.set(part.id, { stack, index, place });
    });
  });
  return { names: [...members.keys()], places };
});

/** A part reaches its stack once this cut is made. `total` is how many the stack then holds. */
interface Arrival {
  readonly cut: number;
  readonly total: number;
}

/**
 * For each stack, its parts in the order that they come off, which for stacks is always depth-first.
 * A repeated layout gives all its copies at once, and a stub all its parts with its first cut.
 */
export function stackArrivals(job: Job, layouts: readonly Layout[], roots: readonly Piece[]): Arrival[][] {
  const { names, places } = stacksOf(job);
  const arrivals = names.map((): Arrival[] => []);
  let cut = 0;
  const take = (node: PlanNode, layout: number): void => {
    const place = node.kind === "part" ? places.get(node.part) : undefined;
    if (!place) return;
    const own = arrivals[place.index];
    const total = (own.at(-1)?.total ?? 0) + Math.max(0, Math.floor(layouts[layout].count));
    if (own.at(-1)?.cut === cut) own.pop();
    own.push({ cut, total });
  };
  const visit = ({ node, children, freedBy, layout, isStub }: Piece): void => {
    // A piece's last child is free early, but waits until the one before it is cut up.
    cut = Math.max(cut, isStub ? freedBy + 1 : freedBy);
    if (isStub) for (const part of partsIn(node)) take(part, layout);
    else take(node, layout);
    children.forEach(visit);
  };
  roots.forEach(visit);
  return arrivals;
}

/** How many parts a stack holds after `done` cuts. */
export function heldAfter(arrivals: readonly Arrival[], done: number): number {
  return arrivals.findLast(({ cut }) => cut <= done)?.total ?? 0;
}
