import type { Defect, Job, Pin, Sheet } from "./job.ts";
import { freshId } from "./offcut-sheets.ts";
import { layoutsOfPins, withPins } from "./pins/match.ts";
import type { Layout } from "./plan.ts";
import type { SheetCopy } from "./saw/progress.ts";

export interface Marked {
  readonly job: Job;
  readonly layouts: readonly Layout[];
  /** The indices of the marked sheet and of its layout. */
  readonly sheet: number;
  readonly layout: number;
}

/** For each pin, the real sheet that keeps it: one of its layout's last copies. */
export function copiesOfPins(job: Job, layouts: readonly Layout[]): SheetCopy[] {
  const left = layouts.map(({ count }) => count);
  return layoutsOfPins(job, layouts).map((layout) => ({ layout, copy: --left[layout] }));
}

/**
 * Gives one real sheet of a plan these defects. One of several equal sheets becomes an entry and a layout of its own,
 * so the others stay as they are. Every sheet keeps its place in the cutting order.
 */
export function markedOn(job: Job, layouts: readonly Layout[], at: SheetCopy, defects: readonly Defect[]): Marked {
  const own = layouts[at.layout];
  const index = job.sheets.findIndex(({ id }) => id === own.sheet);
  const sheet = job.sheets[index];
  if (sheet.quantity === 1) {
    const sheets = job.sheets.with(index, { ...sheet, defects });
    return { job: { ...job, sheets }, layouts, sheet: index, layout: at.layout };
  }

  const taken = new Set(job.sheets.map(({ id }) => id));
  const newEntry = (changes: Partial<Sheet>): Sheet => {
    const id = freshId(taken, (number) => `${sheet.id}-${number + 1}`);
    return { ...sheet, id, ...changes };
  };
  const less = (count: number): number | null => (sheet.quantity === null ? null : sheet.quantity - count);
  const marked = newEntry({ quantity: 1, defects });
  const earlier = layouts
    .slice(0, at.layout)
    .reduce((sum, { sheet: id, count }) => sum + (id === sheet.id ? count : 0), at.copy);
  const { sheetsInOrder } = job.rules;
  const isBetween = sheetsInOrder && earlier > 0;
  const later = isBetween ? newEntry({ quantity: less(earlier + 1) }) : { ...sheet, quantity: less(1) };
  const entries = isBetween
    ? [{ ...sheet, quantity: earlier }, marked, later]
    : sheetsInOrder
      ? [marked, later]
      : [later, marked];
  const sheets = job.sheets.toSpliced(index, 1, ...entries.filter(({ quantity }) => quantity !== 0));

  const idOf = ({ layout, copy }: SheetCopy): string => {
    const order = layout - at.layout || copy - at.copy;
    return layouts[layout].sheet !== sheet.id || order < 0 ? layouts[layout].sheet : order === 0 ? marked.id : later.id;
  };
  const split = layouts.flatMap((each, layout) => {
    const starts = layout === at.layout ? [0, at.copy, at.copy + 1] : [0];
    return starts
      .map((copy, next) => ({ ...each, sheet: idOf({ layout, copy }), count: (starts[next + 1] ?? each.count) - copy }))
      .filter(({ count }) => count > 0);
  });
  const pins = copiesOfPins(job, layouts).map((copy, pin): Pin => ({ ...job.pins![pin], sheet: idOf(copy) }));
  return {
    job: withPins({ ...job, sheets }, pins),
    layouts: split,
    sheet: sheets.indexOf(marked),
    layout: at.layout + Math.sign(at.copy),
  };
}

/** The job with each pin's known cuts taken from these layouts, which keep the pins. */
export function withPinnedCuts(job: Job, layouts: readonly Layout[]): Job {
  if (!job.pins) return job;
  const found = layoutsOfPins(job, layouts);
  return { ...job, pins: job.pins.map((pin, index) => ({ ...pin, cuts: layouts[found[index]].root })) };
}
