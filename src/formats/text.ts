import { InputError } from "../core/input-error.ts";
import { msg } from "../core/message.ts";

/** Loads the detector on first use, as its models are large. */
export async function decodeText(bytes: Uint8Array, encoding?: string): Promise<string> {
  return (await import("./encoding.ts")).decoded(bytes, encoding).text;
}

/** Call it with a file's size before reading the file. */
export function refuseOversized(bytes: number, limit: number): void {
  if (bytes > limit) throw new InputError(msg`The file is larger than the limit of ${limit / 1e6} MB`);
}

/** From 1. */
export function lineAt(text: string, position: number): number {
  return text.slice(0, position).replace(/[^\n]+/g, "").length + 1;
}
