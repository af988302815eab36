import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { msg } from "../../core/message.ts";
import { refuseOversized } from "../text.ts";
import type { Workbook } from "./grid.ts";
import { splitText } from "./split-text.ts";

/** Tells the format by the content, whatever the file is called. */
export async function openWorkbook(name: string, bytes: Uint8Array, statedEncoding?: string): Promise<Workbook> {
  refuseOversized(bytes.length, LIMITS.fileBytes);
  const startsWith = (...marks: number[]): boolean => marks.every((mark, at) => bytes[at] === mark);
  if (startsWith(0x50, 0x4b, 3, 4)) {
    const { readWorksheets } = await import("./xlsx/workbook.ts");
    return { name, worksheets: readWorksheets(bytes) };
  }
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError(msg`This is an old XLS workbook, or one with a password. Save it as XLSX or CSV, with none`);
  }
  const { text, encoding } = (await import("../encoding.ts")).decoded(bytes, statedEncoding);
  if (text.startsWith("%PDF") || text.slice(0, 1000).replace(/\0+$/, "").split("\0").length > 4) {
    throw new InputError(msg`This is not a table. Save the list as CSV or XLSX`);
  }
  return { ...textWorkbook(name, text), encoding };
}

export function textWorkbook(name: string, text: string): Workbook {
  refuseOversized(text.length, LIMITS.fileBytes);
  const markup = /^\s*(?:(\{\s*"|\[\s*[[{])|<[?!a-z])/i.exec(text);
  if (markup?.[1]) throw new InputError(msg`This is JSON, not a CSV, TSV or XLSX table`);
  if (markup) throw new InputError(msg`This is HTML or XML, not a CSV, TSV or XLSX table`);
  const grid = splitText(text);
  if (grid.rows.length === 0) throw new InputError(msg`The file is empty`);
  return { name, worksheets: [{ name: "", isHidden: false, grid: () => grid }] };
}
