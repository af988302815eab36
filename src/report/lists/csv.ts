import { say, type Message } from "../../core/message.ts";
import { inChunks, type Chunks } from "../chunks.ts";
import { plainText } from "../plain-text.ts";
import type { Cell, List } from "./list.ts";

/** Without it, Excel reads UTF-8 in the system's own code page. */
const BYTE_ORDER_MARK = "\ufeff";
/** Text that a spreadsheet would run. Apostrophes before it count too, so that taking one off restores any text. */
const LIKE_A_FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

function field(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const plain = plainText(cell);
  const text = LIKE_A_FORMULA.test(plain) ? `'${plain}` : plain;
  return /[",;\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A warning is the header of one more, empty column: a row of its own would be read as an entry. */
export function csvChunks({ headers, rows }: List, warning: Message | null): Chunks {
  const line = (cells: readonly Cell[], last: Cell): string =>
    `${(warning ? [...cells, last] : cells).map(field).join(",")}\r\n`;
  function* lines(): Generator<string> {
    yield BYTE_ORDER_MARK + line(headers, warning && say(warning));
    for (const row of rows) yield line(row, null);
  }
  return inChunks(lines());
}

export function writeCsv(list: List): string {
  return [...csvChunks(list, null)].join("");
}
