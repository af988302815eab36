import { PART_TEXTS, partLabel, type Job, type Part } from "../../../core/job.ts";
import { SIDES } from "../../../core/sides.ts";
import { tidyLength } from "../../../report/rounded-length.ts";

export interface Sort {
  readonly key: string;
  readonly isDescending: boolean;
}

/** A view of a job's parts. It never changes their order in the job. */
export interface PartList {
  readonly parts: readonly Part[];
  readonly search: string;
  readonly sort: Sort | null;
  /** For each row, the index of its part. */
  readonly rows: readonly number[];
  /** Ids, and only of parts that have a row: an edit never reaches a part that cannot be seen. */
  readonly selected: ReadonlySet<string>;
}

export const EMPTY_LIST: PartList = { parts: [], search: "", sort: null, rows: [], selected: new Set() };

const { compare } = new Intl.Collator(undefined, { numeric: true });
const byText = (text: (part: Part) => string) => (a: Part, b: Part) => compare(text(a), text(b));
const byNumber = (number: (part: Part) => number) => (a: Part, b: Part) => number(a) - number(b);
const bySequence = byNumber(({ sequence }) => sequence);

const ORDERS: Readonly<Record<string, (a: Part, b: Part) => number>> = {
  name: byText(partLabel),
  width: byNumber(({ width }) => width),
  height: byNumber(({ height }) => height),
  quantity: byNumber(({ quantity }) => quantity ?? Number.MAX_VALUE),
  extra: byNumber(({ extra = 0 }) => extra),
  value: byNumber(({ value }) => value ?? -1),
  material: byText(({ material }) => material),
  rotate: byNumber(({ rotate }) => Number(rotate)),
  stack: (a, b) => compare(a.stack ?? "", b.stack ?? "") || bySequence(a, b),
  sequence: bySequence,
  edges: byNumber(({ edges }) => SIDES.filter((side) => edges[side]).length),
  allowance: byNumber(({ allowance }) => (allowance ? allowance.width + allowance.height : 0)),
  ...Object.fromEntries(PART_TEXTS.map((field) => [field, byText((part) => part[field] ?? "")])),
};

export const isSortable = (key: string): boolean => key in ORDERS;

/** Without case or accents, and with "720x560" as two words. */
function plain(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{Diacritic}/gu, "")
    .toLowerCase()
    .replace(/(\d) ?[x×] ?(?=\d)/g, "$1 ");
}

function matcher(search: string, { unit }: Job): (part: Part) => boolean {
  const words = plain(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  return (part) => {
    const sizes = [part.width, part.height].map((length) => tidyLength(length, unit));
    const bands = SIDES.map((side) => part.edges[side]?.band);
    const texts = PART_TEXTS.map((field) => part[field]);
    const text = plain([partLabel(part), part.material, part.stack, ...sizes, ...bands, ...texts].join(" "));
    return words.every((word) => text.includes(word));
  };
}

function withRows(list: PartList, parts: readonly Part[], rows: readonly number[]): PartList {
  const selected = new Set(rows.map((index) => parts[index].id).filter((id) => list.selected.has(id)));
  return { ...list, parts, rows, selected };
}

/** Searches and sorts afresh. */
export function arranged(list: PartList, job: Job): PartList {
  const { parts } = job;
  const { search, sort } = list;
  const matches = matcher(search, job);
  const rows = [...parts.keys()].filter((index) => matches(parts[index]));
  if (sort) rows.sort((a, b) => (sort.isDescending ? -1 : 1) * ORDERS[sort.key](parts[a], parts[b]));
  return withRows(list, parts, rows);
}

/** After an edit. A row that is typed in keeps its place and a new one goes last, or the next key would hit another. */
export function followed(list: PartList, job: Job): PartList {
  const { parts } = job;
  if (parts === list.parts) return list;
  if (!list.sort && !list.search) return arranged(list, job);
  const before = new Map(list.parts.map((part) => [part.id, part]));
  const strangers = parts.filter(({ id, name }) => before.get(id)?.name !== name);
  const added = strangers.filter(({ id }) => !before.has(id));
  const isTyped = strangers.length <= 1 && added.every((part) => part === parts.at(-1));
  if (!isTyped) return arranged(list, job);
  const places = new Map(parts.map(({ id }, index) => [id, index]));
  const kept = list.rows.flatMap((index) => places.get(list.parts[index].id) ?? []);
  return withRows(list, parts, added.length > 0 ? [...kept, parts.length - 1] : kept);
}
