import { deflateSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { LIMITS } from "../src/core/limits.ts";

// Inputs that are past a limit, and the pieces that they are made of.

export function listOf<Entry>(length: number, entryAt: (index: number) => Entry): Entry[] {
  return Array.from({ length }, (_, index) => entryAt(index));
}

export function filled(text: string, characters: number): string {
  return text.repeat(Math.floor(characters / text.length));
}

export const SHEET = { id: "S", width: 6000, height: 3210 };
export const PART = { id: "P", width: 1, height: 1 };

export function jobText(fields: object = {}): string {
  return JSON.stringify({ goal: "most-value", sheets: [SHEET], parts: [PART], ...fields });
}

const PLACE = '"x":0,"y":0,"width":1,"height":1';
export const PART_NODE = `{"kind":"part","part":"P",${PLACE}}`;

/** Text, as `JSON.stringify` cannot nest so deep. */
export function treeText(levels: number, leaves = PART_NODE): string {
  return `{"kind":"cut","direction":"vertical",${PLACE},"children":[`.repeat(levels) + leaves + "]}".repeat(levels);
}

export function planText(root: string): string {
  const summary = '"summary":{"value":0,"cost":0,"sheets":0,"waste":0}';
  return `{"status":"feasible",${summary},"layouts":[{"sheet":"S","root":${root}}]}`;
}

export function pinnedJobText(piece: string): string {
  return jobText({ pins: [{ sheet: "S", pieces: ["HERE"] }] }).replace('"HERE"', piece);
}

/** Every worksheet is the one given. */
export function workbookOf(rows: string, { strings = "", worksheets = 1, isStored = false } = {}): Uint8Array {
  const members = {
    "xl/workbook.xml": strToU8('<sheet name="Parts" r:id="1"/>'.repeat(worksheets)),
    "xl/_rels/workbook.xml.rels": strToU8('<Relationship Id="1" Type="a/worksheet" Target="parts.xml"/>'),
    "xl/parts.xml": strToU8(`<sheetData>${rows}</sheetData>`),
    "xl/sharedStrings.xml": strToU8(strings),
  };
  return zipSync(members, { level: isStored ? 0 : 1 });
}

/** A job link that unpacks to so many times the limit. */
export function swollenLink(times: number): string {
  const data = deflateSync(Buffer.alloc(times * LIMITS.fileBytes + 1, " ")).toString("base64url");
  return `#job=1.${data.length}.${data}`;
}
