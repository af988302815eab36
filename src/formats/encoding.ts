// Not translated: these are the names of encodings.
import { legacyHookDecode, normalizeEncoding } from "@exodus/bytes/encoding.js";
import { chardet } from "jschardet";
import { InputError } from "../core/input-error.ts";
import { msg } from "../core/message.ts";

/**
 * The detector's name for each encoding that it may choose, and the decoder's. Each further code page would spoil
 * short Western lists.
 */
const DETECTED: Readonly<Record<string, string>> = {
  ascii: "UTF-8",
  "utf-8": "UTF-8",
  "utf-16": "UTF-16",
  "utf-16-le": "UTF-16LE",
  "utf-16-be": "UTF-16BE",
  cp1252: "Windows-1252",
  gb18030: "GBK",
};
const OPTIONS = { includeEncodings: Object.keys(DETECTED), compatNames: false, maxBytes: 2_000_000 };

/** Takes any encoding that browsers know. What is no text at all comes out a character for each byte. */
export function decoded(
  bytes: Uint8Array,
  encoding = DETECTED[chardet.detect(bytes, OPTIONS).encoding ?? "cp1252"],
): { readonly text: string; readonly encoding: string } {
  if (!normalizeEncoding(encoding)) {
    throw new InputError(msg`There is no encoding "${encoding}". Give one such as UTF-8 or Windows-1250`);
  }
  return { text: legacyHookDecode(bytes, encoding), encoding };
}
