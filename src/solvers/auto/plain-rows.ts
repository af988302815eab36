import { withPartsRenamed } from "../../core/cut-tree/tree.ts";
import { cutSize, partValue, type Part } from "../../core/job.ts";
import { markOffcuts } from "../../core/offcuts.ts";
import { onceFor } from "../../core/once-for.ts";
import type { Layout } from "../../core/plan.ts";
import { Tally } from "../../core/remainder.ts";
import type { Candidate, Search } from "../method.ts";
import { orderOf } from "../model/order.ts";
import { withEqualSheetsJoined } from "../shared/equal-sheets.ts";
import { groupBy } from "../shared/group-by.ts";

/** Past this many parts, naming each plan's parts again costs more than equal rows do. */
const MOST_TO_MERGE = 1000;

/**
 * Hands `search` the parts in order of size, with equal rows as one. So neither the order of the rows, nor how a
 * quantity is split among them, changes the plan.
 */
export function withPlainRows(search: Search): Search {
  return function* (context) {
    const wanted = context.job.parts.filter(({ quantity }) => quantity !== 0);
    if (Math.max(orderOf(context.job).parts, wanted.length) > MOST_TO_MERGE) return yield* search(context);
    const sorted = wanted.sort(compareRows);
    const kinds = groupBy(sorted, (part) => (part.quantity === null ? part : [...figuresOf(part), part.stack].join()));
    const parts = kinds.map((rows) =>
      rows.length > 1 ? { ...rows[0], quantity: orderOf({ parts: rows }).parts } : rows[0],
    );
    const job = { ...context.job, parts };
    if (parts.length === sorted.length) return yield* search({ ...context, job });

    const rowsOf = new Map(kinds.flatMap((rows) => rows.map(({ id }) => [id, rows])));
    const merged = onceFor((best: Candidate): Candidate => {
      const first = (id: string): string => rowsOf.get(id)![0].id;
      const layouts = best.layouts.map((layout) => ({ ...layout, root: withPartsRenamed(layout.root, first) }));
      return { ...best, layouts: markOffcuts(job, withEqualSheetsJoined(job, layouts)) };
    });
    yield* search({
      ...{ ...context, job },
      best: () => context.best() && merged(context.best()!),
      offer: (layouts) => context.offer(sharedOut(layouts, rowsOf)),
    });
  };
}

function figuresOf(part: Part): number[] {
  const { width, height } = cutSize(part);
  return [
    -width * height,
    -width,
    -height,
    Number(part.rotate),
    partValue(part),
    part.stack === null ? -1 : part.sequence,
  ];
}

function compareRows(a: Part, b: Part): number {
  const theirs = figuresOf(b);
  const difference = figuresOf(a).reduce((first, figure, at) => first || figure - theirs[at], 0);
  const [own, other] = [a.stack ?? "", b.stack ?? ""];
  return difference || Number(own > other) - Number(own < other);
}

/** Gives the copies of each merged part back to its rows, one row after another. */
function sharedOut(layouts: readonly Layout[], rowsOf: ReadonlyMap<string, readonly Part[]>): Layout[] {
  const given = new Tally();
  const leftOf = ({ id, quantity }: Part): number => (quantity ?? Infinity) - given.of(id);
  const shared: Layout[] = [];
  for (const layout of layouts) {
    for (let sheets = layout.count; sheets > 0; sheets -= shared.at(-1)!.count) {
      const onSheet = new Map<Part, number>();
      const root = withPartsRenamed(layout.root, (id) => {
        const row = rowsOf.get(id)!.find((each) => leftOf(each) > (onSheet.get(each) ?? 0))!;
        onSheet.set(row, (onSheet.get(row) ?? 0) + 1);
        return row.id;
      });
      const count = Math.min(sheets, ...[...onSheet].map(([row, copies]) => Math.floor(leftOf(row) / copies)));
      for (const [{ id }, copies] of onSheet) given.add(id, count * copies);
      shared.push({ ...layout, root, count });
    }
  }
  return shared;
}
