import { textOf } from "../../../core/input-error.ts";
import { errorIn } from "../../../formats/field-errors.ts";
import { roadefKindOf } from "../../../formats/roadef/index.ts";
import { readTable } from "../../../formats/tables/read-table.ts";
import { openWorkbook } from "../../../formats/tables/workbook.ts";
import type { Table } from "./import-slice.ts";
import type { OpenedFile } from "./opened-file.ts";

/** Those that are not the challenge's. Sheets come first, since parts and defects need them. */
export async function ordinaryTables(
  files: readonly (OpenedFile & { readonly bytes: Uint8Array })[],
): Promise<Table[]> {
  const opening = files
    .filter(({ text }) => roadefKindOf(text) === null)
    .map(({ name, bytes }) =>
      openWorkbook(name, bytes).catch((error: unknown) => {
        throw errorIn(name, textOf(error));
      }),
    );
  const tables = (await Promise.all(opening)).map((workbook) => ({ workbook }));
  if (tables.length < 2) return tables;
  const kinds = tables.map(({ workbook }) => readTable(workbook, { unit: null, goal: "least-stock" }).kind);
  return (["sheets", "parts", "defects"] as const).flatMap((kind) => tables.filter((_, at) => kinds[at] === kind));
}
