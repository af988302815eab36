import { Inflate, strFromU8 } from "fflate";
import { InputError } from "../../../core/input-error.ts";
import { countValue, msg } from "../../../core/message.ts";
import { joined } from "../../bytes.ts";
import { decoded } from "../../encoding.ts";
import { TABLE_LIMITS } from "../grid.ts";

const [DIRECTORY_END, DIRECTORY_ENTRY] = [0x06054b50, 0x02014b50];
/** Unpacks to at most 16 MB, which is how far the limit can be overshot. */
const STEP_BYTES = 16_384;
/** A cell with a value has four. Reading takes time by the tag, however short it is. */
const MOST_TAGS = 4_000_000;
const TAG_START = "<".charCodeAt(0);

/** A member's text, or "" if there is none of that path. */
export type Archive = (path: string) => string;

export function damaged(): InputError {
  return new InputError(msg`The workbook is damaged or incomplete. Save it again as XLSX or CSV`);
}

export function unpacksToTooMuch(): InputError {
  const [megabytes, tags] = [TABLE_LIMITS.unpackedBytes / 1e6, countValue(MOST_TAGS)];
  return new InputError(
    msg`The workbook unpacks to more than the limit of ${megabytes} MB or ${tags} tags. Save the list alone, or as CSV`,
  );
}

/** Unpacks only the members asked for. It counts what really comes out, as a ZIP file can state any size. */
export function openArchive(bytes: Uint8Array): Archive {
  const members = orDamaged(() => membersOf(bytes));
  let unpacked = 0;
  let tags = 0;
  const textOf = (xml: Uint8Array): string => {
    for (let at = 0; at < xml.length; at++) if (xml[at] === TAG_START) tags++;
    if (tags > MOST_TAGS || unpacked > TABLE_LIMITS.unpackedBytes) throw unpacksToTooMuch();
    return decoded(xml, "utf-8").text;
  };
  return (path) => {
    const member = members.get(memberKey(path));
    if (!member) return "";
    if (unpacked > TABLE_LIMITS.unpackedBytes || tags > MOST_TAGS) throw unpacksToTooMuch();
    if (member.isStored) {
      unpacked += member.data.length;
      return textOf(member.data);
    }
    const chunks: Uint8Array[] = [];
    const inflate = new Inflate((chunk) => {
      chunks.push(chunk);
      unpacked += chunk.length;
    });
    for (let at = 0; at < member.data.length; at += STEP_BYTES) {
      orDamaged(() => inflate.push(member.data.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= member.data.length));
      if (unpacked > TABLE_LIMITS.unpackedBytes) throw unpacksToTooMuch();
    }
    return textOf(joined(chunks));
  };
}

/** A relationship may write a space as %20 where the archive does not. */
function memberKey(path: string): string {
  return path
    .replace(/%([2-7][\da-f])/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .toLowerCase();
}

function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch {
    throw damaged();
  }
}

interface Member {
  readonly isStored: boolean;
  readonly data: Uint8Array;
}

/** Reading past either end throws. */
function membersOf(bytes: Uint8Array): Map<string, Member> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== DIRECTORY_END) end--;
  const members = new Map<string, Member>();
  // A ZIP64 file has all ones in place of a figure, and the figure itself further on.
  const isWide = (figure: number): boolean => figure === 0xffffffff;
  let at = isWide(long(end + 16)) ? long(long(end - 12) + 48) : long(end + 16);
  while (long(at) === DIRECTORY_ENTRY) {
    const extras = at + 46 + short(at + 28);
    let wide = extras - 4;
    const [, size, header] = [at + 24, at + 20, at + 42].map(long).map((n) => (isWide(n) ? long((wide += 8)) : n));
    const start = header + 30 + short(header + 26) + short(header + 28);
    const path = strFromU8(bytes.subarray(at + 46, extras)).replaceAll("\\", "/");
    members.set(memberKey(path), { isStored: short(at + 10) === 0, data: bytes.subarray(start, start + size) });
    at = extras + short(at + 30) + short(at + 32);
  }
  return members;
}
