// Not translated: the records of a PTX file, and the headers and words by which the reader of lists knows a table.

import { InputError } from "../../core/input-error.ts";
import { countValue, msg, type Message } from "../../core/message.ts";
import { eachRow } from "../delimited.ts";
import { quoted } from "../field-errors.ts";
import { addRow, TABLE_LIMITS, tidyCell, type Grid, type GridRow } from "../tables/grid.ts";
import { FIELDS, type Field, type RecordName } from "./records.ts";

type Entry<Name extends RecordName> = Readonly<Record<Field<Name>, string>> & { readonly row: number };

const NUMBER = /^(\d+\.?\d*|\.\d+)$/;
const UNITS = new Map([
  ["0", "mm"],
  ["1", "in"],
]);
const GRAINS = new Map([
  ["", ""],
  ["0", "none"],
  ["1", "length"],
  ["2", "width"],
]);

export function isPtx(text: string): boolean {
  return (
    /^\s*"?(HEADER|JOBS|PARTS_REQ|MATERIALS)"? *, *"?\d/.test(text.slice(0, 1000)) &&
    /^ *"?(PARTS_REQ|JOBS|PATTERNS)"? *,/m.test(text)
  );
}

/** The parts of all its jobs as a table, whose rows have the numbers of the file's lines. Throws an InputError. */
export function ptxPartsGrid(text: string): Grid {
  const { headers, required, information, materials } = entriesIn(text);
  const header = headers.at(0);
  if (!header) throw new InputError(msg`The PTX file has no HEADER record, which gives its unit`);
  const unit = UNITS.get(header.units);
  if (!unit) throw fault(header, msg`The unit is ${quoted(header.units)}, but must be 0 (millimetres) or 1 (inches)`);
  if (required.length === 0) throw new InputError(msg`The PTX file lists no parts: it has no PARTS_REQ record`);
  const [informationOf, materialOf] = [byIndex(information), byIndex(materials)];
  byIndex(required);

  const parts = required.map((part) => {
    const more = informationOf.get(keyOf(part.job, part.index));
    const material = materialOf.get(keyOf(part.job, part.material));
    if (!material && materials.length > 0)
      throw fault(part, msg`No MATERIALS record has the number ${quoted(part.material)}`);
    const grain = GRAINS.get(part.grain);
    if (grain === undefined) throw fault(part, msg`The grain is ${quoted(part.grain)}, but must be 0, 1 or 2`);
    const notNumber = [part.length, part.width, part.quantity].find((cell) => !NUMBER.test(cell));
    if (notNumber !== undefined) {
      throw fault(part, msg`A part's length, width and quantity must be numbers, but one is ${quoted(notNumber)}`);
    }
    // These are free text in the format.
    const finished = more && isPositive(more.length) && isPositive(more.width) ? more : undefined;
    return {
      Name: part.code || more?.description,
      [`Length (${unit})`]: finished && Number(finished.length),
      [`Width (${unit})`]: finished && Number(finished.width),
      [`Cut length (${unit})`]: Number(part.length),
      [`Cut width (${unit})`]: Number(part.width),
      Quantity: Number(part.quantity),
      Material: material ? material.code : part.material && `Material #${part.material}`,
      [`Thickness (${unit})`]: material && isPositive(material.thickness) ? Number(material.thickness) : undefined,
      Grain: grain,
      Order: more?.order,
      ...{ "Edge bottom": more?.bottom, "Edge top": more?.top, "Edge left": more?.left, "Edge right": more?.right },
    } as Record<string, string | number | undefined>;
  });

  const columns = Object.keys(parts[0]).filter((column) => parts.some((part) => (part[column] ?? "") !== ""));
  const rows: GridRow[] = [{ number: Math.min(header.row, required[0].row - 1), cells: columns }];
  parts.forEach((part, at) => {
    const values = columns.map((column) => part[column] ?? "");
    const types = values.map((value) => (typeof value === "number" ? "number" : undefined));
    addRow(rows, { number: required[at].row, cells: values.map(String), types });
  });
  return { rows };
}

function entriesIn(text: string) {
  const headers: Entry<"HEADER">[] = [];
  const required: Entry<"PARTS_REQ">[] = [];
  const information: Entry<"PARTS_INF">[] = [];
  const materials: Entry<"MATERIALS">[] = [];
  eachRow(text, ",", ({ number: row, cells }) => {
    const collect = <Name extends RecordName>(name: Name, entries: Entry<Name>[]): void => {
      if (cells[0].trim() !== name) return;
      const fields = FIELDS[name].map((field, at) => [field, tidyCell(cells[at + 1] ?? "")]);
      if (entries.push({ ...Object.fromEntries(fields), row }) < TABLE_LIMITS.rows) return;
      throw new InputError(msg`There are more ${name} records than the limit of ${countValue(TABLE_LIMITS.rows - 1)}`);
    };
    collect("HEADER", headers);
    collect("PARTS_REQ", required);
    collect("PARTS_INF", information);
    collect("MATERIALS", materials);
  });
  if (headers.length > 1) throw fault(headers[1], msg`A PTX file has only one HEADER record`);
  return { headers, required, information, materials };
}

function byIndex<Indexed extends { job: string; index: string; row: number }>(
  entries: readonly Indexed[],
): Map<string, Indexed> {
  const known = new Map<string, Indexed>();
  for (const entry of entries) {
    const key = keyOf(entry.job, entry.index);
    const twin = known.get(key);
    if (twin) throw fault(entry, msg`The record has the same number as the one in row ${twin.row}`);
    known.set(key, entry);
  }
  return known;
}

function keyOf(job: string, index: string): string {
  return `${Number(job)} ${Number(index)}`;
}

function isPositive(cell: string): boolean {
  return NUMBER.test(cell) && Number(cell) > 0;
}

function fault({ row }: { readonly row: number }, cause: Message): InputError {
  return new InputError(msg`Row ${row}: ${cause}`);
}
