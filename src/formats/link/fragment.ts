import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { countValue, msg } from "../../core/message.ts";
import { joined } from "../bytes.ts";
import { isObject, parseJson } from "../json.ts";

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

// Browsers and Node both have these, but this folder compiles without the types of either.
interface ByteStream {
  readonly writable: { getWriter(): { write(bytes: Uint8Array): Promise<void>; close(): Promise<void> } };
  readonly readable: { getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> } };
}
declare const CompressionStream: new (format: "deflate") => ByteStream;
declare const DecompressionStream: new (format: "deflate") => ByteStream;

/** A stream unpacks all that it is given at once, and a byte may become a thousand. */
const INFLATE_SLICE = 4096;

/** In the zlib format, whose checksum finds a changed letter. Null if the result would pass `limit` bytes. */
function deflate(bytes: Uint8Array, limit: number): Promise<Uint8Array | null> {
  return pass(new CompressionStream("deflate"), bytes, 1 << 18, limit);
}

/** Null as soon as the result passes `limit` bytes. Throws if the bytes are damaged. */
function inflate(bytes: Uint8Array, limit: number): Promise<Uint8Array | null> {
  return pass(new DecompressionStream("deflate"), bytes, INFLATE_SLICE, limit);
}

async function pass(stream: ByteStream, bytes: Uint8Array, slice: number, limit: number): Promise<Uint8Array | null> {
  const writer = stream.writable.getWriter();
  const reader = stream.readable.getReader();
  async function feed(): Promise<void> {
    for (let at = 0; at < bytes.length; at += slice) await writer.write(bytes.slice(at, at + slice));
    await writer.close();
  }
  // The reader meets the same error.
  feed().catch(() => {});

  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let { value } = await reader.read(); value; { value } = await reader.read()) {
    chunks.push(value);
    size += value.length;
    if (size > limit) return reader.cancel().then(() => null);
  }
  return joined(chunks);
}
