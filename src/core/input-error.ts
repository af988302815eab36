import { english, verbatim, type Message } from "./message.ts";

/** A fault in what a person gave us. Its `message` is English that is fit to show as it is. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly text: Message;

  constructor(text: Message) {
    super(english(text));
    this.text = text;
  }
}

/** What to tell a person of any error. */
export function textOf(error: unknown): Message {
  return error instanceof InputError ? error.text : verbatim(error instanceof Error ? error.message : String(error));
}
