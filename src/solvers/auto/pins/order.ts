import { partsIn } from "../../../core/cut-tree/tree.ts";
import { areaOf } from "../../../core/geometry.ts";
import { indexOf } from "../../../core/job-index.ts";
import { cutSize, type Job, type Part, type Pin } from "../../../core/job.ts";
import type { PlanNode } from "../../../core/plan.ts";
import { hasStacks } from "../../shared/equal-sheets.ts";
import { groupBy } from "../../shared/group-by.ts";

/** Whether it matters where in the plan a sheet is cut. */
export function isOrdered(job: Job): boolean {
  return (job.rules.sheetsInOrder && job.sheets.length > 1) || hasStacks(job);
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

/** The same share of each stack from its start, about as much as fills `room`, and all that precede these sequences. */
export function firstParts(parts: readonly Part[], room: number, awaited: ReadonlyMap<string | null, number>): Part[] {
  const areaOfAll = (some: readonly Part[]): number =>
    some.reduce((sum, part) => sum + (part.quantity ?? 0) * areaOf(cutSize(part)), 0);
  const due = parts.filter((part) => precedes(part, awaited));
  const others = parts.filter((part) => !precedes(part, awaited)).sort((a, b) => a.sequence - b.sequence);
  const share = (room - areaOfAll(due)) / areaOfAll(others);
  // What one stack takes too much or too little is carried over to the next, as a stack may have only one part.
  let owed = 0;
  const taken = groupBy(others, ({ stack }) => stack).flatMap((stack) => {
    owed += share * areaOfAll(stack);
    return stack.filter((part) => {
      const isTaken = owed > 0;
      if (isTaken) owed -= areaOfAll([part]);
      return isTaken;
    });
  });
  return [...due, ...taken];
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
