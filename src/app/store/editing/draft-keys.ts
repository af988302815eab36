import type { Drafts } from "../../storage/document.ts";

/** A key is also a prefix of the keys below it: `draftKey("part", id)` covers each field of that part. */
export function draftKey(...path: readonly (string | number)[]): string {
  return path.map((step) => `${JSON.stringify(step)}/`).join("");
}

/** Returns the same object when there is nothing to drop, so that no undo step comes of it. */
export function withoutDrafts(drafts: Drafts, prefixes: readonly string[]): Drafts {
  const kept = Object.entries(drafts).filter(([key]) => !prefixes.some((prefix) => key.startsWith(prefix)));
  return kept.length === Object.keys(drafts).length ? drafts : Object.fromEntries(kept);
}

/** The keys that an edit leaves untyped. It is the same list if none comes or goes. */
export function untypedAfter(
  keys: readonly string[],
  settled: readonly string[],
  filledIn: readonly string[] = [],
): readonly string[] {
  const kept = keys.filter((key) => !settled.some((prefix) => key.startsWith(prefix)));
  return kept.length === keys.length && filledIn.length === 0 ? keys : [...new Set([...kept, ...filledIn])];
}
