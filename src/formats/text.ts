import { InputError } from "../core/input-error.ts";

// Browsers and Node both have it, but this folder compiles without the types of either.
declare const TextDecoder: new (label: string, options?: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

/** Reads UTF-8 or UTF-16, with or without a byte order mark, and anything else as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** Call it with a file's size before reading the file. */
export function refuseOversized(bytes: number, limit: number): void {
  if (bytes > limit) throw new InputError(`The file is larger than the limit of ${limit / 1e6} MB`);
}
