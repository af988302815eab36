import type { Drafts } from "../../storage/document.ts";

/** A key is also a prefix of the keys below it: `draftKey("part", id)` covers each field of that part. */
export function draftKey(...path: readonly (string | number)[]): string {
  return path.map((step) => `${JSON.stringify(step)}/`).join("");
}

/** Quick also where an edit settles a field of thousands of parts. */
function isBelow(prefixes: readonly string[]): (key: string) => boolean {
  const known = new Set(prefixes);
  return (key) => known.has("") || [...key.matchAll(/\//g)].some(({ index }) => known.has(key.slice(0, index + 1)));
}

/** Returns the same object when there is nothing to drop, so that no undo step comes of it. */
export function withoutDrafts(drafts: Drafts, prefixes: readonly string[]): Drafts {
  const isSettled = isBelow(prefixes);
  const kept = Object.entries(drafts).filter(([key]) => !isSettled(key));
  return kept.length === Object.keys(drafts).length ? drafts : Object.fromEntries(kept);
}

/** The keys that an edit leaves untyped. It is the same list if none comes or goes. */
export function untypedAfter(
  keys: readonly string[],
  settled: readonly string[],
  filledIn: readonly string[] = [],
): readonly string[] {
  const isSettled = isBelow(settled);
  const kept = keys.filter((key) => !isSettled(key));
  return kept.length === keys.length && filledIn.length === 0 ? keys : [...new Set([...kept, ...filledIn])];
}
