import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { countValue, msg } from "../../core/message.ts";
import { isObject, parseJson } from "../json.ts";
import { deflate, inflate } from "./deflate.ts";

declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };
declare function atob(text: string): string;
declare function btoa(text: string): string;

const VERSION = 1;
/** Browsers refuse addresses not much longer. */
const MOST_CHARACTERS = 1_000_000;
const MOST_UNPACKED_BYTES = LIMITS.fileBytes;

type LinkKind = "job" | "exercise" | "answer";

/** The fragment `#KIND=VERSION.LENGTH.DATA`, or null if the content is too large for a link. */
export async function writeFragment(kind: LinkKind, content: object): Promise<string | null> {
  const bytes = new TextEncoder().encode(JSON.stringify(content));
  const packed = bytes.length <= MOST_UNPACKED_BYTES && (await deflate(bytes, (MOST_CHARACTERS * 3) / 4));
  if (!packed) return null;
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  const data = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${kind}=${VERSION}.${data.length}.${data}`;
}

/** Throws an `InputError` that says what is wrong with the link. */
export async function readFragment(kind: LinkKind, fragment: string): Promise<Record<string, unknown>> {
  const bytes = await inflate(bytesOf(kind, fragment), MOST_UNPACKED_BYTES).catch(() => {
    throw damaged();
  });
  if (!bytes) throw new InputError(msg`The link unpacks to more than the limit of ${MOST_UNPACKED_BYTES / 1e6} MB`);
  const content = parseJson(new TextDecoder().decode(bytes), MOST_UNPACKED_BYTES);
  if (!isObject(content)) throw damaged();
  return content;
}

export function damaged(): InputError {
  return new InputError(msg`The link is damaged. Copy it again, or ask for the job as a file`);
}

function bytesOf(kind: LinkKind, fragment: string): Uint8Array {
  const [, version, length, rest] = new RegExp(`^#${kind}=(\\d+)?(?:\\.(\\d+)\\.(.*))?`, "s").exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new InputError(msg`The link was made by a newer version of Sheetwise. Update this one, and open it again`);
  }
  if (Number(length) > MOST_CHARACTERS) {
    throw new InputError(msg`The link is longer than the limit of ${countValue(MOST_CHARACTERS)} characters`);
  }
  // Mail breaks long lines, and a sentence leaves its full stop on the end.
  const data = (rest ?? "").replace(/\s|%20|%0[AD]/gi, "").slice(0, Number(length));
  if (rest === undefined || data.length < Number(length)) {
    throw new InputError(msg`The link is cut off: its end is missing. Copy all of it, or ask for the job as a file`);
  }
  if (Number(version) !== VERSION || !/^[\w-]+$/.test(data) || data.length % 4 === 1) throw damaged();
  return Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
}
