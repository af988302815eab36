// Not translated: these are the names of encodings.
import { decode } from "iconv-lite/web";
import { chardet } from "jschardet";

/**
 * The detector's name for each encoding that it may choose, and the decoder's. Each further code page would spoil
 * short Western lists.
 */
const DETECTED: Readonly<Record<string, string>> = {
  "utf-8": "UTF-8",
  "utf-16": "UTF-16",
  "utf-16-le": "UTF-16LE",
  "utf-16-be": "UTF-16BE",
  cp1252: "Windows-1252",
  gb18030: "GBK",
};
const OPTIONS = { includeEncodings: Object.keys(DETECTED), compatNames: false, maxBytes: 2_000_000 };

/** Takes any encoding that iconv-lite knows. What is no text at all comes out a character for each byte. */
export function decoded(
  bytes: Uint8Array,
  encoding = DETECTED[chardet.detect(bytes, OPTIONS).encoding ?? "cp1252"],
): { readonly text: string; readonly encoding: string } {
  // iconv-lite does not take the order of UTF-16 from its byte order mark.
  return { text: decode(bytes, encoding, { defaultEncoding: bytes[0] === 0xfe ? "utf-16be" : "utf-16le" }), encoding };
}
