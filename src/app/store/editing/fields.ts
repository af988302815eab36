import type { Rect, Size } from "../../../core/geometry.ts";
import { partLabel, type Job, type Part, type PartText } from "../../../core/job.ts";
import { formatLength } from "../../../core/length-text.ts";
import type { Length, Unit } from "../../../core/length.ts";
import { msg, type Message } from "../../../core/message.ts";
import { sizeText } from "../../../report/captions.ts";
import { roundedLength, tidyLength } from "../../../report/rounded-length.ts";
import type { Drafts } from "../../storage/document.ts";
import type { DocumentSlice } from "../document-slice.ts";
import { draftKey } from "./draft-keys.ts";
import {
  accept,
  mapEntry,
  readExtra,
  readOversize,
  readPosition,
  readQuantity,
  readSequence,
  readSize,
  refuse,
} from "./entry.ts";
import type { Entry } from "./entry.ts";
import { newPart, withPart, withSheet, withStack } from "./job-edits.ts";
import { readValue } from "./money.ts";
import { pageProblem } from "./page-problem.ts";
import { newSheetQuantities, quantityKey } from "./quantities.ts";

/** One value of a job as text, whether it is shown in a box or in a cell. */
export interface Field {
  readonly key: string;
  readonly label: Message;
  readonly text: string;
  /** Shown in place of an unwieldy text until the field is edited. */
  readonly rounded?: string;
  /** The job with this text in the field. */
  readonly read: (text: string) => Entry<Job>;
}

/** A job that is being edited, with the text that could not be entered in it. */
export type Edited = Pick<DocumentSlice, "job" | "drafts" | "edit"> & Partial<Pick<DocumentSlice, "untyped">>;

export type PartColumn =
  "name" | "width" | "height" | "quantity" | "value" | "stack" | "sequence" | "allowance" | "extra" | PartText;

export const TEXT_LABELS: Readonly<Record<PartText, Message>> = {
  order: msg`Order`,
  cabinet: msg`Cabinet`,
  note: msg`Note`,
};

/** The page calls a file's width the length, since it lies along the grain, and its height the width. */
export const RECT_LABELS: Readonly<Record<keyof Rect, Message>> = {
  x: msg`X`,
  y: msg`Y`,
  width: msg`Length`,
  height: msg`Width`,
};

/** The text of a field that holds a length. */
export function lengthText(length: Length, unit: Unit): Pick<Field, "text" | "rounded"> {
  return { text: formatLength(length, unit), rounded: roundedLength(length, unit) };
}

/** One figure where both sides have the same. */
export function allowanceText(allowance: Size | undefined, unit: Unit): Pick<Field, "text" | "rounded"> {
  const sides = allowance ? [...new Set([allowance.width, allowance.height])] : [];
  const [text, tidy] = [formatLength, tidyLength].map((write) => sides.map((side) => write(side, unit)).join(" × "));
  return { text, rounded: tidy === text ? undefined : tidy };
}

export function partField(job: Job, index: number, column: PartColumn): Field {
  const part = job.parts[index];
  const field = (name: Message, text: string, read: (text: string) => Entry<Part[PartColumn]>): Field => ({
    key: draftKey("part", part.id, column),
    label: msg`${name} of ${partLabel(part)}`,
    text,
    read: (typed) => mapEntry(read(typed), (value) => withPart(job, index, { [column]: value })),
  });
  switch (column) {
    case "name":
      return field(msg`Name`, part.name, (text) => accept(text.trim()));
    case "order":
    case "cabinet":
    case "note":
      return field(TEXT_LABELS[column], part[column] ?? "", (text) => accept(text.trim()));
    case "allowance":
      return {
        ...field(msg`Allowance`, "", (text) => readOversize(text, job.unit)),
        ...allowanceText(part.allowance, job.unit),
      };
    case "quantity":
      return field(msg`Quantity`, String(part.quantity ?? ""), readQuantity);
    case "extra":
      return field(msg`Extra copies`, String(part.extra ?? ""), readExtra);
    case "value":
      return field(msg`Value`, String(part.value ?? ""), readValue);
    case "sequence": {
      const text = part.stack === null && part.sequence === 0 ? "" : String(part.sequence);
      return field(msg`Sequence`, text, readSequence);
    }
    case "stack":
      return {
        ...field(msg`Stack`, part.stack ?? "", accept),
        read: (text) => accept(withStack(job, index, text.trim() || null)),
      };
    default:
      return {
        ...field(RECT_LABELS[column], "", (text) => readSize(text, job.unit)),
        ...lengthText(part[column], job.unit),
      };
  }
}

export function defectField(job: Job, sheetIndex: number, index: number, column: keyof Rect): Field {
  const sheet = job.sheets[sheetIndex];
  const { id, defects } = sheet;
  const read = column === "x" || column === "y" ? readPosition : readSize;
  const axis = column === "x" || column === "width" ? "x" : "y";
  return {
    key: draftKey("defect", id, index, column),
    label: onSheet(msg`${RECT_LABELS[column]} of defect ${index + 1}`, job, sheetIndex),
    ...lengthText(defects[index][column], job.unit),
    read(text) {
      const entry = read(text, job.unit);
      if (!entry.ok) return entry;
      const defect = { ...defects[index], [column]: entry.value };
      // Only along this field's axis, or one that lies off a corner could never be typed back.
      const [start, extent, end] =
        axis === "x" ? [defect.x, defect.width, sheet.width] : [defect.y, defect.height, sheet.height];
      if (start >= end || start + extent <= 0) {
        return refuse(msg`That puts the defect off the sheet, which is ${sizeText(sheet, job.unit)} ${job.unit}`);
      }
      return accept(withSheet(job, sheetIndex, { defects: defects.with(index, defect) }));
    },
  };
}

/** The drafts of the defects that move up as one before them is removed, under their new places. Null for none. */
export function movedDefectDrafts({ job, drafts }: Omit<Edited, "edit">, next: Job, sheetIndex: number): Drafts | null {
  const [before, after] = [job, next].map(({ sheets }) => sheets[sheetIndex].defects);
  if (after.length >= before.length) return null;
  const moved = after.flatMap((defect, index) =>
    (["x", "y", "width", "height"] as const).flatMap((column) => {
      const draft = drafts[draftKey("defect", job.sheets[sheetIndex].id, before.indexOf(defect), column)];
      if (!draft) return [];
      const { key, label } = defectField(next, sheetIndex, index, column);
      return [[key, { ...draft, label }] as const];
    }),
  );
  return moved.length > 0 ? Object.fromEntries(moved) : null;
}

/** Where there are several sheets, a label has to say which, or its draft could not be found again. */
export function onSheet(label: Message, { sheets }: Job, index: number): Message {
  return sheets.length > 1 ? msg`${label} (sheet ${sheets[index].id})` : label;
}

/** A job with problems could not be read back once saved, so it is refused like bad text. */
function readWhole(field: Field, text: string): Entry<Job> {
  const entry = field.read(text);
  const problem = entry.ok ? pageProblem(entry.value) : undefined;
  return problem ? { ok: false, reason: problem.message } : entry;
}

/** Good text goes into the job. Bad text is kept as a draft, with its reason. */
export function enter({ job, drafts, untyped, edit }: Edited, field: Field, text: string): void {
  const draft = drafts[field.key];
  if (!draft && text === field.text && !untyped?.includes(field.key)) return;
  const entry = readWhole(field, text);
  if (entry.ok) edit({ job: entry.value, settles: [field.key], untyped: newSheetQuantities(job, entry.value) });
  else if (text !== draft?.text) edit({ drafts: { [field.key]: { text, reason: entry.reason, label: field.label } } });
}

/** Starts a part from its first typed cell. Its sizes count as missing until they are typed too. */
export function enterNewPart({ job: before, edit }: DocumentSlice, column: PartColumn, text: string): void {
  if (text.trim() === "") return;
  const index = before.parts.length;
  const blank = { ...before, parts: [...before.parts, newPart(before)] };
  const entry = readWhole(partField(blank, index, column), text);
  const job = entry.ok ? entry.value : blank;
  const draft = (of: PartColumn, typed: string, reason: Message) => {
    const { key, label } = partField(job, index, of);
    return [key, { text: typed, reason, label }] as const;
  };
  const missing = (["width", "height"] as const).filter((side) => side !== column);
  const drafts = missing.map((side) => draft(side, "", side === "width" ? msg`Enter a length` : msg`Enter a width`));
  if (!entry.ok) drafts.push(draft(column, text, entry.reason));
  const untyped = column === "quantity" ? [] : [quantityKey("part", job.parts[index])];
  edit({ job, drafts: Object.fromEntries(drafts), untyped });
}
