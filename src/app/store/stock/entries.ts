import { onceFor } from "../../../core/once-for.ts";
import type { Offcut, StockList } from "../../storage/stock-list.ts";

interface Entry {
  readonly id: string;
  readonly changedAt: number;
}

type Entries = Pick<StockList, "offcuts" | "cuts" | "reservations">;

const lastChange = onceFor(({ offcuts, cuts, reservations }: StockList) =>
  [...offcuts, ...cuts, ...reservations].reduce((last, { changedAt }) => Math.max(last, changedAt), 0),
);

/** Later than all that the list holds, also after the clock was set back. */
export function timeOfChange(list: StockList): number {
  return Math.max(Date.now(), lastChange(list) + 1);
}

/** `mine` itself if the others add nothing to it. */
function united<Each extends { readonly id: string }>(
  mine: readonly Each[],
  others: readonly Each[],
  age: (entry: Each) => number,
): readonly Each[] {
  const entries = new Map(mine.map((entry) => [entry.id, entry]));
  const news = others.filter((entry) => !entries.has(entry.id) || age(entry) > age(entries.get(entry.id)!));
  for (const entry of news) entries.set(entry.id, entry);
  return news.length > 0 ? [...entries.values()] : mine;
}

function byNumber(a: Offcut, b: Offcut): number {
  return a.number - b.number || a.listedAt - b.listedAt || (a.id < b.id ? -1 : 1);
}

/** All that either list knows. `mine` itself if the other adds nothing to it. */
export function merged(mine: StockList, other: Partial<StockList>): StockList {
  const changed = ({ changedAt }: Entry): number => changedAt;
  const offcuts = united(mine.offcuts, other.offcuts ?? [], changed);
  const list: StockList = {
    nextNumber: offcuts.reduce(
      (next, { number }) => Math.max(next, number + 1),
      Math.max(mine.nextNumber, other.nextNumber ?? 1),
    ),
    offcuts: offcuts === mine.offcuts ? offcuts : offcuts.toSorted(byNumber),
    cuts: united(mine.cuts, other.cuts ?? [], changed),
    reservations: united(mine.reservations, other.reservations ?? [], changed),
    formerLists: united(mine.formerLists, other.formerLists ?? [], ({ nextNumber }) => nextNumber),
  };
  return (Object.keys(list) as (keyof StockList)[]).every((key) => list[key] === mine[key]) ? mine : list;
}

/** The one way to change a list: these entries take the place of those with their ids. */
export function withEntries(
  list: StockList,
  {
    offcuts = [],
    cuts = [],
    reservations = [],
  }: { [Kind in keyof Entries]?: readonly Omit<Entries[Kind][number], "changedAt">[] },
): StockList {
  if (offcuts.length + cuts.length + reservations.length === 0) return list;
  const changedAt = timeOfChange(list);
  const dated = <Each>(entries: readonly Each[]) => entries.map((entry) => ({ ...entry, changedAt }));
  return merged(list, { offcuts: dated(offcuts), cuts: dated(cuts), reservations: dated(reservations) });
}
