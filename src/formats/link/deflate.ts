import { joined } from "../bytes.ts";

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
export function deflate(bytes: Uint8Array, limit: number): Promise<Uint8Array | null> {
  return pass(new CompressionStream("deflate"), bytes, 1 << 18, limit);
}

/** Null as soon as the result passes `limit` bytes. Throws if the bytes are damaged. */
export function inflate(bytes: Uint8Array, limit: number): Promise<Uint8Array | null> {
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
