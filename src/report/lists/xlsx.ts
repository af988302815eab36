import writeXlsxFile, { type Cell as SheetCell } from "write-excel-file/universal";
import { InputError } from "../../core/input-error.ts";
import type { Job } from "../../core/job.ts";
import { EXPORT_LIMITS } from "../../core/limits.ts";
import { countValue, msg, say, t, type Message } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import { INKS } from "../palette.ts";
import { plainText } from "../plain-text.ts";
import { shortfallOf } from "../shortfall.ts";
import { cutsListed } from "../volumes.ts";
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

function worksheet(sheet: string, list: List, warning: Message | null) {
  const rows = [...list.rows];
  const headers = list.headers.map((value): SheetCell => ({ value, fontWeight: "bold" }));
  // Above the headers, where it stays in view and is printed.
  const above = warning ? [[{ value: say(warning), fontWeight: "bold", textColor: INKS.light.defect } as const]] : [];
  return {
    sheet,
    data: [...above, headers, ...rows.map((row) => row.map(sheetCell))],
    columns: columnWidths(list.headers, rows),
    stickyRowsCount: above.length + 1,
  };
}

/** A workbook with a worksheet for each list. */
export async function writeXlsx(job: Job, plan: Plan): Promise<Uint8Array<ArrayBuffer>> {
  const [cuts, limit] = [cutsListed(job, plan.layouts), EXPORT_LIMITS.workbookCuts];
  if (cuts > limit) {
    throw new InputError(
      msg`The plan has ${countValue(cuts)} cuts, and the limit for XLSX is ${countValue(limit)}. Export its lists as CSV`,
    );
  }
  const titles = { parts: t`Parts`, cuts: t`Cuts`, offcuts: t`Offcuts` };
  const sheets = LIST_NAMES.map((name) => worksheet(titles[name], listOf(name, job, plan), shortfallOf(job, plan)));
  const bytes: ArrayBuffer = await (await writeXlsxFile(sheets).toBlob()).arrayBuffer();
  return new Uint8Array(bytes);
}
