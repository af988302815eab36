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

export function writeCsv({ headers, rows }: List): string {
  return BYTE_ORDER_MARK + [headers, ...rows].map((row) => `${row.map(field).join(",")}\r\n`).join("");
}
