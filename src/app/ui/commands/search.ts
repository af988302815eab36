export interface Findable {
  readonly name: string;
  /** Its description, its group and its aliases. */
  readonly more: string;
}

const wordsOf = (text: string): string[] =>
  text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** Lower is better, and null is no match. */
function rankOf({ name, more }: Findable, typed: readonly string[]): number | null {
  const own = wordsOf(name);
  const [whole, wanted] = [own.join(" "), typed.join(" ")];
  const begin = (words: readonly string[]): boolean => typed.every((part) => words.some((w) => w.startsWith(part)));
  const tests = [
    whole === wanted,
    whole.startsWith(wanted),
    begin(own),
    begin([...own, ...wordsOf(more)]),
    typed.every((part) => whole.includes(part)),
  ];
  return tests.includes(true) ? tests.indexOf(true) : null;
}

/** Those that have every typed word, in any order. The best come first, and equals keep their order. */
export function search<Entry extends Findable>(entries: readonly Entry[], query: string): readonly Entry[] {
  if (query.trim() === "") return entries;
  const typed = wordsOf(query);
  if (typed.length === 0) return [];
  return entries
    .flatMap((entry) => {
      const rank = rankOf(entry, typed);
      return rank === null ? [] : { entry, rank };
    })
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}
