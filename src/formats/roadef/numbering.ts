import { InputError } from "../../core/input-error.ts";
import type { Job, Part, Sheet } from "../../core/job.ts";
import { msg } from "../../core/message.ts";

export const PART_PREFIX = "P";
export const SHEET_PREFIX = "S";

interface Run<Entry> {
  readonly entry: Entry;
  readonly first: number;
  readonly count: number;
}

/**
 * The challenge gives a number to each single item and plate. Ids such as P7 or 7 carry theirs.
 * In any other list, the copies are numbered from 0 in the list's order.
 */
export class Numbering<Entry extends Part | Sheet> {
  /** By rising number. */
  private readonly runs: readonly Run<Entry>[];
  private readonly nextNumbers: Map<string, number>;

  constructor(entries: readonly Entry[], prefix: string) {
    this.runs = (byOwnNumbers(entries, prefix) ?? byPlace(entries)).filter(({ count }) => count > 0);
    this.nextNumbers = new Map(this.runs.map(({ entry, first }) => [entry.id, first]));
  }

  entryAt(number: number): Entry | undefined {
    let low = 0;
    let high = this.runs.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const { entry, first, count } = this.runs[middle];
      if (number < first) high = middle;
      else if (number >= first + count) low = middle + 1;
      else return entry;
    }
    return undefined;
  }

  /** The number of the entry's next copy. */
  take(id: string): number {
    const number = this.nextNumbers.get(id);
    if (number === undefined) throw new InputError(msg`"${id}" is not in the job`);
    if (number === Infinity) {
      throw new InputError(
        msg`A ROADEF solution has no number for "${id}": an entry before it has no limit on its quantity`,
      );
    }
    this.nextNumbers.set(id, number + 1);
    return number;
  }
}

export function numberingOf(job: Job): { items: Numbering<Part>; plates: Numbering<Sheet> } {
  if (job.unit !== "mm") {
    throw new InputError(
      msg`A ROADEF solution is in millimetres, but the job is in ${job.unit}. Change the job's unit to mm`,
    );
  }
  return { items: new Numbering(job.parts, PART_PREFIX), plates: new Numbering(job.sheets, SHEET_PREFIX) };
}

function byOwnNumbers<Entry extends Part | Sheet>(entries: readonly Entry[], prefix: string): Run<Entry>[] | null {
  const pattern = new RegExp(`^${prefix}?(\\d{1,15})$`);
  const runs = entries.map((entry) => ({ entry, first: Number(pattern.exec(entry.id)?.[1]), count: 1 }));
  const isSingle = ({ entry, first }: Run<Entry>): boolean => first >= 0 && (entry.quantity ?? Infinity) <= 1;
  const isNumbered = runs.every(isSingle) && new Set(runs.map(({ first }) => first)).size === runs.length;
  return isNumbered ? runs.sort((a, b) => a.first - b.first) : null;
}

function byPlace<Entry extends Part | Sheet>(entries: readonly Entry[]): Run<Entry>[] {
  let next = 0;
  return entries.map((entry) => {
    const run = { entry, first: next, count: entry.quantity ?? Infinity };
    next += run.count;
    return run;
  });
}
