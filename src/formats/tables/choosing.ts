// Questions whose answers are things of the user's own, such as materials and sheets.

import type { Message } from "../../core/message.ts";
import type { Findings } from "./findings.ts";

const MOST_OFFERED = 100;

interface Option<Value> {
  /** Any text. */
  readonly word: string;
  readonly label: Message;
  readonly value: Value;
}

/** As it can be typed on a command line: "Oak 18" is `oak-18`. */
export function wordFor(...texts: string[]): string {
  const words = texts
    .map((text) => text.slice(0, 80))
    .join(" ")
    .toLowerCase();
  return (words.match(/[\p{L}\d]+(?:\.\d[\p{L}\d]*)?/gu) ?? ["_"]).join("-");
}

/** The value that the user chose. Undefined while the question is open. */
export function pickOne<Value>(
  findings: Findings,
  key: string,
  cause: Message,
  options: readonly Option<Value>[],
  rows: readonly number[] = [],
): Value | undefined {
  const byWord = new Map<string, Option<Value>>();
  for (const [at, option] of options.slice(0, MOST_OFFERED).entries()) {
    const word = wordFor(option.word);
    byWord.set(byWord.has(word) ? `${word}-${at + 1}` : word, option);
  }
  const answers = Object.fromEntries([...byWord].map(([word, { label }]) => [word, label]));
  const [word] = (rows.length > 0 ? rows : [undefined]).map((row) => findings.ask(key, cause, answers, { row }));
  return word === undefined ? undefined : byWord.get(word)!.value;
}
