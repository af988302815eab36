/** A fault in what a person gave us. Its message is fit to show as it is. */
export class InputError extends Error {
  override readonly name = "InputError";
}
