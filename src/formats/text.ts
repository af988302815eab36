import { InputError } from "../core/input-error.ts";

// Browsers and Node both have it, but this folder compiles without the types of either.
declare const TextDecoder: new (label: string, options?: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

export type Encoding = "UTF-8" | "UTF-16" | "GBK" | "Windows-1252";

/** The bytes 0x80 to 0x9f, which Node 20 decodes as control characters. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAMPLED_BYTES = 65_536;

export function decodeText(bytes: Uint8Array): string {
  return decoded(bytes).text;
}

/** Reads UTF-8 or UTF-16, with or without a byte order mark, then GBK, and anything else as Windows-1252. */
export function decoded(bytes: Uint8Array): { readonly text: string; readonly encoding: Encoding } {
  const wide = utf16Order(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: "UTF-16" };
  const utf8 = strictly("utf-8", bytes);
  if (utf8 !== null) return { text: utf8, encoding: "UTF-8" };
  const chinese = looksChinese(asWestern(bytes.subarray(0, SAMPLED_BYTES))) ? strictly("gb18030", bytes) : null;
  return chinese === null ? { text: asWestern(bytes), encoding: "Windows-1252" } : { text: chinese, encoding: "GBK" };
}

function asWestern(bytes: Uint8Array): string {
  const codes = new Uint16Array(bytes);
  for (let at = 0; at < codes.length; at++) {
    if (codes[at] >= 0x80 && codes[at] < 0xa0) codes[at] = WINDOWS_EXTRAS.charCodeAt(codes[at] - 0x80);
  }
  return new TextDecoder("utf-16le").decode(new Uint8Array(codes.buffer));
}

function strictly(label: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** With no mark, the zero bytes of digits and separators tell. */
function utf16Order(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 256);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.abs(even - odd) * 8 <= start.length) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** "Länge" is valid GBK too. But Chinese comes in runs of byte pairs, and accents stand alone or within a word. */
function looksChinese(western: string): boolean {
  let balance = 0;
  for (const { 0: run, index } of western.matchAll(/[\x80-\uffff]+/g)) {
    const touchesLetter = /[a-z]/i.test(western.charAt(index - 1) + western.charAt(index + run.length));
    balance += run.length > 3 || (run.length === 2 && !touchesLetter) ? run.length : -run.length;
  }
  return balance > 0;
}

/** Call it with a file's size before reading the file. */
export function refuseOversized(bytes: number, limit: number): void {
  if (bytes > limit) throw new InputError(`The file is larger than the limit of ${limit / 1e6} MB`);
}
