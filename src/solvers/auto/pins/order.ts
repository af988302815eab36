import { partsIn } from "../../../core/cut-tree/tree.ts";
import { indexOf } from "../../../core/job-index.ts";
import type { Job, Part, Pin, Sheet } from "../../../core/job.ts";
import { rootsOf, type Layout, type PlanNode } from "../../../core/plan.ts";
import { partsMade } from "../../../core/remainder.ts";

/** Whether it matters where in the plan a sheet is cut. */
export function isOrdered({ parts, sheets, rules }: Job): boolean {
  return (rules.sheetsInOrder && sheets.length > 1) || parts.some(({ stack }) => stack !== null);
}

/** For each stack in the pieces, the least or the greatest sequence. */
export function sequencesIn(job: Job, pieces: readonly PlanNode[], pick: typeof Math.min): Map<string | null, number> {
  const found = new Map<string | null, number>();
  for (const node of pieces.flatMap(partsIn)) {
    const { stack, sequence } = indexOf(job).parts.get(node.part)!.part;
    if (stack !== null) found.set(stack, pick(sequence, found.get(stack) ?? sequence));
  }
  return found;
}

/** Whether the part has to come off before the part of its stack that has the sequence given. */
export function precedes({ stack, sequence }: Part, sequences: ReadonlyMap<string | null, number>): boolean {
  return sequence < (sequences.get(stack) ?? -Infinity);
}

/** The pins as they are listed, but where the stacks or the order of sheets say otherwise. */
export function inCuttingOrder(job: Job): Pin[] {
  const ranks = new Map(job.sheets.map(({ id }, rank) => [id, job.rules.sheetsInOrder ? rank : 0]));
  const open = (job.pins ?? []).map((pin) => ({
    pin,
    rank: ranks.get(pin.sheet)!,
    firsts: sequencesIn(job, pin.pieces, Math.min),
    lasts: [...sequencesIn(job, pin.pieces, Math.max)],
  }));
  open.sort((a, b) => a.rank - b.rank);
  const ordered: Pin[] = [];
  while (open.length > 0) {
    const next = open.findIndex((one) =>
      one.lasts.every(([stack, last]) =>
        open.every((other) => other === one || last <= (other.firsts.get(stack) ?? last)),
      ),
    );
    ordered.push(open.splice(Math.max(0, next), 1)[0].pin);
  }
  return ordered;
}

type Need = [what: Part | Sheet, count: number];

/** Those sheets of a plan without pins that leave the pinned sheets their parts, their stock and their turn. */
export function sheetsBeside(job: Job, layouts: readonly Layout[], pinned: readonly Layout[]): Layout[] {
  const left = new Map([...job.parts, ...job.sheets].map((one) => [one, one.quantity ?? Infinity]));
  const { parts, sheets } = indexOf(job);
  const needsOf = ({ sheet, root }: Layout): Need[] => {
    const made = [...partsMade([{ sheet, root, count: 1 }])];
    return [[sheets.get(sheet)!.sheet, 1], ...made.map(([id, each]): Need => [parts.get(id)!.part, each])];
  };
  const take = (layout: Layout): number => {
    const needs = needsOf(layout);
    const count = needs.reduce((most, [one, each]) => Math.min(most, Math.floor(left.get(one)! / each)), layout.count);
    for (const [one, each] of needs) left.set(one, left.get(one)! - count * each);
    return count;
  };
  pinned.forEach(take);
  const ceilings = sequencesIn(job, rootsOf(pinned), Math.min);
  const mustStop = isOrdered(job);
  const kept: Layout[] = [];
  for (const layout of layouts) {
    const isTooEarly = [...sequencesIn(job, [layout.root], Math.max)].some(
      ([stack, last]) => last > (ceilings.get(stack) ?? last),
    );
    const count = isTooEarly ? 0 : take(layout);
    if (count > 0) kept.push({ ...layout, count });
    if (count < layout.count && mustStop) break;
  }
  return kept;
}
