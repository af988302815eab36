// The columns of an order, a cabinet or a note. They change no cut, so they take only what is left unused.

import type { PartText } from "../../core/job.ts";
import { TEXT_HEADINGS } from "./header-words.ts";
import type { Column } from "./reading.ts";
import { plain } from "./words.ts";

function rankOf(header: string): number {
  const word = plain(header).replaceAll(" ", "");
  return TEXT_HEADINGS.findIndex(([, words]) => words.test(word));
}

export function textNamed(header: string): PartText | undefined {
  return TEXT_HEADINGS[rankOf(header)]?.[0];
}

/** Gives each text that has no column the best named of those that are `free`. */
export function withTexts(columns: readonly Column[], free: readonly Column[]): Column[] {
  const taken = new Map<number, PartText>();
  const used = new Set(columns.map(({ meaning }) => meaning));
  for (const { index, header } of free.toSorted((a, b) => rankOf(a.header) - rankOf(b.header))) {
    const text = textNamed(header);
    if (!text || used.has(text)) continue;
    used.add(text);
    taken.set(index, text);
  }
  return columns.map((column) => ({ ...column, meaning: taken.get(column.index) ?? column.meaning }));
}
