import { textOf } from "../core/input-error.ts";
import { english, msg, type Message } from "../core/message.ts";

/** How JavaScript engines word an allocation that failed. */
const NO_MEMORY = /out of memory|allocation failed|could not allocate|cannot allocate|\bOOM\b/i;

/** Why a worker gave up, for the user. Never empty. */
export function failureOf(error: unknown): Message {
  const text = textOf(error);
  if (english(text) === "") return msg`No reason was given.`;
  return NO_MEMORY.test(english(text)) ? msg`There was not enough memory.` : text;
}

export const NOT_LOADED = msg`A part of Sheetwise could not be loaded. Go online, and try again.`;
