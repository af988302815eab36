import writeXlsxFile, { type Cell as SheetCell } from "write-excel-file/universal";
import type { Job } from "../../core/job.ts";
import { t } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import { plainText } from "../plain-text.ts";
import { LIST_NAMES, type Cell, type List } from "./list.ts";
import { listOf } from "./lists.ts";

/** In characters. Excel calls a workbook with a longer cell damaged. */
const LONGEST_CELL = 32_767;
const WIDEST_COLUMN = 40;

function sheetCell(cell: Cell): SheetCell {
  if (typeof cell !== "string") return cell;
  // Excel reads _x0041_ as a character's code, unless its first mark is itself written so.
  const text = plainText(cell.slice(0, LONGEST_CELL)).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  // The writer keys its texts in a plain object, where "constructor" is already taken. It drops the NUL again.
  const value = text in {} ? `${text}\0` : text;
  // The text format keeps =1+1 from turning into a formula once its cell is edited.
  return value === "" ? null : { type: String, value, format: "@" };
}

function columnWidths(headers: List["headers"], rows: readonly (readonly Cell[])[]): { width: number }[] {
  return headers.map((header, column) => {
    const longest = rows.reduce((most, row) => Math.max(most, String(row[column] ?? "").length), header.length);
    return { width: Math.min(longest, WIDEST_COLUMN) + 2 };
  });
}

/** A workbook with a worksheet for each list. */
export async function writeXlsx(job: Job, plan: Plan): Promise<Uint8Array<ArrayBuffer>> {
  const titles = { parts: t`Parts`, cuts: t`Cuts`, offcuts: t`Offcuts` };
  const sheets = LIST_NAMES.map((name) => {
    const list = listOf(name, job, plan);
    const rows = [...list.rows];
    const headers = list.headers.map((value): SheetCell => ({ value, fontWeight: "bold" }));
    return {
      sheet: titles[name],
      data: [headers, ...rows.map((row) => row.map(sheetCell))],
      columns: columnWidths(list.headers, rows),
      stickyRowsCount: 1,
    };
  });
  const bytes: ArrayBuffer = await (await writeXlsxFile(sheets).toBlob()).arrayBuffer();
  return new Uint8Array(bytes);
}
