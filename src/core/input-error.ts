import { english, verbatim, type Message } from "./message.ts";

/** An error that can be told in the reader's language. Its `message` is the English. */
export class ExplainedError extends Error {
  readonly text: Message;

  constructor(text: Message) {
    super(english(text));
    this.text = text;
  }
}

/** A fault in what a person gave us. Its `message` is fit to show as it is. */
export class InputError extends ExplainedError {
  override readonly name = "InputError";
}

/** What to tell a person of any error. */
export function textOf(error: unknown): Message {
  if (error instanceof ExplainedError) return error.text;
  return verbatim(error instanceof Error ? error.message : String(error));
}

/** What `read` gives, or the fault that it finds in its input. */
export function orFault<Result>(read: () => Result): Result | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
