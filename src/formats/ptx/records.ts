// Not translated: the records of a PTX file and their fields, in order. docs/machine-files.md says where they come from.

import { oneLine } from "../machine-layout.ts";

/** As far as we write or read them. A record may stop early. */
export const FIELDS = {
  HEADER: ["version", "title", "units", "origin", "trimType"],
  JOBS: ["job", "name", "description", "ordered", "cut", "customer", "status"],
  PARTS_REQ: ["job", "index", "code", "material", "length", "width", "quantity", "over", "under", "grain", "made"],
  PARTS_INF: ["job", "index", "description", "labels", "length", "width", "order", "bottom", "top", "left", "right"],
  BOARDS: ["job", "index", "code", "material", "length", "width", "inStock", "used"],
  MATERIALS: [
    ...["job", "index", "code", "description", "thickness", "book", "ripKerf", "crossKerf"],
    ...["ripTrim", "farRipTrim", "crossTrim", "farCrossTrim", "headTrim", "recutTrim", "farRecutTrim"],
  ],
  NOTES: ["job", "index", "text"],
  OFFCUTS: ["job", "index", "code", "material", "length", "width", "quantity"],
  PATTERNS: ["job", "index", "board", "type", "run", "cycles", "book"],
  CUTS: ["job", "pattern", "index", "sequence", "function", "size", "repeats", "part", "made"],
} as const;

export type RecordName = keyof typeof FIELDS;
export type Field<Name extends RecordName> = (typeof FIELDS)[Name][number];

/** A string is written as it is, so users' text goes through `quotedText` first. All records are of job 1. */
export function record<Name extends RecordName>(
  name: Name,
  values: Partial<Record<Field<Name>, number | string>>,
): string {
  const fields: readonly Field<Name>[] = FIELDS[name];
  return [name, ...fields.map((field) => (field === "job" ? 1 : (values[field] ?? "")))].join(",");
}

/** One line of at most so many characters, with no character split. */
export function clipped(text: string, most: number): string {
  const line = oneLine(text);
  return line.length <= most ? line : `${line.slice(0, most - 3).replace(/\p{Cs}$/u, "")}...`;
}

export function quotedText(text: string, most: number): string {
  return `"${clipped(text, most).replaceAll('"', '""')}"`;
}
