import * as z from "zod/mini";
import { KINDS, MEANINGS, type Choices, type Meaning, type Reading } from "../../formats/tables/reading.ts";
import { headerKey } from "../../formats/tables/unused-columns.ts";
import { readListPreference, writePreference } from "./preferences.ts";

const PREFERENCE = "column-meanings";
const MOST_KEPT = 300;
const ENTRY = z.object({ key: z.string(), meaning: z.enum(["ignore", ...KINDS.flatMap((kind) => MEANINGS[kind])]) });

/** What the user has said of headers in earlier lists. */
export function rememberedMeanings(): Record<string, Meaning> {
  return Object.fromEntries(readListPreference(PREFERENCE, ENTRY).map(({ key, meaning }) => [key, meaning]));
}

export function rememberMeanings({ kind, columns }: Reading, { meanings = {} }: Choices): void {
  const chosen = columns.filter(({ index, header }) => header !== "" && meanings[index]);
  if (chosen.length === 0) return;
  const fresh = new Map(chosen.map(({ header, meaning }) => [headerKey(kind, header), meaning]));
  const kept = Object.entries(rememberedMeanings()).filter(([key]) => !fresh.has(key));
  const entries = [...kept, ...fresh].slice(-MOST_KEPT).map(([key, meaning]) => ({ key, meaning }));
  writePreference(PREFERENCE, JSON.stringify(entries));
}
